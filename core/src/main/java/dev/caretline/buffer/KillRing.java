package dev.caretline.buffer;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Killed text, kept from line to line. Kills by consecutive commands join into one entry. */
public final class KillRing {
  private static final int SLOTS = 10;

  private final List<StringBuilder> entries = new ArrayList<>();
  private final int limit;
  private int current;
  private boolean killedNow;
  private boolean killedLast;

  public KillRing(int limit) {
    this.limit = limit;
  }

  /**
   * Saves text. An empty one is not saved, but as in Readline the next kill joins the last.
   *
   * @param forward whether it lay after the point, and so goes behind the text it joins
   * @param mayJoin whether it joins a kill made just before
   */
  public void add(String text, boolean forward, boolean mayJoin) {
    if (text.isEmpty()) {
      killedNow = true;
      return;
    }
    StringBuilder last = entries.isEmpty() ? null : entries.get(entries.size() - 1);
    boolean joins = mayJoin && (killedLast || killedNow);
    if (joins && last != null && last.length() + text.length() <= limit) {
      last.insert(forward ? last.length() : 0, text);
    } else {
      entries.add(new StringBuilder(text));
    }
    while (entries.size() > SLOTS || (entries.size() > 1 && size() > limit)) {
      entries.remove(0);
    }
    current = entries.size() - 1;
    killedNow = true;
  }

  /** What a yank inserts, or null if nothing was ever killed. */
  public @Nullable String top() {
    return entries.isEmpty() ? null : entries.get(current).toString();
  }

  /** The entries in the order in which yanks would reach them. */
  public List<String> all() {
    List<String> all = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      all.add(entries.get(Math.floorMod(current - i, entries.size())).toString());
    }
    return List.copyOf(all);
  }

  /** Makes the entry before the top one the top. */
  public void rotate() {
    current = current > 0 ? current - 1 : Math.max(0, entries.size() - 1);
  }

  /** Notes that a command has ended. */
  public void endCommand() {
    killedLast = killedNow;
    killedNow = false;
  }

  private long size() {
    long size = 0;
    for (StringBuilder entry : entries) {
      size += entry.length();
    }
    return size;
  }
}
