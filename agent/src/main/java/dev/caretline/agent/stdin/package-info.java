/** Line editing for programs that read standard input or the console. */
@NullMarked
package dev.caretline.agent.stdin;

import org.jspecify.annotations.NullMarked;
