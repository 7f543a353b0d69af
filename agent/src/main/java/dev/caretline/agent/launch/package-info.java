/**
 * All of the agent that is on the program's class path. It runs in every JVM that has the flag, so
 * it uses nothing but the JDK, and loads the rest only when that is needed.
 */
@NullMarked
package dev.caretline.agent.launch;

import org.jspecify.annotations.NullMarked;
