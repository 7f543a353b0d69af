package dev.caretline.virtual;

import dev.caretline.spi.Size;
import dev.caretline.spi.Terminal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.ToIntFunction;

/**
 * The driver between the program and the emulator: raw mode, echo, line ends and the encoding. It
 * calls the script under its own lock, and the script never calls it under the script's.
 */
final class LineDriver {
  final Script script = new Script(this::screen);
  volatile Charset charset = StandardCharsets.UTF_8;
  volatile boolean reflowing = true;

  private final Emulator emulator;
  private final StringBuilder output = new StringBuilder();
  private long bytesWritten;
  private String setUp = "";
  private String cleanUp = "";
  private String parting = "";

  LineDriver(Size size) {
    emulator = new Emulator(size, answer -> script.deliver(answer.getBytes(charset)));
  }

  synchronized Screen screen() {
    return new Screen(emulator);
  }

  synchronized Size size() {
    return emulator.grid.size();
  }

  synchronized void setWidths(ToIntFunction<String> widths) {
    emulator.grid.setWidths(widths);
  }

  synchronized Set<Mode> modes() {
    return Collections.unmodifiableSet(EnumSet.copyOf(emulator.modes));
  }

  synchronized String output() {
    return output.toString();
  }

  synchronized long bytesWritten() {
    return bytesWritten;
  }

  synchronized void enterRawMode(String setUp, String cleanUp) {
    this.setUp = setUp;
    this.cleanUp = cleanUp;
    parting = "";
    emulator.modes.add(Mode.RAW);
    write(setUp);
  }

  synchronized void leaveRawMode() {
    if (isRaw()) {
      try {
        write(cleanUp);
      } finally {
        emulator.modes.remove(Mode.RAW);
      }
    }
  }

  synchronized void setParting(String text) {
    parting = text;
  }

  synchronized void stopAndResume(String meanwhile) {
    boolean raw = isRaw();
    write(raw ? parting : "");
    leaveRawMode();
    write(meanwhile);
    if (raw) {
      enterRawMode(setUp, cleanUp);
      script.announce(Terminal.RESUMED);
    }
  }

  synchronized void resize(Size size) {
    if (reflowing) {
      emulator.grid.reflow(size);
    } else {
      emulator.grid.crop(size);
    }
    if (isRaw()) {
      script.announce(Terminal.RESIZED);
    }
  }

  /** Takes bytes from the keyboard. Outside raw mode they are echoed, and Enter is a newline. */
  synchronized void receive(byte[] bytes) {
    if (!isRaw()) {
      for (int at = 0; at < bytes.length; at++) {
        bytes[at] = bytes[at] == '\r' ? (byte) '\n' : bytes[at];
      }
      String echo = new String(bytes, charset).replaceAll("[\\p{Cc}&&[^\n\t]]", "");
      emulator.write(echo.replace("\n", "\r\n"));
    }
    script.deliver(bytes);
  }

  synchronized void write(String text) {
    write(text, !isRaw());
  }

  synchronized void write(String text, boolean newlineReturns) {
    byte[] bytes = text.getBytes(charset);
    String arrived = new String(bytes, charset);
    bytesWritten += bytes.length;
    output.append(arrived);
    try {
      emulator.write(newlineReturns ? arrived.replace("\n", "\r\n") : arrived);
    } catch (IllegalArgumentException e) {
      AssertionError error = new AssertionError(e.getMessage() + ". The screen is " + screen(), e);
      script.keep(error);
      throw error;
    }
  }

  private boolean isRaw() {
    return emulator.modes.contains(Mode.RAW);
  }
}
