package dev.caretline.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.caretline.testing.pty.Command;
import dev.caretline.testing.pty.Pty;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One fresh process of a subject, on a pseudo-terminal of 120 by 50. */
final class Run implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  private final Subject subject;
  private final Path folder = Files.createTempDirectory("caretline-benchmark");
  private @Nullable Pty pty;

  Run(Subject subject) throws IOException {
    this.subject = subject;
    Files.writeString(folder.resolve("jobs"), folder + "\n");
    Files.writeString(folder.resolve("prompt"), "> ");
    for (String empty : List.of("inputrc", "history", "results")) {
      Files.createFile(folder.resolve(empty));
    }
  }

  static double millis(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e6;
  }

  static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  void write(String file, Stream<String> lines) throws IOException {
    Files.write(folder.resolve(file), lines.toList());
  }

  /** Starts the subject, and returns the milliseconds until a key has had an effect. */
  double launch(String key, String effect) throws IOException {
    return launch(subject.command(), key, effect);
  }

  double launch(List<String> program, String key, String effect) {
    List<String> words = new ArrayList<>(program);
    words.addAll(List.of(folder.resolve("jobs").toString(), folder.resolve("results").toString()));
    Command command =
        Command.of(words).size(120, 50).environment("JAVA_HOME", System.getProperty("java.home"));
    return millis(
        () -> {
          pty = command.start().patience(PATIENCE);
          pty.await("> ").send(key).await(effect);
        });
  }

  Pty pty() {
    return Objects.requireNonNull(pty);
  }

  /** Sends keys, and returns the milliseconds until the last of the output that they cause. */
  double untilQuiet(String keys, int quietMillis) {
    long before = pty().outputLength();
    long start = System.nanoTime();
    long[] seen = {before, start};
    pty()
        .send(keys)
        .await(
            "a pause in the output",
            () -> {
              if (pty().outputLength() > seen[0]) {
                seen[0] = pty().outputLength();
                seen[1] = System.nanoTime();
              }
              return seen[0] > before && System.nanoTime() - seen[1] > quietMillis * 1_000_000L;
            });
    return (seen[1] - start) / 1e6;
  }

  /** Sends keys, and returns the milliseconds until the subject has reported this line. */
  double untilAccepted(String keys, String line) throws IOException {
    File results = folder.resolve("results").toFile();
    double millis =
        millis(
            () -> pty().send(keys).await("the line", () -> results.length() > 2L * line.length()));
    String report = "line " + HexFormat.of().formatHex(line.getBytes(UTF_8));
    pty().await("the same text", () -> read(results.toPath()).contains(report));
    return millis;
  }

  double peakMegabytes() {
    String status = read(Path.of("/proc/" + pty().pid() + "/status"));
    return Long.parseLong(status.replaceAll("(?s).*VmHWM:\\s*(\\d+).*", "$1")) / 1024.0;
  }

  @Override
  public void close() throws IOException {
    if (pty != null) {
      pty.close();
    }
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
