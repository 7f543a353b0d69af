package dev.caretline.posix;

import dev.caretline.spi.SpecialKey;
import java.io.IOException;

/** A terminal's modes: the bytes of a {@code struct termios}, never changed once made. */
final class Termios {
  /** Room for the structure on any system. */
  static final int BYTES = 128;

  static final int INPCK = 0x10;
  static final int ISTRIP = 0x20;
  static final int INLCR = 0x40;
  static final int IGNCR = 0x80;
  static final int ICRNL = 0x100;
  static final int OPOST = 0x1;
  static final int ECHO = 0x8;

  private static final int INPUT_FLAGS = 0;
  private static final int OUTPUT_FLAGS = 1;
  private static final int LOCAL_FLAGS = 3;

  private final Abi abi;
  private final byte[] bytes;

  private Termios(Abi abi, byte[] bytes) {
    this.abi = abi;
    this.bytes = bytes;
  }

  static Termios current(Libc libc) throws IOException {
    byte[] bytes = new byte[BYTES];
    if (libc.tcgetattr(Libc.STDIN, bytes) != 0) {
      throw libc.failure("cannot read the terminal's modes");
    }
    return new Termios(libc.abi, bytes);
  }

  /** Sets these modes at once, keeping what was typed ahead. */
  void apply(Libc libc) throws IOException {
    while (libc.tcsetattr(Libc.STDIN, bytes) != 0) {
      if (libc.errno() != Libc.EINTR) {
        throw libc.failure("cannot set the terminal's modes");
      }
    }
  }

  /**
   * These modes, but with each key passed on as it is. Flow control stays as the user set it, as in
   * bash, and so does output processing, on which other threads' {@code println} relies.
   */
  Termios raw() {
    Termios raw = new Termios(abi, bytes.clone());
    raw.clear(INPUT_FLAGS, INPCK | ISTRIP | INLCR | IGNCR | ICRNL);
    raw.clear(LOCAL_FLAGS, ECHO | abi.icanon() | abi.isig() | abi.iexten());
    raw.bytes[abi.controlCharacters() + abi.vmin()] = 1;
    raw.bytes[abi.controlCharacters() + abi.vtime()] = 0;
    return raw;
  }

  /** The character with that meaning, or -1. */
  int character(SpecialKey key) {
    int character = bytes[abi.controlCharacters() + abi.index(key)] & 0xff;
    return character == abi.vdisable() ? -1 : character;
  }

  /** Whether the driver itself sends a CR before each LF. */
  boolean addsCarriageReturns() {
    int both = OPOST | abi.onlcr();
    return (bytes[OUTPUT_FLAGS * abi.flagBytes()] & both) == both;
  }

  /** Every flag that is cleared here lies in the field's low two bytes. */
  private void clear(int field, int flags) {
    int at = field * abi.flagBytes();
    bytes[at] &= (byte) ~flags;
    bytes[at + 1] &= (byte) ~(flags >> 8);
  }
}
