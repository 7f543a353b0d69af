package dev.caretline.engine;

import dev.caretline.keymap.Binding;

/** A command that keys can be bound to. */
public interface Action extends Binding, Named {
  Step run(Editor editor, Call call);
}
