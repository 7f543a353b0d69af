package dev.caretline.input;

import dev.caretline.text.Escapes;
import dev.caretline.text.Printable;
import java.util.List;

/**
 * The grammar of what a terminal sends behind an ESC: ECMA-48's control sequences and strings, and
 * the forms in which X10's mouse, rxvt and the Linux console depart from it.
 *
 * <p>A control string starts as a Meta key does, so it is only taken for one when its terminator
 * comes, or when it begins as a terminal's replies do.
 */
public final class SequenceScanner {
  /** What the characters so far have turned out to be. */
  public enum Found {
    /** Nothing yet. */
    MORE,
    /** A key's whole sequence. */
    KEY,
    /** A whole sequence that no key sends, such as a reply or a mouse report. */
    REPORT,
    /** Keys that a person typed. */
    TYPING,
    /** A sequence that was broken off. */
    FRAGMENT
  }

  private enum State {
    IDLE,
    ESCAPE,
    CONTROL_SEQUENCE,
    SINGLE_SHIFT,
    MOUSE,
    POSSIBLE_STRING,
    STRING
  }

  /** How long to wait for what a terminal sends at once and a person does not. */
  public static final long MOMENT_MILLIS = 100;

  /** How long to wait for the rest of what only a terminal would send. */
  private static final long STALL_MILLIS = 1000;

  private static final char ESC = Escapes.ESC;
  private static final char BELL = 7;
  private static final char TERMINATOR = 0x9c;
  private static final int MOUSE_FIELDS = 3;
  private static final int LONGEST_REPLY_START = 8;

  private State state = State.IDLE;
  private StringBuilder text = new StringBuilder();
  private String rest = "";
  private boolean escapeInString;
  private int mouseFields;

  /** Whether a key after ESC may start a sequence. */
  public static boolean introduces(int key) {
    return key < 0x80 && "[O]P_^X".indexOf(key) >= 0;
  }

  /** Whether a key ends a control sequence, given what has come between it and {@code ESC [}. */
  public static boolean endsControlSequence(CharSequence inside, int key) {
    if (key == '[' || key == '$') {
      // The Linux console's F1 is ESC [ [ A, and rxvt's Shift-Delete is ESC [ 3 $.
      return inside.length() > 0 && (key == '[' || digitsEnd(inside, 0) == inside.length());
    }
    return key < ' ' || key >= '@';
  }

  /** Starts on what follows an ESC. */
  public void start() {
    state = State.ESCAPE;
    text = new StringBuilder().append(ESC);
    rest = "";
    escapeInString = false;
    mouseFields = 0;
  }

  public boolean isIdle() {
    return state == State.IDLE;
  }

  /** Whether the characters so far are these. */
  public boolean holds(String keys) {
    return !isIdle() && keys.contentEquals(text);
  }

  /** Whether a mouse report's fields are next, which may be bytes that make no character. */
  public boolean isInMouseReport() {
    return state == State.MOUSE;
  }

  /** Whether the characters so far began with {@code ESC [} or {@code ESC O}, as keys do. */
  public boolean isInKey() {
    return state == State.CONTROL_SEQUENCE || state == State.SINGLE_SHIFT;
  }

  /** Whether the characters so far are certainly a control string. */
  public boolean isInString() {
    return state == State.STRING;
  }

  /** Whether they could start a string, and yet are nothing like the start of a reply. */
  public boolean isUnlikelyString() {
    if (state != State.POSSIBLE_STRING) {
      return false;
    }
    boolean unlikely = true;
    if (text.length() > 2 && text.length() <= LONGEST_REPLY_START) {
      for (String start : replyStarts()) {
        unlikely &= !start.startsWith(text.substring(digitsEnd(text, 2)));
      }
    }
    return unlikely;
  }

  /** The characters so far, from an offset on. */
  public String from(int offset) {
    return text.substring(offset);
  }

  /** How many characters are being kept. */
  public int length() {
    return text.length();
  }

  /** Takes the next character. After anything but {@link Found#MORE} this is idle. */
  public Found take(int key) {
    Found found =
        switch (state) {
          case ESCAPE -> afterEscape(key);
          case CONTROL_SEQUENCE -> inControlSequence(key);
          case SINGLE_SHIFT -> inSingleShift(key);
          case MOUSE -> inMouseReport(key);
          case POSSIBLE_STRING, STRING -> inString(key);
          case IDLE -> throw new IllegalStateException("no ESC has come");
        };
    state = found == Found.MORE ? state : State.IDLE;
    return found;
  }

  /** How long a silence shows that no more is coming. */
  public long patienceMillis() {
    if (state == State.MOUSE) {
      // Two fields of X10's can look like one character of the report's UTF-8 form.
      char last = text.charAt(text.length() - 1);
      return mouseFields == 2 && last >= 0x80 && last < 0x800 ? MOMENT_MILLIS : STALL_MILLIS;
    }
    boolean numbered = text.length() > 2 && text.charAt(1) == ']' && digitsEnd(text, 2) > 2;
    return state == State.STRING || numbered ? STALL_MILLIS : MOMENT_MILLIS;
  }

  /** Ends with the characters so far. */
  public Found giveUp() {
    Found found = state == State.STRING || state == State.MOUSE ? Found.FRAGMENT : Found.TYPING;
    rest = escapeInString ? String.valueOf(ESC) : "";
    state = State.IDLE;
    return found;
  }

  /** Takes a possible string for a certain one, of which no more need be kept. */
  public void confirmString() {
    state = State.STRING;
    text = new StringBuilder(text.substring(0, 2));
  }

  /** What was found; of a string, perhaps only the start. It is not kept: it may be a secret. */
  public String takeText() {
    String found = text.toString();
    text = new StringBuilder(0);
    return found;
  }

  /** The characters that were taken and are no part of what was found. */
  public String rest() {
    return rest;
  }

  private Found afterEscape(int key) {
    if (!introduces(key)) {
      return before(key, Found.TYPING);
    }
    state =
        key == '['
            ? State.CONTROL_SEQUENCE
            : key == 'O' ? State.SINGLE_SHIFT : State.POSSIBLE_STRING;
    return with(key, Found.MORE);
  }

  private Found inControlSequence(int key) {
    if (!Printable.isAscii(key)) {
      return before(key, key == ESC || text.length() > 2 ? Found.FRAGMENT : Found.TYPING);
    }
    boolean bare = text.length() == 2;
    if (bare && key == 'M') {
      state = State.MOUSE;
      return with(key, Found.MORE);
    }
    if (!endsControlSequence(text.substring(2), key)) {
      return with(key, Found.MORE);
    }
    boolean isKey = bare ? key != 'I' && key != 'O' : isKeyWithParameters(key);
    return with(key, isKey ? Found.KEY : Found.REPORT);
  }

  /** A cursor position's report ends as a modified F3 does, and is taken for the report. */
  private boolean isKeyWithParameters(int last) {
    for (int at = 2; at < text.length(); at++) {
      char c = text.charAt(at);
      if ((c < '0' || c > ';') && c != '[') {
        return false;
      }
    }
    return "~$^@uABCDEFHPQSZ".indexOf(last) >= 0;
  }

  private Found inSingleShift(int key) {
    if (!Printable.isAscii(key)) {
      return before(key, Found.TYPING);
    }
    if (isDigit(key) || (key == ';' && text.length() > 2)) {
      return with(key, Found.MORE);
    }
    return with(key, key >= '@' || (key == ' ' && text.length() == 2) ? Found.KEY : Found.TYPING);
  }

  /** A place beyond what a byte can say is sent as NUL. */
  private Found inMouseReport(int key) {
    if (key > 0 && key < ' ') {
      return before(key, Found.FRAGMENT);
    }
    return with(key, ++mouseFields == MOUSE_FIELDS ? Found.REPORT : Found.MORE);
  }

  private Found inString(int key) {
    boolean certain = state == State.STRING;
    boolean mayEnd = certain || text.length() > 2;
    if (escapeInString) {
      if (key == '\\' && mayEnd) {
        return Found.REPORT;
      }
      rest = ESC + Character.toString(key);
      return certain ? Found.FRAGMENT : Found.TYPING;
    }
    if (mayEnd && (key == TERMINATOR || (key == BELL && (certain || text.charAt(1) == ']')))) {
      return Found.REPORT;
    }
    escapeInString = key == ESC;
    // The standard lets a string hold the controls from backspace to carriage return.
    if (escapeInString || (certain && (key >= ' ' || (key >= '\b' && key <= '\r')))) {
      return Found.MORE;
    }
    if (Printable.isControl(key)) {
      return before(key, certain ? Found.FRAGMENT : Found.TYPING);
    }
    text.appendCodePoint(key);
    if (text.length() <= LONGEST_REPLY_START
        && replyStarts().contains(text.substring(digitsEnd(text, 2)))) {
      confirmString();
    }
    return Found.MORE;
  }

  /**
   * What follows any digits in the replies on colours and the clipboard, on settings, capabilities
   * and versions, and on kitty's graphics.
   */
  private List<String> replyStarts() {
    return switch (text.charAt(1)) {
      case ']' -> List.of(";");
      case 'P' -> List.of("$r", "+r", ">|", "!|", "!~");
      case '_' -> List.of("Gi=", "GI=");
      default -> List.of();
    };
  }

  private Found with(int key, Found found) {
    text.appendCodePoint(key);
    return found;
  }

  private Found before(int key, Found found) {
    rest = Character.toString(key);
    return found;
  }

  private static int digitsEnd(CharSequence text, int start) {
    int at = start;
    while (at < text.length() && isDigit(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static boolean isDigit(int key) {
    return key >= '0' && key <= '9';
  }
}
