package dev.caretline.engine;

import dev.caretline.Limit;
import dev.caretline.input.EncodedKey;
import dev.caretline.input.Input;
import dev.caretline.input.Keymap;
import dev.caretline.input.Resolver;
import dev.caretline.input.SequenceScanner;
import dev.caretline.input.SequenceScanner.Found;
import dev.caretline.settings.CoreVariable;
import dev.caretline.settings.LimitExceeded;
import dev.caretline.text.Escapes;

/**
 * Stands between the typed keys and the commands, and holds back what may be a terminal's sequence
 * until it is whole. A report then vanishes, so that it ends no search and breaks no run of kills;
 * an encoded key is typed again in its usual spelling; and all else is typed again as it came.
 * Whatever is bound gets through.
 *
 * <p>People type M-_ or vi's ESC ^, which also start control strings, and should not have to wait.
 * So when input pauses, such keys run on {@link Trial} while the scanning goes on.
 */
final class SequenceFilter {
  private static final char ESC = Escapes.ESC;
  private static final String ESCAPE = "\033";
  private static final String PASTE = "\033[200~";

  /** What follows the ESC in the one spelling of Alt-Enter that vi's keymaps can tell from keys. */
  private static final String ENCODED_ALT_ENTER = "[13;3u";

  /** A person takes longer from Escape to the next key, and a terminal does not. */
  private static final long BURST_MILLIS = 50;

  /** An eight-bit control is ESC and the character that is this much lower. */
  private static final int EIGHT_BIT = 0x40;

  private final Editor editor;
  private final Input input;
  private final Resolver resolver;
  private final SequenceScanner scanner = new SequenceScanner();

  /** Whether another ESC stands before the one being scanned, as for Alt with an arrow in rxvt. */
  private boolean meta;

  private boolean escapeIsAlone;

  /** How many of the characters being scanned have run on trial. */
  private int onTrial;

  /** Whether the first of those ran as the second of two ESCs, and so took the other with it. */
  private boolean trialHadPrefix;

  /** How long the keys that were last let go had been held. */
  private long waited;

  SequenceFilter(Editor editor, Resolver resolver) {
    this.editor = editor;
    this.resolver = resolver;
    input = editor.input();
  }

  boolean isHolding() {
    return !scanner.isIdle() && scanner.length() > onTrial;
  }

  boolean isInMouseReport() {
    return scanner.isInMouseReport();
  }

  /** Whether the key that was just read is taken, and so is not for the commands now. */
  boolean takes(int key) {
    if (!input.wasFresh()) {
      return false;
    }
    boolean late = waited > 0;
    waited = 0;
    if (tellsFromEscape(key, late)) {
      return true;
    }
    if (scanner.isIdle()) {
      return starts(key);
    }
    if (key == ESC && !meta && onTrial == 0 && scanner.holds(ESCAPE)) {
      meta = true;
    } else {
      scan(key);
    }
    return true;
  }

  /** Lets go of what is more likely a person's keys; tells whether there were any. */
  boolean letGoOnTrial() {
    if (!isHolding() || meta || editor.isSecret()) {
      return false;
    }
    if (onTrial == 0) {
      boolean twoEscapes = scanner.holds(ESCAPE) && resolver.holds(ESCAPE);
      boolean metaKey = scanner.isUnlikelyString() && !resolver.isInSequence();
      boolean onlyRings = scanner.holds("\033]") && !leadsSomewhere(keymap().at("\033]"));
      if (editor.waiting() != null || onlyRings || !(twoEscapes || metaKey)) {
        return false;
      }
      trialHadPrefix = twoEscapes;
      Trial.begin(editor);
    } else if (!scanner.isUnlikelyString()) {
      return false;
    }
    input.retype(scanner.from(onTrial), "");
    onTrial = scanner.length();
    return true;
  }

  /** Tells, once, that the ESC just let through is known to be a key of its own. */
  boolean takeLoneEscape() {
    boolean alone = escapeIsAlone;
    escapeIsAlone = false;
    return alone;
  }

  /** How long to wait for more, given how long the commands would if nothing were held. */
  long timeoutMillis(long otherwise) {
    if (isTimingEscape()) {
      return otherwise < 0 ? BURST_MILLIS : Math.min(otherwise, BURST_MILLIS);
    }
    if (scanner.isIdle()) {
      return otherwise < 0 ? otherwise : Math.max(0, otherwise - waited);
    }
    return scanner.isInKey() && !mayBeTyping() ? Step.Wait.FOREVER : scanner.patienceMillis();
  }

  /** Lets go of what is held; false if nothing is, so that the timeout is a command's. */
  boolean expire() {
    if (isTimingEscape()) {
      waited = BURST_MILLIS;
      return true;
    }
    waited = scanner.isIdle() ? 0 : scanner.patienceMillis();
    if (scanner.isIdle()) {
      return false;
    }
    escapeIsAlone = scanner.holds("\033O") && opensLine() && !meta;
    act(scanner.giveUp());
    return true;
  }

  private boolean isTimingEscape() {
    return waited == 0 && scanner.isIdle() && resolver.holds(ESCAPE) && opensLine();
  }

  /**
   * In vi with several lines, only time tells Alt-Enter from Escape and Enter, and an arrow from
   * Escape, O and a capital.
   */
  private boolean tellsFromEscape(int key, boolean late) {
    boolean afterEscape = scanner.isIdle() ? resolver.holds(ESCAPE) : scanner.holds(ESCAPE);
    if (!afterEscape || !opensLine() || isQuoting()) {
      return false;
    }
    if (key == '\r' && !late && !leadsSomewhere(keymap().at("\033\r"))) {
      input.retype("", ENCODED_ALT_ENTER);
      return true;
    }
    if (key == 'O' && late && scanner.isIdle()) {
      takeBackPrefix();
      escapeIsAlone = true;
      input.retype(ESCAPE, "O");
      return true;
    }
    return false;
  }

  private boolean starts(int key) {
    if (key == ESC) {
      // With nothing under way an ESC waits in the resolver, from where it can be taken back.
      boolean next =
          !resolver.isInSequence()
              || (resolver.hasFallback() && !leadsSomewhere(resolver.place(keymap()).child(ESC)));
      if (isInPaste() || (next && editor.waiting() == null && keymap().child(ESC).isPrefix())) {
        return false;
      }
      scanner.start();
      return true;
    }
    if (resolver.holds(ESCAPE) && SequenceScanner.introduces(key)) {
      takeBackPrefix();
      scanner.start();
      scan(key);
      return true;
    }
    if (key >= 0x80 && SequenceScanner.introduces(key - EIGHT_BIT) && !isQuoting()) {
      input.retype("", ESCAPE + (char) (key - EIGHT_BIT));
      return true;
    }
    return false;
  }

  private void scan(int key) {
    Found found = scanner.take(key);
    if (found == Found.REPORT || scanner.isInKey() || scanner.isInString()) {
      takeBackTrial();
    }
    Limit limit = scanner.isInKey() ? Limit.ESCAPE_SEQUENCE : Limit.PASTE;
    if (found != Found.MORE) {
      act(found);
    } else if (scanner.length() - 2 > editor.options().limit(limit)) {
      if (scanner.isInKey()) {
        act(scanner.giveUp());
      } else if (!scanner.isInMouseReport()) {
        takeBackTrial();
        scanner.confirmString();
        editor.screen().ring();
        editor.report(
            LimitExceeded.message("a control string", limit, editor.options().limit(limit)), null);
      }
    }
  }

  private void takeBackTrial() {
    if (onTrial > 0) {
      meta = trialHadPrefix;
      onTrial = 0;
      resolver.reset();
      Trial.takeBack(editor);
    }
  }

  private void act(Found found) {
    String before = meta ? ESCAPE : "";
    String text = scanner.takeText().substring(onTrial);
    meta = false;
    onTrial = 0;
    Trial.keep(editor);
    String keys =
        switch (found) {
          case KEY -> key(before, text);
          case REPORT -> isBound(before, text) ? text : "";
          case TYPING -> text;
          case MORE, FRAGMENT -> "";
        };
    if (keys.isEmpty()) {
      // An ESC before a function key was its Alt; before a report it was a key of its own.
      input.retype("", (text.startsWith("\033O") ? "" : before) + scanner.rest());
    } else if (found == Found.KEY && isStranded(before, keys)) {
      takeBackPrefix();
      editor.screen().ring();
      input.retype(keys.equals(PASTE) ? keys : "", "");
    } else {
      escapeIsAlone |= found == Found.KEY && before.isEmpty() && keys.equals(ESCAPE);
      input.retype(before + keys, scanner.rest());
    }
  }

  /** What the commands get for a key's sequence. */
  private String key(String before, String sequence) {
    if (!isQuoting() && isBound(before, sequence)) {
      return sequence;
    }
    EncodedKey encoded = EncodedKey.parse(sequence);
    if (encoded == null) {
      return withoutDebris(before, sequence);
    }
    if (encoded.isSilent()) {
      return "";
    }
    for (String spelling : encoded.spellings()) {
      if (!isQuoting() && isBound(before, spelling)) {
        return spelling;
      }
    }
    String usual = encoded.usual();
    return usual == null ? sequence : withoutDebris(before, usual);
  }

  /**
   * The keymap takes any {@code ESC [} sequence to its end. It does so after {@code ESC O} only if
   * one character follows, and not even then where ESC is a command.
   */
  private String withoutDebris(String before, String keys) {
    if (!keys.startsWith("\033O") || keys.length() < 3 || isQuoting() || isBound(before, keys)) {
      return keys;
    }
    boolean typing = opensLine() && "EMPQRS".indexOf(keys.charAt(keys.length() - 1)) < 0;
    boolean whole = keys.length() == 3 && keymap().child(ESC).binding() == null;
    return whole || (typing && !editor.settings().isOn(CoreVariable.ENABLE_KEYPAD)) ? keys : "";
  }

  /** Whether a prefix, such as C-x, would take the sequence's ESC and leave the rest as text. */
  private boolean isStranded(String before, String keys) {
    Keymap prefix = resolver.place(keymap()).at(before);
    return keys.length() > 2
        && keys.charAt(0) == ESC
        && SequenceScanner.introduces(keys.charAt(1))
        && (resolver.isInSequence() || !before.isEmpty())
        && !(editor.waiting() instanceof Step.AwaitKey)
        && !resolver.hasFallback()
        && prefix.binding() == null
        && !leadsSomewhere(prefix.at(keys));
  }

  private void takeBackPrefix() {
    String prefix = resolver.keys();
    input.unrecord(prefix);
    resolver.reset();
    if (prefix.equals(ESCAPE) && editor.waiting() instanceof Step.AwaitBinding waiting) {
      waiting.onEscapeTakenBack();
    }
  }

  /** Whether a person may have typed the start of a key's sequence, and be waiting for it. */
  private boolean mayBeTyping() {
    if (scanner.holds("\033O")) {
      return opensLine() || isQuoting() || keymap().at("\033O").binding() != null;
    }
    return scanner.holds("\033[")
        && (isQuoting() || keymap().at("\033[").binding() != Sequences.SKIP_CSI_SEQUENCE);
  }

  /** Whether ESC and O are two commands that people type in a row, with text behind them. */
  private boolean opensLine() {
    return editor.isMultiLine() && keymap().child(ESC).binding() != null;
  }

  private boolean isBound(String before, String keys) {
    Keymap keymap = keymap();
    return keys.length() > 2
        && (leadsSomewhere(keymap.at(keys))
            || leadsSomewhere(resolver.place(keymap).at(before + keys)));
  }

  private static boolean leadsSomewhere(Keymap node) {
    return node.binding() != null || node.isPrefix();
  }

  private boolean isInPaste() {
    return isQuoting() && editor.waiting() instanceof Paste;
  }

  private boolean isQuoting() {
    return editor.waiting() != null && editor.waiting().takesSignalKeys();
  }

  private Keymap keymap() {
    Keymap usual = editor.keymaps().get(editor.mode());
    return editor.waiting() instanceof Step.AwaitBinding waiting ? waiting.keymap(usual) : usual;
  }
}
