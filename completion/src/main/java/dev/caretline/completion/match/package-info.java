/** Finds the word at the point and the candidates that match it, and puts them in the line. */
@NullMarked
package dev.caretline.completion.match;

import org.jspecify.annotations.NullMarked;
