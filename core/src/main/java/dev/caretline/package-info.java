/** The line editor's API. Start at {@link dev.caretline.LineReader}. */
@NullMarked
package dev.caretline;

import org.jspecify.annotations.NullMarked;
