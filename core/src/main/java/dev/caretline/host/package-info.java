/** The machine and the terminal, as an editor sees them. */
@NullMarked
package dev.caretline.host;

import org.jspecify.annotations.NullMarked;
