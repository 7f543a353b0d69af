/** The completion commands, and the plugin that brings them to an editor. */
@NullMarked
package dev.caretline.completion.commands;

import org.jspecify.annotations.NullMarked;
