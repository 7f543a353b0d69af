package dev.caretline.engine;

import org.jspecify.annotations.Nullable;

/**
 * The commands that read on to the end of something that the terminal sent. While another command
 * waits, the dispatcher reads it all first, and then offers it to that command.
 */
public enum Sequences implements Action {
  BRACKETED_PASTE_BEGIN("Inserts a paste as text, and highlights it."),
  SKIP_CSI_SEQUENCE("Drops the rest of an escape sequence that nothing is bound to.");

  private final String description;

  Sequences(String description) {
    this.description = description;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public Step run(Editor editor, Invocation call) {
    return read(editor, call.keys(), null);
  }

  /** Reads what follows some keys, for a command that waits or else for the line. */
  Step read(Editor editor, String keys, Step.@Nullable AwaitBinding waiting) {
    return this == BRACKETED_PASTE_BEGIN
        ? new Paste(editor, keys, waiting)
        : new UnknownSequence(editor, keys, waiting);
  }
}
