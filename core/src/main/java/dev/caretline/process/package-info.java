/** What the back ends for the process's own terminal share. Nothing here is API. */
@NullMarked
package dev.caretline.process;

import org.jspecify.annotations.NullMarked;
