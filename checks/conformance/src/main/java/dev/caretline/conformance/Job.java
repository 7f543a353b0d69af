package dev.caretline.conformance;

import dev.caretline.Command;
import dev.caretline.Line;
import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.ReadResult;
import dev.caretline.completion.Completion;
import dev.caretline.history.History;
import dev.caretline.inputrc.InitFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;

/**
 * One new editor, set up from the files in a folder, that reports each line until {@code C-^}.
 *
 * <p>The folder holds {@code prompt}, {@code inputrc}, {@code history} and perhaps {@code words}.
 */
final class Job implements Command {
  /** Where a job's reports go, one line each. */
  interface Reports {
    void add(String report) throws IOException;
  }

  private final Path folder;
  private final Reports reports;
  private final History history;
  private boolean finished;

  Job(Path folder, Reports reports) {
    this.folder = folder;
    this.reports = reports;
    // The contract adds a line of blanks too, which the reader by itself would not.
    history = History.inFile(folder.resolve("history")).autoAdd(false);
  }

  LineReader.Builder builder() throws IOException {
    LineReader.Builder builder = LineReader.builder("probe").command("report-state", this);
    builder.with(InitFile.of(folder.resolve("inputrc")));
    if (Files.exists(folder.resolve("words"))) {
      builder.with(Completion.ofWords(Files.readAllLines(folder.resolve("words"))));
    }
    builder.bind("\\C-^", "report-state").bind("vi-command", "\\C-^", "report-state");
    return builder.with(history);
  }

  void play(LineReader reader) throws IOException {
    Prompt prompt = Prompt.of(Files.readString(folder.resolve("prompt")));
    for (ReadResult result = reader.read(prompt); !finished; result = reader.read(prompt)) {
      if (result instanceof ReadResult.Accepted accepted) {
        reports.add("line " + hex(accepted.text()));
        if (!accepted.text().isEmpty()) {
          history.add(accepted.text());
        }
      } else if (result instanceof ReadResult.EndOfInput) {
        reports.add("eof");
      }
    }
  }

  @Override
  public void run(Line line, int count) throws IOException {
    String text = line.text();
    reports.add("state " + text.codePointCount(0, line.point()) + " " + hex(text));
    finished = true;
    line.accept();
  }

  private static String hex(String text) {
    return HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_8));
  }
}
