package dev.caretline.history.store;

import org.jspecify.annotations.Nullable;

/**
 * Finds the newest entry that goes on from a text, without searching again what the last key did.
 */
public final class Suggester {
  private String lastStart = "";
  private long lastVersion = -1;
  private long lastFound;

  public synchronized @Nullable String suggest(Log log, String start) {
    long version = log.version();
    long id = version == lastVersion && start.startsWith(lastStart) ? lastFound + 1 : Log.END;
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
