package dev.caretline.process;

/** A shutdown hook that is in place only while there is something to undo. Not thread-safe. */
public final class ExitHook {
  private final Thread thread;
  private final ThreadLocal<Boolean> seenBeforeExit = new ThreadLocal<>();
  private boolean armed;

  /** Takes what to do when the JVM exits while the hook is armed. */
  public ExitHook(Runnable undo) {
    thread = new Thread(null, undo, "caretline-restore", 0, false);
  }

  /** {@return whether the JVM has begun to shut down} */
  public static boolean isExiting() {
    try {
      Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
      return false;
    } catch (IllegalStateException exiting) {
      return true;
    }
  }

  /**
   * Puts the hook in place, and tells whether the calling thread may now do what must be undone.
   * Once the JVM is exiting it may halt under the application's own loop at any moment. A thread
   * that comes for the first time then is taken for a shutdown hook with a question, for which the
   * JVM waits.
   */
  public boolean arm() {
    try {
      if (!armed) {
        Runtime.getRuntime().addShutdownHook(thread);
        armed = true;
      }
    } catch (IllegalStateException exiting) {
      // The next lines see to that.
    }
    if (isExiting()) {
      return seenBeforeExit.get() == null;
    }
    seenBeforeExit.set(true);
    return true;
  }

  /** Takes the hook away, unless it is too late for that. */
  public void disarm() {
    try {
      Runtime.getRuntime().removeShutdownHook(thread);
      armed = false;
    } catch (IllegalStateException exiting) {
      // The hook finds nothing to undo.
    }
  }
}
