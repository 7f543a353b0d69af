package dev.caretline.engine;

import dev.caretline.Diagnostic;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes diagnostics of failures, and delivers them. */
final class Diagnostics {
  private Diagnostics() {}

  /**
   * An exception may quote what it was given, so that of a secret keeps only its type and place.
   */
  static Diagnostic ofFailure(String what, Throwable cause, boolean secret) {
    if (!secret) {
      return new Diagnostic(null, 0, what + " failed: " + cause, cause);
    }
    String type = cause.getClass().getName();
    Throwable mute = new RuntimeException(type + ", whose message may hold a secret");
    mute.setStackTrace(cause.getStackTrace());
    return new Diagnostic(null, 0, what + " failed: " + type, mute);
  }

  /** Logs it if there is no listener, or if that fails. */
  static void send(Diagnostic diagnostic, @Nullable Consumer<Diagnostic> listener) {
    Throwable cause = diagnostic.cause();
    if (listener != null) {
      try {
        listener.accept(diagnostic);
        return;
      } catch (Exception | StackOverflowError | LinkageError e) {
        cause = e;
      }
    }
    System.getLogger("dev.caretline").log(System.Logger.Level.DEBUG, diagnostic.toString(), cause);
  }
}
