/** What the agent works out about the program: its name, its history file and its words. */
@NullMarked
package dev.caretline.agent.program;

import org.jspecify.annotations.NullMarked;
