package dev.caretline.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.impl.completer.StringsCompleter;
import org.jline.terminal.TerminalBuilder;

/** Reads a line with JLine, and reports it. */
final class JLineProgram {
  private JLineProgram() {}

  public static void main(String[] arguments) throws IOException {
    Path job = Path.of(Files.readString(Path.of(arguments[0])).strip());
    LineReaderBuilder builder = LineReaderBuilder.builder().terminal(TerminalBuilder.terminal());
    if (Files.exists(job.resolve("words"))) {
      builder.completer(new StringsCompleter(Files.readAllLines(job.resolve("words"))));
    }
    builder
        .variable(LineReader.HISTORY_FILE, job.resolve("history"))
        .variable(LineReader.HISTORY_SIZE, Integer.MAX_VALUE);
    LineReader reader =
        builder
            .option(LineReader.Option.HISTORY_TIMESTAMPED, false)
            .option(LineReader.Option.HISTORY_INCREMENTAL, false)
            .build();
    try (PrintStream results = new PrintStream(arguments[1], UTF_8)) {
      results.println("line " + HexFormat.of().formatHex(reader.readLine("> ").getBytes(UTF_8)));
    }
  }
}
