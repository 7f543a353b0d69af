/**
 * The commands and default keys of vi mode, which an emacs user never loads.
 *
 * <p>A {@code Motion} says where it leads; {@link dev.caretline.vi.ViMoving} takes the cursor there
 * and an {@code Operator} works on the text in between. {@link dev.caretline.vi.ViModes} opens and
 * closes the undo group of an insertion. Each change leaves in the {@code RepeatMemory} how {@code
 * .} repeats it: as a command and not as keys, so that it survives any rebinding.
 */
@NullMarked
package dev.caretline.vi;

import org.jspecify.annotations.NullMarked;
