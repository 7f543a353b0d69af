/** The entrance to what the agent's private class loader holds. */
@NullMarked
package dev.caretline.agent.backend;

import org.jspecify.annotations.NullMarked;
