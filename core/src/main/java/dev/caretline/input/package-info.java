/** From bytes to key sequences and what they are bound to. */
@NullMarked
package dev.caretline.input;

import org.jspecify.annotations.NullMarked;
