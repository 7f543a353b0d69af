/** A small shell that shows the library off, and three tools for finding faults in a set-up. */
@NullMarked
package dev.caretline.demo;

import org.jspecify.annotations.NullMarked;
