package dev.caretline.posix;

import dev.caretline.process.SystemShell;
import java.io.IOException;

/**
 * Chooses between {@code stty} and JNA, and never so that the JVM prints a warning. On Linux a
 * process starts on {@code stty}, which is ready sooner, and moves to JNA if it reads many lines.
 */
final class TtyChoice {
  static final String NOT_A_TERMINAL = "standard input is not a terminal";

  /** Loading JNA costs about as much as the processes for this many reads. */
  static final int READS_BEFORE_JNA = 32;

  private static final String PROPERTY = "caretline.posix";
  private static final int FIRST_JDK_TO_WARN = 24;

  private final Abi abi;
  private volatile Tty tty;
  private volatile String reason = "";
  private boolean settled = true;
  private int reads;

  TtyChoice(Abi abi) throws IOException {
    this.abi = abi;
    String wanted = System.getProperty(PROPERTY, "");
    String asked = "-D" + PROPERTY + " says so";
    tty =
        switch (wanted) {
          case "" -> abi.isBsd() ? jnaOrStty() : sttyOrJna();
          case "stty" -> stty(asked);
          case "jna" -> jna(asked);
          default -> throw new IOException("-D" + PROPERTY + " is stty or jna, not " + wanted);
        };
    if (tty instanceof SttyTty stty && stty.polls()) {
      moveToJna(SttyTty.NO_DEVICE);
    }
  }

  Tty tty() {
    return tty;
  }

  /** Which is in use, and why. */
  String reason() {
    return reason;
  }

  /** Counts a read that is about to begin while no other is under way. */
  void beforeRead() {
    if (!settled && ++reads > READS_BEFORE_JNA) {
      moveToJna("the program reads many lines");
    }
  }

  /** Moves to JNA, if that may be done and has not been tried; tells whether it did. */
  boolean moveToJna(String why) {
    if (settled) {
      return false;
    }
    settled = true;
    try {
      tty = quietJna(why);
      return true;
    } catch (IOException e) {
      reason = "stty, since " + e.getMessage();
      return false;
    }
  }

  private Tty sttyOrJna() throws IOException {
    try {
      Tty first = stty("it starts sooner than JNA and needs no native access");
      settled = false;
      return first;
    } catch (IOException noStty) {
      try {
        return quietJna(whyElse(noStty));
      } catch (IOException noJna) {
        throw neither(noStty, noJna);
      }
    }
  }

  /** Without Linux's {@code /proc}, job control would cost two more processes for each read. */
  private Tty jnaOrStty() throws IOException {
    try {
      return quietJna("it starts no processes");
    } catch (IOException noJna) {
      try {
        return stty(whyElse(noJna));
      } catch (IOException noStty) {
        throw neither(noJna, noStty);
      }
    }
  }

  /** Why to try the other, if that is of any use. */
  private static String whyElse(IOException failure) throws IOException {
    if (NOT_A_TERMINAL.equals(failure.getMessage())) {
      throw failure;
    }
    return String.valueOf(failure.getMessage());
  }

  private static IOException neither(IOException first, IOException second) {
    return NOT_A_TERMINAL.equals(second.getMessage())
        ? second
        : new IOException(first.getMessage() + ", and " + second.getMessage(), second);
  }

  private Tty stty(String why) throws IOException {
    SystemShell shell = SystemShell.find();
    Tty opened = SttyTty.open(abi, shell);
    reason = "stty (" + shell.stty() + "), since " + why;
    return opened;
  }

  private Tty quietJna(String why) throws IOException {
    try {
      Class<?> jna = Class.forName("com.sun.jna.Native", false, TtyChoice.class.getClassLoader());
      if (Runtime.version().feature() >= FIRST_JDK_TO_WARN
          && !(Boolean) Module.class.getMethod("isNativeAccessEnabled").invoke(jna.getModule())) {
        throw new IOException("JNA would draw a warning without --enable-native-access");
      }
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new IOException("JNA is not present", e);
    }
    return jna(why);
  }

  private Tty jna(String why) throws IOException {
    try {
      Tty opened = JnaTty.open(abi);
      reason = "JNA, since " + why;
      return opened;
    } catch (LinkageError | RuntimeException e) {
      throw new IOException("JNA cannot be loaded: " + e, e);
    }
  }
}
