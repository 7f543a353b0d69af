/** Runs programs on a real pseudo-terminal, under Linux. */
@NullMarked
package dev.caretline.testing.pty;

import org.jspecify.annotations.NullMarked;
