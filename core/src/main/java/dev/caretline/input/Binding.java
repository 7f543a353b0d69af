package dev.caretline.input;

/** What a key sequence does: a {@link Macro}, or a command. */
public interface Binding {}
