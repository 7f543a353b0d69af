package dev.caretline.engine;

import org.jspecify.annotations.Nullable;

/** The rest of a paste, a sequence or a flood that a read has ended in. It must not run as keys. */
interface Remainder {
  /** A wait that may leave one. */
  interface Source {
    @Nullable Remainder remainder();
  }

  /** What takes the rest in the editor that reads next, ahead of a command that waits there. */
  Step.Wait resumeIn(Editor editor, Step.@Nullable AwaitBinding waiting);
}
