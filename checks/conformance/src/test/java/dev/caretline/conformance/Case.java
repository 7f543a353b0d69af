package dev.caretline.conformance;

import static java.util.stream.Collectors.joining;

import dev.caretline.spi.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Keys, the set-up to play them in, and what GNU Readline made of them: a line of a case file. */
record Case(Map<String, Object> fields) {
  static final Path FOLDER = Path.of("src/test/resources/cases");

  /** Ends a job. A command that is waiting for a key may swallow it, so it is sent a few times. */
  static final String REPORT_KEY = "\036";

  static final int REPORT_TRIES = 4;

  static List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files.sorted().toList();
    }
  }

  @SuppressWarnings("unchecked")
  static List<Case> allIn(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .map(line -> new Case((Map<String, Object>) Json.parse(line)))
        .toList();
  }

  String name() {
    return (String) fields.get("name");
  }

  /** Strings, each sent in one write once the editor is at rest, and pauses in milliseconds. */
  List<?> keys() {
    return (List<?>) fields.get("keys");
  }

  Size size() {
    List<?> size = (List<?>) fields.getOrDefault("size", List.of(80, 24));
    return new Size((Integer) size.get(0), (Integer) size.get(1));
  }

  /** Whether Caretline departs from GNU Readline here on purpose; the field says why. */
  boolean differs() {
    return fields.containsKey("differs");
  }

  Outcome expected() {
    return new Outcome((Map<?, ?>) fields.get("expect"));
  }

  /** What Caretline must do: the recording, with the fields of {@code ours} in place of its own. */
  Outcome wanted() {
    Map<Object, Object> wanted = new LinkedHashMap<>(expected().fields());
    wanted.putAll((Map<?, ?>) fields.getOrDefault("ours", Map.of()));
    return new Outcome(wanted);
  }

  /** Writes the files that a {@link Job} reads. */
  void prepare(Path job) throws IOException {
    Files.writeString(job.resolve("prompt"), (String) fields.getOrDefault("prompt", "> "));
    Files.writeString(job.resolve("inputrc"), (String) fields.getOrDefault("inputrc", ""));
    Files.writeString(job.resolve("history"), lines(fields.getOrDefault("history", List.of())));
    Files.deleteIfExists(job.resolve("words"));
    if (fields.get("words") != null) {
      Files.writeString(job.resolve("words"), lines(fields.get("words")));
    }
  }

  private static String lines(Object list) {
    return ((List<?>) list).stream().map(line -> line + "\n").collect(joining());
  }
}
