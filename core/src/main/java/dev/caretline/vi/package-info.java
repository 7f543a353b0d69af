/** The commands and default keys of vi mode. */
@NullMarked
package dev.caretline.vi;

import org.jspecify.annotations.NullMarked;
