package dev.caretline.demo;

import dev.caretline.Diagnostic;
import dev.caretline.Limit;
import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.inputrc.InitFile;
import dev.caretline.spi.Terminal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The commands for finding out why a key or a terminal misbehaves. Each gives an exit status. */
final class Tools {
  private Tools() {}

  static int check(@Nullable String file) {
    try {
      List<Diagnostic> mistakes =
          (file == null ? InitFile.standard() : InitFile.of(Path.of(file))).check();
      mistakes.forEach(System.out::println);
      return mistakes.isEmpty() ? 0 : 1;
    } catch (InvalidPathException e) {
      System.out.println(Shell.visible(file + ": " + e.getReason()));
      return 1;
    }
  }

  static int keys() {
    try (LineReader reader = LineReader.builder(Main.NAME).build()) {
      if (reader.terminal().type().equals("dumb")) {
        System.err.println("caretline: keys needs a terminal; see caretline doctor");
        return 1;
      }
      reader.read(
          Prompt.of("Press keys; Ctrl-C ends. ")
              .onStart((line, count) -> line.run("describe-key", Limit.COUNT.byDefault())));
      return 0;
    }
  }

  static int doctor() {
    InitFile initFile = InitFile.standard();
    List<Diagnostic> diagnostics = new ArrayList<>();
    try (LineReader reader =
        LineReader.builder(Main.NAME).with(initFile).diagnostics(diagnostics::add).build()) {
      Terminal terminal = reader.terminal();
      reader.terminalChoice().forEach((name, reason) -> row("back end", name + ": " + reason));
      if (!terminal.driver().isEmpty()) {
        row("driver", terminal.driver());
      }
      row("type", terminal.type());
      row("size", terminal.size().columns() + "x" + terminal.size().rows());
      row("charset", terminal.charset());
      row("java", Runtime.version() + " on " + System.getProperty("os.name"));
      if (initFile.filesRead().isEmpty()) {
        row("init file", "none");
      }
      initFile.filesRead().forEach(file -> row("init file", file));
      diagnostics.forEach(diagnostic -> row("problem", diagnostic));
      return 0;
    }
  }

  private static void row(String label, Object value) {
    System.out.printf("%-10s %s%n", label, Shell.visible(value.toString()));
  }
}
