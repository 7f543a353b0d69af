/** What is declared or chosen before a key comes: variables, limits and options. */
@NullMarked
package dev.caretline.settings;

import org.jspecify.annotations.NullMarked;
