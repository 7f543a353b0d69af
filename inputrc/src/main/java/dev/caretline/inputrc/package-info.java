/** Init files, in which users bind keys and set variables. */
@NullMarked
package dev.caretline.inputrc;

import org.jspecify.annotations.NullMarked;
