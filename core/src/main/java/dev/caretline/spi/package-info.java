/** What the editor needs from a terminal. Implement it to run on a new kind of device. */
@NullMarked
package dev.caretline.spi;

import org.jspecify.annotations.NullMarked;
