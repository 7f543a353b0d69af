/** Times the engine, and whole processes on a pseudo-terminal. Start at {@code Main}. */
@NullMarked
package dev.caretline.benchmarks;

import org.jspecify.annotations.NullMarked;
