package dev.caretline.input;

import dev.caretline.text.Escapes;
import dev.caretline.text.Notation;
import dev.caretline.text.Printable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A key as kitty's keyboard protocol or xterm's {@code modifyOtherKeys} spells it. We never ask for
 * either, but a program that crashed may have left one on.
 */
public final class EncodedKey {
  private static final String CSI = "\033[";

  private static final int SHIFT = 1;
  private static final int ALT = 2;
  private static final int CONTROL = 4;
  private static final int XTERM_META = 8;
  private static final int KITTY_META = 32;
  private static final int CAPS_LOCK = 64;
  private static final int NUM_LOCK = 128;
  private static final int RELEASE = 3;
  private static final int XTERM_MARK = 27;

  /** Kitty numbers the keys that have no character in the private use area. */
  private static final int FIRST_FUNCTIONAL = 57344;

  private static final int LAST_FUNCTIONAL = 63743;
  private static final int FIRST_LOCK = 57358;
  private static final int LAST_LOCK = 57360;
  private static final int FIRST_MODIFIER = 57441;
  private static final int LAST_MODIFIER = 57454;
  private static final int FIRST_KEYPAD = 57399;
  private static final String KEYPAD_CHARACTERS = "0123456789./*-+\r=,";
  private static final List<String> KEYPAD_MOVES =
      List.of("1D", "1C", "1A", "1B", "5~", "6~", "1H", "1F", "2~", "3~", "1E");

  /** Kitty names a key without Shift, and says what Shift makes of it only on request. */
  private static final String UNSHIFTED = "`1234567890-=[]\\;',./";

  private static final String SHIFTED = "~!@#$%^&*()_+{}|:\"<>?";

  /** What xterm sends for Control with the keys that are not letters. */
  private static final String CONTROL_KEYS = " 2345678/-?\177\r\t\033\b";

  private static final String CONTROL_CHARACTERS =
      "\0\0\033\034\035\036\037\177\037\037\177\b\r\t\033\b";

  private final String[] fields;
  private final char last;
  private final boolean xterm;
  private final int code;
  private final int modifiers;

  private EncodedKey(String[] fields, char last) {
    this.fields = fields;
    this.last = last;
    xterm = last == '~' && fields.length == 3 && number(0, 0) == XTERM_MARK;
    code = xterm ? number(2, 0) : number(0, 0);
    modifiers = Math.max(0, number(1, 0) - 1) & ~(CAPS_LOCK | NUM_LOCK);
  }

  /** The key that a whole sequence stands for; null if that is already its usual spelling. */
  public static @Nullable EncodedKey parse(String sequence) {
    int end = sequence.length() - 1;
    char last = sequence.charAt(end);
    if (end < 3 || !sequence.startsWith(CSI) || "u~ABCDEFHPQS".indexOf(last) < 0) {
      return null;
    }
    EncodedKey key = new EncodedKey(sequence.substring(2, end).split(";", -1), last);
    boolean extended = key.number(1, 1) > 0 || key.number(1, 0) > CAPS_LOCK;
    return last == 'u' || key.xterm || extended ? key : null;
  }

  /** Whether this is a key going up, or Shift or the like going down. */
  public boolean isSilent() {
    return number(1, 1) == RELEASE
        || (code >= FIRST_LOCK && code <= LAST_LOCK)
        || (code >= FIRST_MODIFIER && code <= LAST_MODIFIER);
  }

  /** The spellings under which the key may have been bound. */
  public List<String> spellings() {
    List<String> all = new ArrayList<>();
    if (last == 'u' || xterm) {
      int plain = has(SHIFT) ? unshifted() : code;
      for (int key : new int[] {plain, has(SHIFT) ? shifted() : code}) {
        all.add(CSI + key + (modifiers == 0 ? "" : ";" + (modifiers + 1)) + "u");
        all.add(CSI + XTERM_MARK + ";" + (modifiers + 1) + ";" + key + "~");
      }
    }
    return all;
  }

  /** What a terminal sends for the key with neither protocol on; null if it has nothing for it. */
  public @Nullable String usual() {
    if (last != 'u' && !xterm) {
      return functionKey(Math.max(1, code), last);
    }
    int keypad = code - FIRST_KEYPAD;
    int move = keypad - KEYPAD_CHARACTERS.length();
    if (move >= 0 && move < KEYPAD_MOVES.size()) {
      return functionKey(KEYPAD_MOVES.get(move).charAt(0) - '0', KEYPAD_MOVES.get(move).charAt(1));
    }
    int meta = ALT | (xterm ? XTERM_META : KITTY_META);
    if ((modifiers & ~(SHIFT | CONTROL | meta)) != 0) {
      return null;
    }
    String keys = characters(keypad >= 0 && move < 0 ? KEYPAD_CHARACTERS.charAt(keypad) : typed());
    return keys != null && has(meta) ? Escapes.ESC + keys : keys;
  }

  private @Nullable String characters(int key) {
    if (key == '\t' && has(SHIFT)) {
      return CSI + "Z";
    }
    if (has(CONTROL)) {
      int special = CONTROL_KEYS.indexOf(key);
      if (special >= 0) {
        return CONTROL_CHARACTERS.substring(special, special + 1);
      }
      return key >= '@' && key <= '~' ? String.valueOf(Notation.control((char) key)) : null;
    }
    StringBuilder text = new StringBuilder();
    // The text is what the layout, a dead key or an input method made of the key.
    for (String part : xterm || fields.length < 3 ? new String[0] : fields[2].split(":", 0)) {
      int character = parseNumber(part);
      if (isText(character)) {
        text.appendCodePoint(character);
      }
    }
    if (text.length() > 0) {
      return text.toString();
    }
    boolean functional = key >= FIRST_FUNCTIONAL && key <= LAST_FUNCTIONAL;
    boolean named = "\r\t\033\177\b".indexOf(key) >= 0;
    return named || (isText(key) && !functional) ? Character.toString(key) : null;
  }

  private int typed() {
    if (has(CONTROL) && code > '\177' && number(0, 2) > 0) {
      // On a Cyrillic or Greek layout, Control goes by the key's place.
      return number(0, 2);
    }
    boolean capitals = modifiers == 0 && (Math.max(0, number(1, 0) - 1) & CAPS_LOCK) != 0;
    return has(SHIFT) ? shifted() : capitals ? Character.toUpperCase(code) : code;
  }

  private int shifted() {
    if (xterm || number(0, 1) == 0) {
      int index = xterm ? -1 : UNSHIFTED.indexOf(code);
      return index >= 0 ? SHIFTED.charAt(index) : Character.toUpperCase(code);
    }
    return number(0, 1);
  }

  private int unshifted() {
    int index = SHIFTED.indexOf(code);
    return index >= 0 ? UNSHIFTED.charAt(index) : Character.toLowerCase(code);
  }

  private String functionKey(int number, char end) {
    if (modifiers != 0) {
      return CSI + number + ";" + (modifiers + 1) + end;
    }
    return end == '~' ? CSI + number + end : (end >= 'P' ? "\033O" : CSI) + end;
  }

  private boolean has(int modifier) {
    return (modifiers & modifier) != 0;
  }

  /** A part of a field, between colons; 0 if it is not there. */
  private int number(int field, int part) {
    String[] parts = field < fields.length ? fields[field].split(":", -1) : new String[0];
    return part < parts.length ? parseNumber(parts[part]) : 0;
  }

  private static int parseNumber(String digits) {
    int value = 0;
    for (int i = 0; i < digits.length(); i++) {
      value = value * 10 + digits.charAt(i) - '0';
      if (value > Character.MAX_CODE_POINT) {
        return 0;
      }
    }
    return value;
  }

  private static boolean isText(int character) {
    return !Printable.isControl(character) && Character.getType(character) != Character.SURROGATE;
  }
}
