/** Key sequences, their notation and what they are bound to. */
@NullMarked
package dev.caretline.keymap;

import org.jspecify.annotations.NullMarked;
