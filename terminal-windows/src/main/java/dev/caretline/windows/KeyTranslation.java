package dev.caretline.windows;

import dev.caretline.windows.ConsoleApi.KeyRecord;

/** What an xterm would send for a key record, so that bindings are the same on every system. */
final class KeyTranslation {
  static final int RIGHT_ALT_PRESSED = 0x1;
  static final int LEFT_ALT_PRESSED = 0x2;
  static final int RIGHT_CTRL_PRESSED = 0x4;
  static final int LEFT_CTRL_PRESSED = 0x8;
  static final int SHIFT_PRESSED = 0x10;
  static final int ENHANCED_KEY = 0x100;

  static final int VK_BACK = 0x08;
  static final int VK_TAB = 0x09;
  static final int VK_CLEAR = 0x0C;
  static final int VK_MENU = 0x12;
  static final int VK_ESCAPE = 0x1B;
  static final int VK_SPACE = 0x20;
  static final int VK_PRIOR = 0x21;
  static final int VK_NEXT = 0x22;
  static final int VK_END = 0x23;
  static final int VK_HOME = 0x24;
  static final int VK_LEFT = 0x25;
  static final int VK_UP = 0x26;
  static final int VK_RIGHT = 0x27;
  static final int VK_DOWN = 0x28;
  static final int VK_INSERT = 0x2D;
  static final int VK_DELETE = 0x2E;
  static final int VK_NUMPAD0 = 0x60;
  static final int VK_NUMPAD9 = 0x69;
  static final int VK_F1 = 0x70;
  static final int VK_OEM_MINUS = 0xBD;
  static final int VK_OEM_2 = 0xBF;
  static final int VK_OEM_4 = 0xDB;
  static final int VK_OEM_5 = 0xDC;
  static final int VK_OEM_6 = 0xDD;

  /** AltGr arrives as these two. */
  private static final int ALT_GR = RIGHT_ALT_PRESSED | LEFT_CTRL_PRESSED;

  private static final int[] F5_TO_F12 = {15, 17, 18, 19, 20, 21, 23, 24};
  private static final String ESC = "\033";

  private KeyTranslation() {}

  /** Returns the characters, which are none for a modifier, a dead key or most releases. */
  static String translate(KeyRecord key) {
    if (!key.down()) {
      // A character composed on the number pad comes as Alt is let go.
      return key.virtualKey() == VK_MENU && key.character() != 0 ? "" + key.character() : "";
    }
    return pressed(key).repeat(Math.max(1, key.repeats()));
  }

  private static String pressed(KeyRecord key) {
    boolean alt = has(key, LEFT_ALT_PRESSED | RIGHT_ALT_PRESSED);
    boolean ctrl = has(key, LEFT_CTRL_PRESSED | RIGHT_CTRL_PRESSED);
    boolean shift = has(key, SHIFT_PRESSED);
    if (alt && !ctrl && isNumberPadDigit(key)) {
      return "";
    }
    if (key.character() == 0) {
      String sequence =
          special(key.virtualKey(), 1 + (shift ? 1 : 0) + (alt ? 2 : 0) + (ctrl ? 4 : 0));
      if (!sequence.isEmpty() || (key.state() & ALT_GR) == ALT_GR) {
        return sequence;
      }
    } else if (alt && ctrl && key.character() > ' ' && key.character() != 0x7f) {
      // The layout has made a character of it: that is AltGr, or Ctrl and Alt standing in for it.
      return "" + key.character();
    }
    String typed = typed(key, ctrl, shift);
    // The second half of a surrogate pair belongs to the key that the first half began.
    return alt && !typed.isEmpty() && !Character.isLowSurrogate(key.character())
        ? ESC + typed
        : typed;
  }

  private static String typed(KeyRecord key, boolean ctrl, boolean shift) {
    int code = key.virtualKey();
    if (code == VK_BACK) {
      return ctrl ? "\b" : "\177";
    } else if (code == VK_TAB && shift) {
      return ESC + "[Z";
    } else if (code == VK_ESCAPE) {
      return ESC;
    } else if (code == VK_SPACE && ctrl) {
      return "\0";
    } else if (key.character() != 0) {
      return "" + key.character();
    }
    return ctrl ? control(code) : "";
  }

  /** The control characters for which Windows gives none. */
  private static String control(int code) {
    return switch (code) {
      case '2' -> "\0";
      case '6' -> "\036";
      case VK_OEM_MINUS, VK_OEM_2 -> "\037";
      case VK_OEM_4 -> ESC;
      case VK_OEM_5 -> "\034";
      case VK_OEM_6 -> "\035";
      default -> code >= 'A' && code <= 'Z' ? "" + (char) (code - '@') : "";
    };
  }

  /**
   * With Num Lock off the digits are cursor keys, told from the grey ones by not being enhanced.
   */
  private static boolean isNumberPadDigit(KeyRecord key) {
    int code = key.virtualKey();
    boolean moves = code == VK_INSERT || code == VK_CLEAR || (code >= VK_PRIOR && code <= VK_DOWN);
    return (code >= VK_NUMPAD0 && code <= VK_NUMPAD9) || (moves && !has(key, ENHANCED_KEY));
  }

  private static String special(int code, int modifiers) {
    int function = code - VK_F1;
    if (function >= 0 && function < 4) {
      char last = (char) ('P' + function);
      return modifiers == 1 ? ESC + "O" + last : lettered(last, modifiers);
    } else if (function >= 4 && function < 12) {
      return numbered(F5_TO_F12[function - 4], modifiers);
    }
    return switch (code) {
      case VK_UP -> lettered('A', modifiers);
      case VK_DOWN -> lettered('B', modifiers);
      case VK_RIGHT -> lettered('C', modifiers);
      case VK_LEFT -> lettered('D', modifiers);
      case VK_END -> lettered('F', modifiers);
      case VK_HOME -> lettered('H', modifiers);
      case VK_INSERT -> numbered(2, modifiers);
      case VK_DELETE -> numbered(3, modifiers);
      case VK_PRIOR -> numbered(5, modifiers);
      case VK_NEXT -> numbered(6, modifiers);
      default -> "";
    };
  }

  private static String lettered(char letter, int modifiers) {
    return ESC + (modifiers == 1 ? "[" : "[1;" + modifiers) + letter;
  }

  private static String numbered(int number, int modifiers) {
    return ESC + "[" + number + (modifiers == 1 ? "" : ";" + modifiers) + "~";
  }

  private static boolean has(KeyRecord key, int anyOf) {
    return (key.state() & anyOf) != 0;
  }
}
