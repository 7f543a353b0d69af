package dev.caretline.history;

import static dev.caretline.testing.Edit.edit;

import dev.caretline.testing.Edit;
import java.nio.file.Path;
import java.util.List;

/** What the tests of this module share. */
final class Histories {
  private Histories() {}

  static History of(String... entries) {
    History history = History.inMemory();
    for (String entry : entries) {
      history.add(entry);
    }
    return history;
  }

  /** An editor whose history is "one a", "two b c" and "three". */
  static Edit browse() {
    return edit().with(of("one a", "two b c", "three"));
  }

  static Edit browse(String keys) {
    return browse().press(keys);
  }

  static List<String> texts(History history) {
    return history.entries().stream().map(History.Entry::text).toList();
  }

  /** What a new process would find in a file. */
  static List<String> texts(Path file) {
    return texts(History.inFile(file));
  }
}
