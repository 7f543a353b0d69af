package dev.caretline.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What is timed on whole processes. */
final class Workloads {
  private static final int KEYS = 300;

  /** Gives its figures by name, or throws an AssertionError if the subject fails at it. */
  interface Workload {
    Map<String, Double> play(Run run) throws IOException;
  }

  private Workloads() {}

  static List<Workload> beside() {
    return List.of(
        run ->
            Map.of(
                "launch to first key, ms",
                run.launch("x", "x"),
                "peak memory then, MB",
                run.peakMegabytes()),
        run -> typing(run, 0),
        run -> typing(run, 4000),
        run -> paste(run, 100_000, true),
        run -> paste(run, 1_000_000, true),
        run -> paste(run, 100_000, false),
        run -> history(run, 1_000_000),
        run -> completion(run, 100_000));
  }

  static List<Workload> large() {
    return List.of(
        run -> typing(run, 40_000),
        run -> typing(run, 1_000_000),
        run -> paste(run, 10_000_000, true),
        run -> paste(run, 1_000_000, false),
        run -> history(run, 10_000_000),
        run -> completion(run, 1_000_000),
        Workloads::logging);
  }

  static String text(int length) {
    return "select name from people where age is 42 "
            .repeat(length / 40 + 1)
            .substring(0, length - 1)
        + ".";
  }

  /** The first keys after launch, so with a cold JIT. */
  private static Map<String, Double> typing(Run run, int ahead) throws IOException {
    run.launch("", "");
    if (ahead > 0) {
      run.untilQuiet("\033[200~" + text(ahead) + "\033[201~\001", 500);
    }
    long before = run.pty().outputLength();
    double[] millis =
        text(KEYS)
            .replace(' ', '_')
            .chars()
            .mapToDouble(key -> run.untilQuiet(Character.toString(key), 3))
            .toArray();
    String name = ahead == 0 ? "a key at the end" : "a key before %,d characters".formatted(ahead);
    return Map.of(
        name + ", ms",
        Run.median(millis),
        name + ", bytes written",
        (run.pty().outputLength() - before) / (double) KEYS);
  }

  private static Map<String, Double> paste(Run run, int length, boolean bracketed)
      throws IOException {
    run.launch("", "");
    String text = text(length);
    String name = "%s paste of %,d kB".formatted(bracketed ? "bracketed" : "plain", length / 1000);
    return Map.of(
        name + ", ms",
        run.untilAccepted(bracketed ? "\033[200~" + text + "\033[201~\r" : text + "\r", text));
  }

  private static Map<String, Double> history(Run run, int count) throws IOException {
    run.write(
        "history",
        IntStream.range(0, count)
            .mapToObj(n -> n == 0 ? "the oldest entry: Z%Q" : text(20 + n % 20) + " " + n));
    String name = "%,d entries: ".formatted(count);
    double launch = run.launch("\020", Integer.toString(count - 1));
    run.untilQuiet("\016", 20);
    double search = Run.millis(() -> run.pty().send("\022Z%Q").await("oldest"));
    return Map.of(
        name + "launch, ms",
        launch,
        name + "search to the oldest, ms",
        search,
        name + "peak memory, MB",
        run.peakMegabytes());
  }

  /** The words all start alike, as the tables of one schema do, and are in no order. */
  private static Map<String, Double> completion(Run run, int count) throws IOException {
    List<String> words = new ArrayList<>(List.of("item0-crossing"));
    IntStream.range(1, count).forEach(n -> words.add("item%07d".formatted(n)));
    Collections.shuffle(words, new Random(3));
    run.write("words", words.stream());
    run.launch("item0-", "item0-");
    return Map.of(
        "TAB among %,d, ms".formatted(count),
        Run.millis(() -> run.pty().send("\t").await("crossing")));
  }

  private static Map<String, Double> logging(Run run) throws IOException {
    run.launch(Subject.java("dev.caretline|net.java.dev.jna", LoggingProgram.class), "", "#5000.");
    double[] millis = new double[20];
    double total =
        Run.millis(
            () -> {
              for (int i = 0; i < millis.length; i++) {
                String key = Character.toString('a' + i);
                millis[i] = Run.millis(() -> run.pty().send(key).await(key));
                run.pty().await("#" + (6000 + 1000 * i) + ".");
              }
            });
    long[] numbers =
        Pattern.compile("#(\\d+)\\.\r")
            .matcher(run.pty().output())
            .results()
            .mapToLong(line -> Long.parseLong(line.group(1)))
            .toArray();
    return Map.of(
        "printing above: a key, ms",
        Run.median(millis),
        "printing above: lines a second",
        20_000 / total * 1000,
        "printing above: lines lost or torn",
        numbers[numbers.length - 1] + 1.0 - numbers.length);
  }
}
