/** Characters as people see them, and the notation in which keys are written. */
@NullMarked
package dev.caretline.text;

import org.jspecify.annotations.NullMarked;
