/** Runs the command for each key. Every command and default key comes from a {@link Plugin}. */
@NullMarked
package dev.caretline.engine;

import org.jspecify.annotations.NullMarked;
