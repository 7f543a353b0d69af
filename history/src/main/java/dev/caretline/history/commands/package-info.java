/** History at the keyboard: the plugin, its commands, and what each editor remembers. */
@NullMarked
package dev.caretline.history.commands;

import org.jspecify.annotations.NullMarked;
