package dev.caretline.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.aesh.readline.Readline;
import org.aesh.readline.completion.CompleteOperation;
import org.aesh.readline.completion.Completion;
import org.aesh.readline.editing.EditModeBuilder;
import org.aesh.readline.history.FileHistory;
import org.aesh.terminal.tty.TerminalConnection;

/** Reads a line with aesh, and reports it. */
final class AeshProgram {
  private AeshProgram() {}

  @SuppressWarnings("rawtypes") // The library asks for a raw type.
  public static void main(String[] arguments) throws IOException {
    Path job = Path.of(Files.readString(Path.of(arguments[0])).strip());
    List<Completion> completions = new ArrayList<>();
    if (Files.exists(job.resolve("words"))) {
      List<String> words = Files.readAllLines(job.resolve("words"));
      Completion<CompleteOperation> byPrefix =
          asked ->
              words.stream()
                  .filter(word -> word.startsWith(asked.getBuffer()))
                  .forEach(asked::addCompletionCandidate);
      completions.add(byPrefix);
    }
    FileHistory history = new FileHistory(job.resolve("history").toFile(), 2_000_000);
    TerminalConnection terminal = new TerminalConnection();
    try (PrintStream results = new PrintStream(arguments[1], UTF_8)) {
      new Readline(EditModeBuilder.builder().build(), history, null)
          .readline(
              terminal,
              "> ",
              line -> results.println("line " + HexFormat.of().formatHex(line.getBytes(UTF_8))),
              completions);
      terminal.openBlocking();
    }
  }
}
