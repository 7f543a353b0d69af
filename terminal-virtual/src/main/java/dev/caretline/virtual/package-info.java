/** An in-memory terminal to test on. Start at {@link dev.caretline.virtual.VirtualTerminal}. */
@NullMarked
package dev.caretline.virtual;

import org.jspecify.annotations.NullMarked;
