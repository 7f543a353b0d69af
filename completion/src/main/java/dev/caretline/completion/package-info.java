/** What TAB offers. Start at {@link dev.caretline.completion.Completion}. */
@NullMarked
package dev.caretline.completion;

import org.jspecify.annotations.NullMarked;
