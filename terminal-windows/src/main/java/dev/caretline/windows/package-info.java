/** The terminal back end for the Windows console. Nothing here is API. */
@NullMarked
package dev.caretline.windows;

import org.jspecify.annotations.NullMarked;
