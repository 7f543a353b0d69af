/** Shows matches: the listing with its question and pager, and the rows of the menu. */
@NullMarked
package dev.caretline.completion.show;

import org.jspecify.annotations.NullMarked;
