/**
 * What feeds an engine: the blocking and the push loop, the clock, other threads and the terminal.
 */
@NullMarked
package dev.caretline.driver;

import org.jspecify.annotations.NullMarked;
