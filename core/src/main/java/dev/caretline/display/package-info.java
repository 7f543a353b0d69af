/** Lays a view out in rows of cells, and writes what differs from the screen. */
@NullMarked
package dev.caretline.display;

import org.jspecify.annotations.NullMarked;
