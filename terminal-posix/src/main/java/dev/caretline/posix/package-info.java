/** The terminal back end for Linux, macOS and FreeBSD. Nothing here is API. */
@NullMarked
package dev.caretline.posix;

import org.jspecify.annotations.NullMarked;
