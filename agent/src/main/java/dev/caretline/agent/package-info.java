/** Gives a program that is written for JLine a reader that edits with Caretline. */
@NullMarked
package dev.caretline.agent;

import org.jspecify.annotations.NullMarked;
