package dev.caretline.testing.pty;

/** The signals that tests send, with Linux's numbers. */
public enum Signal {
  HUP(1),
  INT(2),
  KILL(9),
  TERM(15),
  CONT(18),
  STOP(19),
  TSTP(20);

  private final int number;

  Signal(int number) {
    this.number = number;
  }

  /** {@return the exit status of a process that this signal has ended} */
  public int exitStatus() {
    return 128 + number;
  }

  void sendTo(long process) {
    Linux.checked("kill", (int) process, number);
  }
}
