package dev.caretline.posix;

import dev.caretline.spi.SpecialKey;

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

  /** Takes the structure over, without the bits that are the kernel's state and not modes. */
  static Termios of(Abi abi, byte[] bytes) {
    Termios modes = new Termios(abi, bytes);
    modes.clear(LOCAL_FLAGS, abi.kernelState());
    return modes;
  }

  Abi abi() {
    return abi;
  }

  byte[] bytes() {
    return bytes.clone();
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
    int character = control(abi.index(key));
    return character == abi.vdisable() ? -1 : character;
  }

  /** An entry of {@code c_cc}. */
  int control(int index) {
    return bytes[abi.controlCharacters() + index] & 0xff;
  }

  boolean hasInputFlag(int flag) {
    return has(INPUT_FLAGS, flag);
  }

  boolean hasLocalFlag(int flag) {
    return has(LOCAL_FLAGS, flag);
  }

  /** Whether the driver itself sends a CR before each LF. */
  boolean addsCarriageReturns() {
    return has(OUTPUT_FLAGS, OPOST | abi.onlcr());
  }

  /** Every flag that is asked for lies in the field's low two bytes. */
  private boolean has(int field, int flags) {
    int at = field * abi.flagBytes();
    return (((bytes[at] & 0xff) | (bytes[at + 1] << Byte.SIZE)) & flags) == flags;
  }

  private void clear(int field, int flags) {
    for (int i = 0; i < Integer.BYTES; i++) {
      bytes[field * abi.flagBytes() + i] &= (byte) ~(flags >> (Byte.SIZE * i));
    }
  }
}
