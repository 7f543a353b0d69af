package dev.caretline.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Prints the tables of the performance page. */
public final class Main {
  private static final int RUNS = 5;

  private Main() {}

  /** Takes the parts to run; all of them by default. */
  public static void main(String[] arguments) throws Exception {
    for (String part :
        arguments.length > 0 ? List.of(arguments) : List.of("peers", "scale", "engine")) {
      switch (part) {
        case "peers" -> table(List.of(Subject.values()), Workloads.beside());
        case "scale" -> table(List.of(Subject.CARETLINE), Workloads.large());
        case "engine" -> {
          System.out.printf("An idle editor: %.1f kB%n", EngineBenchmark.idleBytes() / 1000.0);
          new Runner(new OptionsBuilder().include("EngineBenchmark").build()).run();
        }
        default ->
            throw new IllegalArgumentException(
                "the parts are peers, scale and engine, not " + part);
      }
    }
  }

  /** The subjects take turns, so that a busy moment of the machine's falls on them all. */
  private static void table(List<Subject> subjects, List<Workloads.Workload> workloads)
      throws IOException {
    System.out.printf("%n| Median of %d runs |", RUNS);
    subjects.forEach(subject -> System.out.print(" " + subject.title + " |"));
    System.out.printf("%n|%s%n", " --- |".repeat(subjects.size() + 1));
    for (Workloads.Workload workload : workloads) {
      Map<Subject, List<Map<String, Double>>> runs = new LinkedHashMap<>();
      subjects.forEach(subject -> runs.put(subject, new ArrayList<>()));
      for (int i = 0; i < RUNS; i++) {
        for (Subject subject : List.copyOf(runs.keySet())) {
          try (Run run = new Run(subject)) {
            Objects.requireNonNull(runs.get(subject)).add(workload.play(run));
          } catch (AssertionError failed) {
            runs.remove(subject);
          }
        }
      }
      if (runs.isEmpty()) {
        throw new IllegalStateException("every subject failed a workload");
      }
      for (String figure : new TreeSet<>(runs.values().iterator().next().get(0).keySet())) {
        System.out.print("| " + figure + " |");
        for (Subject subject : subjects) {
          List<Map<String, Double>> all = runs.get(subject);
          System.out.print(
              all == null
                  ? " fails |"
                  : " "
                      + format(
                          Run.median(
                              all.stream()
                                  .mapToDouble(one -> one.getOrDefault(figure, Double.NaN))
                                  .toArray()))
                      + " |");
        }
        System.out.println();
      }
    }
  }

  private static String format(double value) {
    return String.format(Locale.ROOT, value < 10 ? "%.2f" : "%,.0f", value);
  }
}
