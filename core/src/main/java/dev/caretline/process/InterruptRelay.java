package dev.caretline.process;

/** Has an application's handler take SIGINT, which on Windows is Ctrl-C, until it is run. */
public final class InterruptRelay extends SignalRelay implements Runnable {
  private final Runnable handler;

  private InterruptRelay(Runnable handler) {
    super("INT");
    this.handler = handler;
  }

  /** {@return what takes the handler away again} */
  public static Runnable install(Runnable handler) {
    InterruptRelay relay = new InterruptRelay(handler);
    relay.install();
    return relay;
  }

  @Override
  protected void onSignal() {
    handler.run();
  }

  @Override
  public void run() {
    remove();
  }
}
