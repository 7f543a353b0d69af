/** The ready-made completers. */
@NullMarked
package dev.caretline.completion.source;

import org.jspecify.annotations.NullMarked;
