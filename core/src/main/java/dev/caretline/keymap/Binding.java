package dev.caretline.keymap;

/** What a key sequence does: a {@link Macro}, or a command. */
public interface Binding {}
