package dev.caretline.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.Session;
import dev.caretline.Span;
import dev.caretline.Style;
import dev.caretline.completion.Candidate;
import dev.caretline.completion.Completer;
import dev.caretline.completion.Completion;
import dev.caretline.history.History;
import dev.caretline.spi.Size;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The end of a statement of 200 lines, with highlighting, a suggestion and completion as you type.
 * The completer runs on the caller's thread, so that its time counts as the key's.
 */
@State(Scope.Thread)
public class LongStatement {
  private static final Pattern TOKEN = Pattern.compile("\\b(?:select|from|and|as|\\d+)\\b");

  private final StringBuilder output = new StringBuilder();
  private final History history = History.inMemory();
  private boolean watching = true;

  final Session session =
      LineReader.builder("benchmark")
          .with(history)
          .with(Completion.of(columns()).asYouType().inBackground(Runnable::run))
          .highlighter(LongStatement::highlight)
          .suggestions(history::suggest)
          .multiLine(text -> text.endsWith(";"), "  ")
          .session("xterm", new Size(120, 50), this::see);

  /** Types the statement, and makes sure that the extras show. */
  @Setup
  public void fill() {
    String head =
        IntStream.range(0, 199)
            .mapToObj(n -> "select price * " + n + " as total from orders and\n")
            .collect(joining());
    history.add(head + "column_1 is suggested;");
    IntStream.range(0, 1000).forEach(n -> history.add("select " + n + ";"));
    session.read(Prompt.of("> ").initialText(head), result -> {});
    byte[] keys = "column_".getBytes(UTF_8);
    session.feed(keys, 0, keys.length);
    watching = false;
    for (String sign : List.of("is suggested", "of 1000", "34m")) {
      if (output.indexOf(sign) < 0) {
        throw new IllegalStateException("the screen does not show " + sign);
      }
    }
  }

  private void see(byte[] bytes) {
    if (watching) {
      output.append(new String(bytes, UTF_8));
    }
  }

  private static Completer columns() {
    Completer names =
        Completer.words(
            IntStream.range(0, 1000)
                .mapToObj(n -> Candidate.of("column_" + n, "integer"))
                .toList());
    return word -> word.preceding().contains("from") ? names.complete(word) : List.of();
  }

  private static List<Span> highlight(String text) {
    return TOKEN
        .matcher(text)
        .results()
        .map(token -> new Span(token.start(), token.end(), Style.BLUE))
        .toList();
  }
}
