/**
 * Finds, decodes and obeys an init file. This runs before the first prompt, so what only a mistake
 * needs is kept in classes of its own.
 */
@NullMarked
package dev.caretline.inputrc.load;

import org.jspecify.annotations.NullMarked;
