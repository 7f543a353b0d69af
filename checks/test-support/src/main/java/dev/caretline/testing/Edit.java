package dev.caretline.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.Command;
import dev.caretline.Diagnostic;
import dev.caretline.Extension;
import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.ReadResult;
import dev.caretline.virtual.Screen;
import dev.caretline.virtual.VirtualTerminal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A test of editing, with {@code |} for the point: {@code edit("foo bar|", "M-b C-k").gives("foo
 * |")}.
 *
 * <p>Set-up and input come first, in any order; input keeps its own. The first assertion plays it
 * all to a reader that reads line after line, and every assertion is about the moment when the
 * input has been dealt with.
 */
public final class Edit {
  private static final int MOST_READS = 10_000;

  private final VirtualTerminal terminal = new VirtualTerminal();
  private final LineReader.Builder builder = LineReader.builder("test").terminal(terminal);
  private final String before;
  private Prompt prompt = Prompt.of("> ");
  private @Nullable Outcome outcome;

  private Edit(String before) {
    this.before = before;
  }

  /** Starts with an empty line and no keys. */
  public static Edit edit() {
    return new Edit("");
  }

  /** Starts with an empty line, and keys as {@link VirtualTerminal#press} spells them. */
  public static Edit edit(String keys) {
    return edit().press(keys);
  }

  /** Starts with a line whose last {@code |} is the point; undo does not take that text away. */
  public static Edit edit(String before, String keys) {
    assertThat(before).as("the line to start with").contains("|");
    return new Edit(before).press(keys);
  }

  public Edit with(Extension extension) {
    return configured(builder -> builder.with(extension));
  }

  public Edit set(String variable, String value) {
    return configured(builder -> builder.set(variable, value));
  }

  public Edit bind(String keys, String command) {
    return configured(builder -> builder.bind(keys, command));
  }

  public Edit command(String name, Command command) {
    return configured(builder -> builder.command(name, command));
  }

  public Edit configured(Consumer<LineReader.Builder> change) {
    requireUnplayed();
    change.accept(builder);
    return this;
  }

  public Edit prompt(String text) {
    return prompt(Prompt.of(text));
  }

  public Edit prompt(Prompt prompt) {
    requireUnplayed();
    this.prompt = prompt;
    return this;
  }

  public Edit size(int columns, int rows) {
    return terminal(terminal -> terminal.setSize(columns, rows));
  }

  public Edit press(String keys) {
    return terminal(terminal -> terminal.press(keys));
  }

  public Edit type(String text) {
    return terminal(terminal -> terminal.type(text));
  }

  public Edit paste(String text) {
    return terminal(terminal -> terminal.paste(text));
  }

  public Edit pause(long millis) {
    return terminal(terminal -> terminal.pause(Duration.ofMillis(millis)));
  }

  public Edit resize(int columns, int rows) {
    return terminal(terminal -> terminal.resize(columns, rows));
  }

  /** Looks at the screen between two keys. */
  public Edit then(Consumer<Screen> check) {
    return terminal(terminal -> terminal.then(check));
  }

  /** Sets the terminal up, or queues any other step on it. */
  public Edit terminal(Consumer<VirtualTerminal> change) {
    requireUnplayed();
    change.accept(terminal);
    return this;
  }

  /** Asserts the line being edited, with {@code |} at its point. */
  public Edit gives(String after) {
    assertThat(line()).as("the line, on %s", screen()).isEqualTo(after);
    return this;
  }

  /** Asserts all the screen's rows, without trailing blanks. */
  public Edit shows(String... rows) {
    assertThat(screen().rows()).as("the rows of %s", screen()).containsExactly(rows);
    return this;
  }

  public Edit cursorAt(int row, int column) {
    assertThat(screen().cursor()).as("%s", screen()).isEqualTo(new Screen.Position(row, column));
    return this;
  }

  /** Asserts all that has a style, each run as {@code "row:start-end style"}: "0:2-5 reverse". */
  public Edit styled(String... runs) {
    assertThat(screen().styles())
        .as("the styles of %s", screen())
        .map(run -> run.row() + ":" + run.start() + "-" + run.end() + " " + run.style())
        .containsExactly(runs);
    return this;
  }

  public Edit rings(int times) {
    assertThat(screen().bells()).as("the bells, on %s", screen()).isEqualTo(times);
    return this;
  }

  /** Asserts that the reads so far all ended with a line, and which. */
  public Edit accepts(String... lines) {
    return ends(List.of(lines).stream().map(ReadResult.Accepted::new).toArray(ReadResult[]::new));
  }

  /** Asserts how the reads so far ended. */
  public Edit ends(ReadResult... results) {
    assertThat(outcome().results).as("the reads, on %s", screen()).containsExactly(results);
    return this;
  }

  /** Asserts that there are as many diagnostics as parts, and that each contains its part. */
  public Edit reports(String... parts) {
    List<String> said = diagnostics().stream().map(Diagnostic::toString).toList();
    assertThat(said).as("the diagnostics").hasSameSizeAs(parts);
    for (int i = 0; i < parts.length; i++) {
      assertThat(said.get(i)).contains(parts[i]);
    }
    return this;
  }

  /** The line being edited, with {@code |} at its point. */
  public String line() {
    return outcome().line;
  }

  public Screen screen() {
    return outcome().screen;
  }

  public List<ReadResult> results() {
    return outcome().results;
  }

  public List<Diagnostic> diagnostics() {
    return outcome().diagnostics;
  }

  private record Outcome(
      String line, Screen screen, List<ReadResult> results, List<Diagnostic> diagnostics) {}

  private void requireUnplayed() {
    if (outcome != null) {
      throw new IllegalStateException("set-up and input come before the first assertion");
    }
  }

  private Outcome outcome() {
    if (outcome == null) {
      List<ReadResult> results = new ArrayList<>();
      List<Diagnostic> diagnostics = new ArrayList<>();
      Observer observer = new Observer();
      Consumer<Screen> look =
          screen ->
              outcome =
                  new Outcome(
                      observer.line(), screen, List.copyOf(results), List.copyOf(diagnostics));
      terminal.then(look).endInput();
      try (LineReader reader = builder.with(observer).diagnostics(diagnostics::add).build()) {
        for (Prompt next = firstPrompt(); outcome == null; next = prompt) {
          results.add(reader.read(next));
          assertThat(results)
              .as("reads that never come to the end of the input")
              .hasSizeLessThan(MOST_READS);
        }
      }
      assertThat(terminal.modes()).as("the modes left on").isEmpty();
    }
    return Objects.requireNonNull(outcome);
  }

  private Prompt firstPrompt() {
    int point = before.lastIndexOf('|');
    if (before.length() <= 1) {
      return prompt;
    }
    Prompt filled = prompt.initialText(before.substring(0, point) + before.substring(point + 1));
    return point == before.length() - 1
        ? filled
        : filled.onStart((line, count) -> line.setPoint(point));
  }
}
