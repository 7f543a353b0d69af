/** A shell whose completion comes from a picocli command model. */
@NullMarked
package dev.caretline.example.picocli;

import org.jspecify.annotations.NullMarked;
