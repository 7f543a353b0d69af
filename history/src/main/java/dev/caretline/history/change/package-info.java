/**
 * Changes to a history, as values that can wait and be tried again, and the storage that takes
 * them.
 */
@NullMarked
package dev.caretline.history.change;

import org.jspecify.annotations.NullMarked;
