package dev.caretline.input;

import dev.caretline.Limit;
import dev.caretline.settings.LimitExceeded;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The keys that are waiting: those pushed back and those of macros, and then those typed. */
public final class Input {
  /** As in Readline, where {@code "q": "aq"} types 17 letters. */
  private static final int DEEPEST_MACRO = 16;

  private static final class Source {
    final String keys;
    final boolean macro;
    int at;
    int repeats;

    Source(String keys, boolean macro, int repeats) {
      this.keys = keys;
      this.macro = macro;
      this.repeats = repeats;
    }
  }

  /** A source stays here while its last key runs, which is how a macro that calls itself nests. */
  private final List<Source> sources = new ArrayList<>();

  private final StringBuilder typed = new StringBuilder();
  private final int macroLimit;
  private int typedAt;
  private long typedTaken;
  private boolean wasTyped = true;
  private long work;

  /** How many of the typed characters that are next have been read before. */
  private int retyped;

  private boolean wasFresh;
  private int recordedBeforeCommand;
  private @Nullable StringBuilder recording;

  public Input(int macroLimit) {
    this.macroLimit = macroLimit;
  }

  /** Has keys that were already read, such as the one that ended a mode, read again next. */
  public void pushBack(String keys) {
    if (!keys.isEmpty()) {
      sources.add(new Source(keys, false, 1));
    }
  }

  /** Has a macro's keys read next, so many times. An abort drops them. */
  public void pushMacro(String keys, int times) {
    int depth = 0;
    for (Source source : sources) {
      depth += source.macro ? 1 : 0;
    }
    if (depth > DEEPEST_MACRO) {
      throw new LimitExceeded("macros call each other more than " + DEEPEST_MACRO + " deep");
    }
    if (!keys.isEmpty() && times > 0) {
      sources.add(new Source(keys, true, times));
    }
  }

  public boolean isRecording() {
    return recording != null;
  }

  /** Takes the running command's keys, and its argument's, out of the recording. */
  public void unrecordCommand() {
    if (recording != null) {
      recording.setLength(Math.min(recording.length(), recordedBeforeCommand));
    }
  }

  public void startRecording(String start) {
    recording = new StringBuilder(start);
    recordedBeforeCommand = start.length();
  }

  /** Returns the keys typed since {@link #startRecording}. */
  public String stopRecording() {
    String keys = recording == null ? "" : recording.toString();
    recording = null;
    return keys;
  }

  /** Whether a key is waiting. */
  public boolean hasNext() {
    for (int i = sources.size() - 1; i >= 0; i--) {
      if (!isSpent(sources.get(i))) {
        return true;
      }
    }
    return typedAt < typed.length();
  }

  public void type(int key) {
    typed.appendCodePoint(key);
  }

  /**
   * Puts typed keys back in front of the others.
   *
   * @param settled keys that are not {@linkplain #wasFresh fresh} when they are read again
   * @param fresh keys that are, and follow those
   */
  public void retype(String settled, String fresh) {
    String keys = settled + fresh;
    int room = Math.min(typedAt, keys.length());
    typed.replace(typedAt - room, typedAt, keys);
    typedAt -= room;
    typedTaken -= keys.length();
    retyped += settled.length();
  }

  /** Whether the latest key was typed, and has not been read and settled before. */
  public boolean wasFresh() {
    return wasTyped && wasFresh;
  }

  /** Takes keys out of the recording, if it ends with them. */
  public void unrecord(String keys) {
    int start = recording == null ? -1 : recording.length() - keys.length();
    if (recording != null && start >= 0 && recording.indexOf(keys, start) == start) {
      recording.setLength(start);
    }
  }

  /** How many typed characters are waiting. */
  public int backlog() {
    return typed.length() - typedAt;
  }

  /** How many typed characters have been taken, ever: the position of the first that waits. */
  public long taken() {
    return typedTaken;
  }

  /** Takes the waiting characters back out, from a position on. */
  public String retract(long from) {
    int start = typedAt + (int) (from - typedTaken);
    String keys = typed.substring(start);
    typed.setLength(start);
    retyped = Math.min(retyped, backlog());
    return keys;
  }

  public int next() {
    while (!sources.isEmpty() && isSpent(sources.get(sources.size() - 1))) {
      sources.remove(sources.size() - 1);
    }
    wasTyped = sources.isEmpty();
    return wasTyped ? nextTyped() : nextOf(sources.get(sources.size() - 1));
  }

  public boolean wasTyped() {
    return wasTyped;
  }

  /** Adds a typed key to the recording, if there is one. */
  public void record(int key) {
    if (recording != null && recording.appendCodePoint(key).length() > macroLimit) {
      throw new LimitExceeded("the macro being recorded", Limit.MACRO, macroLimit);
    }
  }

  public void endCommand() {
    recordedBeforeCommand = recording == null ? 0 : recording.length();
  }

  /** Counts work against the macros that the latest typed key set off. */
  public void charge(long units) {
    work += units;
    if (work > macroLimit && !sources.isEmpty()) {
      sources.clear();
      throw new LimitExceeded("a macro's work", Limit.MACRO, macroLimit);
    }
  }

  /** Ends the last macro's account, as a typed key does; false if one is still running. */
  public boolean startAfresh() {
    for (Source source : sources) {
      if (!isSpent(source)) {
        return false;
      }
    }
    sources.clear();
    work = 0;
    return true;
  }

  /** Drops the macros being run, and the one being recorded. */
  public void abort() {
    for (int i = sources.size() - 1; i >= 0; i--) {
      if (sources.get(i).macro) {
        sources.subList(i, sources.size()).clear();
      }
    }
    recording = null;
  }

  private static boolean isSpent(Source source) {
    return source.at == source.keys.length() && source.repeats == 1;
  }

  private int nextOf(Source source) {
    if (source.at == source.keys.length()) {
      source.at = 0;
      source.repeats--;
    }
    int key = source.keys.codePointAt(source.at);
    source.at += Character.charCount(key);
    return key;
  }

  private int nextTyped() {
    int key = typed.codePointAt(typedAt);
    typed.setCharAt(typedAt, '\0');
    typedAt += Character.charCount(key);
    wasFresh = retyped == 0;
    retyped = Math.max(0, retyped - Character.charCount(key));
    typedTaken += Character.charCount(key);
    if (typedAt == typed.length()) {
      typed.setLength(0);
      if (typedAt > 1024) {
        typed.trimToSize();
      }
      typedAt = 0;
    }
    work = 0;
    return key;
  }
}
