/**
 * The push-driven editor, and the seam through which extensions add to it.
 *
 * <pre>
 * bytes → Decoder → Input → Resolver → Dispatcher → Action → Buffer
 *                                                              │
 *                     Host ← Painter ← layout ← View ← Screen ←┘
 * </pre>
 *
 * <p>A driver pushes events into an {@link dev.caretline.engine.Engine}, which has no thread,
 * stream or clock. A command is an {@link dev.caretline.engine.Action}: it works on the {@link
 * dev.caretline.engine.Editor} and returns a {@link dev.caretline.engine.Step}, which is also how
 * it waits for another key. A module joins in as a {@link dev.caretline.engine.Plugin}.
 */
@NullMarked
package dev.caretline.engine;

import org.jspecify.annotations.NullMarked;
