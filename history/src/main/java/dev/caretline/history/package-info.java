/** The lines entered before: start at {@link dev.caretline.history.History}. */
@NullMarked
package dev.caretline.history;

import org.jspecify.annotations.NullMarked;
