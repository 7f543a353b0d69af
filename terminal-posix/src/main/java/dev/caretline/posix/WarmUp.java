package dev.caretline.posix;

/**
 * Loads, on another processor, classes that opening the terminal is about to need. It changes
 * nothing else, and nobody waits for it.
 */
final class WarmUp implements Runnable {
  private WarmUp() {}

  static void start() {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      Thread thread = new Thread(null, new WarmUp(), "caretline-warm-up", 0, false);
      thread.setDaemon(true);
      thread.start();
    }
  }

  @Override
  public void run() {
    try {
      // JNA extends this class, which reads every module's descriptor through a dozen lambdas.
      Class.forName("java.lang.SecurityManager");
    } catch (ClassNotFoundException removedFromTheJdk) {
      // Then JNA does not load it either.
    }
    Relay.warmUp();
  }
}
