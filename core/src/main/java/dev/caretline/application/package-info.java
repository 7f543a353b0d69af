/** The application's own commands, bindings and settings, and the engine as they see it. */
@NullMarked
package dev.caretline.application;

import org.jspecify.annotations.NullMarked;
