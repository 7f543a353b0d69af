package dev.caretline.conformance;

import dev.caretline.conformance.Outcome.Aspect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Records every case again from GNU Readline, and prints how far Caretline agrees with it. */
final class Recorder {
  private final Path program;
  private final Path folder;
  private final Map<String, Score> scores = new TreeMap<>();
  private final Score total = new Score();
  private int changed;

  private Recorder(Path program, Path folder) {
    this.program = program;
    this.folder = folder;
  }

  /** Takes the compiled reference program and an empty folder to work in. */
  public static void main(String[] arguments) throws Exception {
    Recorder recorder = new Recorder(Path.of(arguments[0]), Path.of(arguments[1]));
    for (Path file : Case.files()) {
      List<String> lines = new ArrayList<>();
      for (Case old : Case.allIn(file)) {
        lines.add(Json.format(recorder.record(old).fields()));
      }
      Files.write(file, lines);
    }
    System.out.printf("%-20s%12s%12s%12s%n", "family", "text", "screen", "bell");
    recorder.scores.forEach((family, score) -> score.print(family));
    recorder.total.print("all");
    System.out.println("Recordings that changed: " + recorder.changed);
  }

  private Case record(Case old) throws IOException, InterruptedException {
    Map<Object, Object> recorded =
        new LinkedHashMap<>(Reference.play(program, old, folder).fields());
    if (!old.expected().judges(Aspect.SCREEN)) {
      Aspect.SCREEN.names().forEach(name -> recorded.put(name, null));
    }
    Outcome expected = new Outcome(recorded);
    Outcome ours = Replay.play(old, folder);
    scores.computeIfAbsent(old.name().split("/", 2)[0], family -> new Score()).add(expected, ours);
    total.add(expected, ours);
    if (Stream.of(Aspect.values()).allMatch(aspect -> expected.agrees(old.expected(), aspect))) {
      return old;
    }
    changed++;
    Map<String, Object> fields = new LinkedHashMap<>(old.fields());
    fields.put("expect", recorded);
    return new Case(fields);
  }

  private static final class Score {
    private final Map<Aspect, Integer> judged = new EnumMap<>(Aspect.class);
    private final Map<Aspect, Integer> same = new EnumMap<>(Aspect.class);

    void add(Outcome expected, Outcome ours) {
      for (Aspect aspect : Aspect.values()) {
        int counts = expected.judges(aspect) ? 1 : 0;
        judged.merge(aspect, counts, Integer::sum);
        same.merge(aspect, expected.agrees(ours, aspect) ? counts : 0, Integer::sum);
      }
    }

    void print(String name) {
      System.out.printf("%-20s", name);
      judged.forEach((aspect, count) -> System.out.printf("%12s", same.get(aspect) + "/" + count));
      System.out.println();
    }
  }
}
