package dev.caretline.testing.pty;

import com.sun.jna.Platform;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;

/**
 * A terminal's modes, all of them, to be compared.
 *
 * @param input {@code c_iflag}
 * @param output {@code c_oflag}
 * @param control {@code c_cflag}
 * @param local {@code c_lflag}
 * @param characters the line discipline and {@code c_cc}, in hexadecimal
 */
public record Modes(int input, int output, int control, int local, String characters) {
  private static final int ECHO = 0x8;
  private static final int ICANON = Platform.isPPC() ? 0x100 : 0x2;

  static Modes of(int fd) {
    byte[] termios = new byte[128];
    Linux.checked("tcgetattr", fd, termios);
    ByteBuffer flags = ByteBuffer.wrap(termios).order(ByteOrder.nativeOrder());
    return new Modes(
        flags.getInt(),
        flags.getInt(),
        flags.getInt(),
        flags.getInt(),
        HexFormat.of().formatHex(termios, 16, 49));
  }

  /** {@return whether keys are passed on one by one, and not echoed} */
  public boolean isRaw() {
    return (local & (ICANON | ECHO)) == 0;
  }
}
