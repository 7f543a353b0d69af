package dev.caretline.conformance;

import dev.caretline.LineReader;
import dev.caretline.completion.Completer;
import dev.caretline.completion.Completion;
import dev.caretline.virtual.Screen;
import dev.caretline.virtual.VirtualTerminal;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Plays a case to Caretline, as the probe would, on the virtual terminal. */
final class Replay {
  private Replay() {}

  static Outcome play(Case played, Path folder) throws IOException {
    played.prepare(folder);
    VirtualTerminal terminal = new VirtualTerminal(played.size().columns(), played.size().rows());
    terminal.setEnvironment("HOME", "/home/probe");
    for (Object keys : played.keys()) {
      if (keys instanceof Integer millis) {
        terminal.pause(Duration.ofMillis(millis));
      } else {
        terminal.type((String) keys);
      }
    }
    List<Screen> screens = new ArrayList<>();
    terminal.then(screens::add);
    for (int i = 0; i < Case.REPORT_TRIES; i++) {
      terminal.type(Case.REPORT_KEY);
    }
    List<String> reports = new ArrayList<>();
    Job job = new Job(folder, reports::add);
    LineReader.Builder builder = job.builder().terminal(terminal);
    if (!played.fields().containsKey("words")) {
      builder.with(Completion.of(Completer.files(FileTree.in(folder))));
    }
    try (LineReader reader = builder.build()) {
      job.play(reader);
    }
    return Outcome.of(reports, screens.get(0));
  }
}
