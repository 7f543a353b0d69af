/** The line being edited, with its undo log and the kill ring. */
@NullMarked
package dev.caretline.buffer;

import org.jspecify.annotations.NullMarked;
