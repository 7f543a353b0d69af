/** Keeps the entries in memory in step with their file, or with the application's store. */
@NullMarked
package dev.caretline.history.store;

import org.jspecify.annotations.NullMarked;
