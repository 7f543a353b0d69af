/** History expansion with {@code !}, and the splitting of a line into words. */
@NullMarked
package dev.caretline.history.expansion;

import org.jspecify.annotations.NullMarked;
