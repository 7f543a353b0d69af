/** The commands that both editing modes have, grouped as in Readline's manual. */
@NullMarked
package dev.caretline.commands;

import org.jspecify.annotations.NullMarked;
