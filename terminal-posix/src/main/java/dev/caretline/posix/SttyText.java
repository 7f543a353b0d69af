package dev.caretline.posix;

import dev.caretline.posix.Tty.Window;
import dev.caretline.spi.SpecialKey;
import java.io.IOException;
import java.util.List;

/** What is said to {@code stty}, and what it answers. */
final class SttyText {
  /** The words for {@link Termios#raw}. */
  static final String RAW =
      "-inpck -istrip -inlcr -igncr -icrnl -echo -icanon -isig -iexten min 1 time 0";

  /** BSD's names for the fields of flags, in the structure's order. */
  private static final List<String> FLAGS = List.of("iflag", "oflag", "cflag", "lflag");

  private SttyText() {}

  /**
   * The words that set back what {@link #RAW} changed. Giving {@code stty} its own {@code -g} text
   * would also bring back the kernel's passing state, and not every {@code stty} can read that.
   */
  static String undoingRaw(Termios user) {
    Abi abi = user.abi();
    return word("inpck", user.hasInputFlag(Termios.INPCK))
        + word("istrip", user.hasInputFlag(Termios.ISTRIP))
        + word("inlcr", user.hasInputFlag(Termios.INLCR))
        + word("igncr", user.hasInputFlag(Termios.IGNCR))
        + word("icrnl", user.hasInputFlag(Termios.ICRNL))
        + word("echo", user.hasLocalFlag(Termios.ECHO))
        + word("icanon", user.hasLocalFlag(abi.icanon()))
        + word("isig", user.hasLocalFlag(abi.isig()))
        + word("iexten", user.hasLocalFlag(abi.iexten()))
        + ("min " + user.control(abi.vmin()))
        + (" time " + user.control(abi.vtime()));
  }

  private static String word(String flag, boolean on) {
    return (on ? "" : "-") + flag + " ";
  }

  /**
   * Reads the first line, from {@code stty -g}. GNU and BusyBox print the four fields of flags and
   * then {@code c_cc}; BSD prints {@code gfmt1} and then named values. All are in hexadecimal.
   */
  static Termios modes(Abi abi, String printed) throws IOException {
    int end = printed.indexOf('\n');
    String line = (end < 0 ? printed : printed.substring(0, end)).trim();
    String[] fields = line.split(":", -1);
    byte[] bytes = new byte[Termios.BYTES];
    try {
      if (fields.length < FLAGS.size() + abi.index(SpecialKey.LITERAL_NEXT)) {
        throw new NumberFormatException("too few fields");
      }
      boolean named = fields[0].equals("gfmt1");
      for (int i = named ? 1 : 0; i < fields.length; i++) {
        int equals = fields[i].indexOf('=');
        int place = named ? place(abi, fields[i].substring(0, Math.max(0, equals))) : i;
        if (place >= 0) {
          put(abi, bytes, place, Long.parseLong(fields[i].substring(equals + 1), 16));
        }
      }
    } catch (NumberFormatException e) {
      throw new IOException("stty -g printed modes in an unknown form", e);
    }
    return Termios.of(abi, bytes);
  }

  /** Where GNU would print the value with this name, or -1 if it is not needed. */
  private static int place(Abi abi, String name) {
    int control =
        switch (name) {
          case "erase" -> abi.index(SpecialKey.ERASE);
          case "kill" -> abi.index(SpecialKey.KILL);
          case "werase" -> abi.index(SpecialKey.WORD_ERASE);
          case "lnext" -> abi.index(SpecialKey.LITERAL_NEXT);
          case "eof" -> abi.index(SpecialKey.END_OF_FILE);
          case "intr" -> abi.index(SpecialKey.INTERRUPT);
          case "quit" -> abi.index(SpecialKey.QUIT);
          case "susp" -> abi.index(SpecialKey.SUSPEND);
          case "min" -> abi.vmin();
          case "time" -> abi.vtime();
          default -> -1;
        };
    return control < 0 ? FLAGS.indexOf(name) : FLAGS.size() + control;
  }

  private static void put(Abi abi, byte[] bytes, int place, long value) {
    int control = abi.controlCharacters() + place - FLAGS.size();
    if (place < FLAGS.size()) {
      for (int i = 0; i < Integer.BYTES; i++) {
        bytes[place * abi.flagBytes() + i] = (byte) (value >> (Byte.SIZE * i));
      }
    } else if (control < bytes.length) {
      bytes[control] = (byte) value;
    }
  }

  /** Reads the last line, from {@code stty size}. BusyBox prints none for a size of zero. */
  static Window window(String printed) {
    String text = printed.trim();
    String[] size = text.substring(text.lastIndexOf('\n') + 1).split(" ", -1);
    try {
      return size.length == 2
          ? new Window(Integer.parseInt(size[1]), Integer.parseInt(size[0]))
          : new Window(0, 0);
    } catch (NumberFormatException e) {
      return new Window(0, 0);
    }
  }
}
