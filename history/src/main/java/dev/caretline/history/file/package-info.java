/** History files: their forms, and how several processes read, append to and rewrite one. */
@NullMarked
package dev.caretline.history.file;

import org.jspecify.annotations.NullMarked;
