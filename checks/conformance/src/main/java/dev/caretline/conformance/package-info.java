/** The probe: a small program on the public API, through which keys are played to Caretline. */
@NullMarked
package dev.caretline.conformance;

import org.jspecify.annotations.NullMarked;
