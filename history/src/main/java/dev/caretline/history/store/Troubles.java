package dev.caretline.history.store;

import dev.caretline.Diagnostic;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What has gone wrong, until a reader reports it. What stays wrong is told once. */
public final class Troubles {
  private static final int MOST = 32;

  private final @Nullable String file;
  private final Set<String> told = new HashSet<>();
  private final List<Diagnostic> waiting = new ArrayList<>();

  Troubles(@Nullable String file) {
    this.file = file;
  }

  /** What has gone wrong since the last call. */
  public synchronized List<Diagnostic> take() {
    List<Diagnostic> taken = List.copyOf(waiting);
    waiting.clear();
    return taken;
  }

  /** The same, but it is still there for the next call. */
  public synchronized List<Diagnostic> peek() {
    return List.copyOf(waiting);
  }

  public synchronized boolean isEmpty() {
    return waiting.isEmpty();
  }

  /** Notes a failure, and gives an exception that says all of it. */
  IOException fail(String what, IOException cause) {
    String message = what + ": " + reason(cause);
    note(message, cause instanceof StoreFailure ? cause.getCause() : cause);
    return new IOException(new Diagnostic(file, 0, message, null).toString(), cause);
  }

  synchronized void note(String message, @Nullable Throwable cause) {
    if (told.size() < MOST && told.add(message) && waiting.size() < MOST) {
      waiting.add(new Diagnostic(file, 0, message, cause));
    }
  }

  /** From now on, what has been told is news again. */
  synchronized void startAfresh() {
    told.clear();
  }

  /** The JDK's commonest exceptions have only the file's name for a message. */
  private static String reason(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    } else if (cause instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is not a folder";
    } else if (cause instanceof NoSuchFileException missing) {
      return missing.getFile() + " does not exist";
    }
    String reason =
        cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
    return reason == null ? cause.toString() : reason;
  }
}
