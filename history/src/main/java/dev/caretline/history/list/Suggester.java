package dev.caretline.history.list;

import org.jspecify.annotations.Nullable;

/**
 * Finds the newest entry that goes on from a text, without searching again what the last key did.
 */
public final class Suggester {
  private String lastStart = "";
  private long lastVersion = -1;
  private long lastFound;

  public synchronized @Nullable String suggest(EntryLog log, String start) {
    long version = log.version();
    long id = version == lastVersion && start.startsWith(lastStart) ? lastFound + 1 : EntryLog.END;
    Needle needle = new Needle(start, true, false);
    String text;
    do {
      id = log.findBefore(id, needle);
      text = log.text(id);
    } while (start.equals(text));
    lastStart = start;
    lastVersion = version;
    lastFound = id;
    return text;
  }
}
