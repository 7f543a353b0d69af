/** Emacs mode: its default keys. */
@NullMarked
package dev.caretline.emacs;

import org.jspecify.annotations.NullMarked;
