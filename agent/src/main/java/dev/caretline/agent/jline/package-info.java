/**
 * Runs the reads of a JLine reader on Caretline. The agent loads this package once for each copy of
 * JLine, so no other package of the agent's may name its classes.
 */
@NullMarked
package dev.caretline.agent.jline;

import org.jspecify.annotations.NullMarked;
