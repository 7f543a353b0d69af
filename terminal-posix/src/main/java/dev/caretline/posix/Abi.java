package dev.caretline.posix;

import dev.caretline.spi.SpecialKey;
import java.io.IOException;

/**
 * The layouts and constants that differ between systems, each named as in the C headers. All these
 * systems are 64-bit and little-endian.
 */
enum Abi {
  LINUX,
  LINUX_POWER,
  LINUX_POWER_MUSL,
  MACOS,
  FREEBSD;

  /** Chooses by {@code os.name} and {@code os.arch}, taking the C library on Linux for glibc. */
  static Abi of(String system, String processor) throws IOException {
    boolean common =
        processor.equals("amd64") || processor.equals("x86_64") || processor.equals("aarch64");
    if (system.equals("Linux") && (common || processor.equals("riscv64"))) {
      return LINUX;
    } else if (system.equals("Linux") && processor.equals("ppc64le")) {
      return LINUX_POWER;
    } else if (system.startsWith("Mac") && common) {
      return MACOS;
    } else if (system.equals("FreeBSD") && common) {
      return FREEBSD;
    }
    throw new IOException("not made for " + system + " on " + processor);
  }

  boolean isBsd() {
    return this == MACOS || this == FREEBSD;
  }

  /** Linux on POWER took its flags from BSD, but has an order of its own in {@code c_cc}. */
  private int pick(int linux, int power, int bsd) {
    return this == LINUX ? linux : isBsd() ? bsd : power;
  }

  /** The size of {@code tcflag_t}. A {@code struct termios} starts with four of them. */
  int flagBytes() {
    return this == MACOS ? 8 : 4;
  }

  /** The offset of {@code c_cc}, which on most of Linux comes after the byte {@code c_line}. */
  int controlCharacters() {
    return 4 * flagBytes() + (this == LINUX || this == LINUX_POWER ? 1 : 0);
  }

  /** The key's index in {@code c_cc}. */
  int index(SpecialKey key) {
    return switch (key) {
      case ERASE -> pick(2, 2, 3);
      case KILL -> pick(3, 3, 5);
      case WORD_ERASE -> pick(14, 10, 4);
      case LITERAL_NEXT -> pick(15, 15, 14);
      case END_OF_FILE -> pick(4, 4, 0);
      case INTERRUPT -> pick(0, 0, 8);
      case QUIT -> pick(1, 1, 9);
      case SUSPEND -> pick(10, 12, 10);
    };
  }

  /**
   * {@code FLUSHO} and {@code PENDIN} in {@code c_lflag}, which a BSD kernel sets and clears by
   * itself. Setting them again would discard output, and echo what was typed ahead a second time.
   */
  int kernelState() {
    return pick(0, 0, 0x00800000 | 0x20000000);
  }

  /**
   * How many bytes of input the driver holds: {@code N_TTY_BUF_SIZE}, or macOS's {@code TTYHOG}.
   */
  int inputCapacity() {
    return pick(4096, 4096, 1024);
  }

  int vmin() {
    return pick(6, 5, 16);
  }

  int vtime() {
    return pick(5, 7, 17);
  }

  int vdisable() {
    return pick(0, 0, 0xff);
  }

  int isig() {
    return pick(0x1, 0x80, 0x80);
  }

  int icanon() {
    return pick(0x2, 0x100, 0x100);
  }

  int iexten() {
    return pick(0x8000, 0x400, 0x400);
  }

  int onlcr() {
    return pick(0x4, 0x2, 0x2);
  }

  int tiocgwinsz() {
    return pick(0x5413, 0x40087468, 0x40087468);
  }

  int sigtstp() {
    return pick(20, 20, 18);
  }

  int eagain() {
    return pick(11, 11, 35);
  }
}
