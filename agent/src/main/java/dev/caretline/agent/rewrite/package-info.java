/** Changes JLine's reader and the JDK's console as they are loaded, so that they call the agent. */
@NullMarked
package dev.caretline.agent.rewrite;

import org.jspecify.annotations.NullMarked;
