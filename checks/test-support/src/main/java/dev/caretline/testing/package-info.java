/** The words in which the tests speak. Start at {@link dev.caretline.testing.Edit}. */
@NullMarked
package dev.caretline.testing;

import org.jspecify.annotations.NullMarked;
