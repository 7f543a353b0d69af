/** The commands that core provides, in the groups that Readline's manual has. */
@NullMarked
package dev.caretline.commands;

import org.jspecify.annotations.NullMarked;
