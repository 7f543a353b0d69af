package dev.caretline.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.Diagnostic;
import dev.caretline.Limit;
import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.ReadResult;
import dev.caretline.testing.pty.Command;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Standard input that is a pipe or a file. */
@Isolated("it sets System.in")
class PlainLinesTest {
  private final InputStream original = System.in;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final LineReader.Builder builder =
      LineReader.builder("test").diagnostics(diagnostics::add);

  @AfterEach
  void restore() {
    System.setIn(original);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-32LE, true",
    "ISO-8859-1, false",
    "windows-1252, false"
  })
  void everyWayOfSavingGivesTheSameLines(Charset charset, boolean marked) {
    for (String end : List.of("\n", "\r\n", "\r")) {
      String text = (marked ? "\ufeff" : "") + String.join(end, "café", "", "à la carte", "fermé");
      assertThat(lines(text.getBytes(charset))).containsExactly("café", "", "à la carte", "fermé");
    }
  }

  /** Prints the first line of its standard input, for the test below. */
  static final class FirstLine {
    private FirstLine() {}

    public static void main(String[] arguments) {
      try (LineReader reader = LineReader.builder("test").build()) {
        System.out.print(reader.readLine(""));
      }
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void standardInputThatWasClosedAtTheStartHasNoLines() throws IOException {
    List<String> words = new ArrayList<>(List.of("sh", "-c", "exec \"$@\" <&-", "sh"));
    words.addAll(Command.javaWords(List.of(), FirstLine.class));
    Process process = new ProcessBuilder(words).start();
    assertThat(process.getInputStream()).hasContent("null");
  }

  @Test
  void aReturnAmongLinesThatEndInNewlinesIsText() {
    assertThat(lines("one\na\rb\r\n")).containsExactly("one", "a\rb");
  }

  @Test
  void theNextReaderKnowsTheEncodingToo() {
    System.setIn(
        new ByteArrayInputStream("\ufeff一\r\n二\r\n".getBytes(Charset.forName("UTF-16LE"))));
    assertThat(builder.build().readLine("")).isEqualTo("一");
    assertThat(builder.build().readLine("")).isEqualTo("二");
  }

  @Test
  void whatFollowsALineIsLeftInTheStream() throws IOException {
    System.setIn(new ByteArrayInputStream("one\r\ntwo".getBytes(UTF_8)));
    assertThat(builder.build().readLine("")).isEqualTo("one");
    assertThat(System.in.readAllBytes()).asString(UTF_8).isEqualTo("two");
  }

  @Test
  void aReaderThatTimedOutAndWasClosedTakesNoByte() throws IOException {
    try (PipedOutputStream pipe = new PipedOutputStream()) {
      // A subclass, so that it is not taken for the process's own.
      System.setIn(new BufferedInputStream(new PipedInputStream(pipe)) {});
      try (LineReader reader = builder.build()) {
        assertThat(reader.read(Prompt.of("").timeout(Duration.ofMillis(50))))
            .isEqualTo(new ReadResult.TimedOut(""));
      }
      pipe.write("hello".getBytes(UTF_8));
    }
    assertThat(System.in.readAllBytes()).asString(UTF_8).isEqualTo("hello");
  }

  @ParameterizedTest
  @CsvSource({"0, 50", "50, 0", "15, 15"})
  void aStatementPastTheLimitIsSkippedWhole(int first, int last) {
    String statement =
        "say '" + "a".repeat(first) + "\r\ndrop table t;\r\n" + "b".repeat(last) + "';\r\n";
    builder.limit(Limit.LINE, 40).multiLine(PlainLinesTest::isComplete, "");
    assertThat(lines("one;\r\n" + statement + "two\r\n;\r\n")).containsExactly("one;", "two\n;");
    assertThat(diagnostics).singleElement().asString().contains("the whole statement is skipped");
  }

  @Test
  void aStatementWhoseEndCannotBeFoundEndsTheInput() {
    builder.limit(Limit.LINE, 40).multiLine(PlainLinesTest::isComplete, "");
    System.setIn(
        new ByteArrayInputStream(
            ("'" + "a".repeat(1_100_000) + "\ndrop table t;\n").getBytes(UTF_8)));
    LineReader reader = builder.build();
    assertThat(reader.readLine("")).isNull();
    assertThat(reader.readLine("")).isNull();
    assertThat(diagnostics).last().asString().contains("the rest of the input is not read");
  }

  @Test
  void theWorkOnOneStatementIsBounded() {
    AtomicLong shown = new AtomicLong();
    builder.limit(Limit.LINE, 1000).multiLine(text -> shown.addAndGet(text.length()) < 0, "");
    assertThat(lines("a".repeat(1_000_000) + "\n".repeat(40_000))).isEmpty();
    assertThat(shown).hasValueLessThan(2_200_000_000L);
  }

  @Test
  void withATestOfTheLastLineALongStatementIsLookedAtOnce() {
    AtomicLong shown = new AtomicLong();
    builder.multiLine(text -> shown.addAndGet(text.length()) > 0 && isComplete(text), "");
    builder.lastLine(line -> line.endsWith(";"));
    String statement = "insert into t values\n" + "(1),\n".repeat(20_000) + "(2);";
    assertThat(lines(statement + "\n")).containsExactly(statement);
    assertThat(shown).hasValue(statement.length());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "insert | (1), | (2); | ;$",
        "cat <<END >out | text | END | (?s)^cat.*END$",
        "x | ( | )) | \\)\\)$"
      })
  void withoutOneTheWorkStillStopsGrowing(String first, String middle, String last, String end) {
    AtomicLong shown = new AtomicLong();
    Pattern ending = Pattern.compile(end);
    builder.multiLine(
        text ->
            shown.addAndGet(text.length()) > 0
                && text.endsWith(last)
                && ending.matcher(text).find(),
        "");
    String statement = first + "\n" + (" ".repeat(100) + middle + "\n").repeat(8000) + last;
    assertThat(lines(statement + "\n" + first + "\n" + last))
        .containsExactly(statement, first + "\n" + last);
    assertThat(shown).hasValueLessThan(300_000_000L);
  }

  private static boolean isComplete(String text) {
    return text.endsWith(";") && text.chars().filter(c -> c == '\'').count() % 2 == 0;
  }

  private List<String> lines(String input) {
    return lines(input.getBytes(UTF_8));
  }

  private List<String> lines(byte[] input) {
    System.setIn(new ByteArrayInputStream(input));
    List<String> lines = new ArrayList<>();
    try (LineReader reader = builder.build()) {
      for (String line; (line = reader.readLine("")) != null; ) {
        lines.add(line);
      }
    }
    return lines;
  }
}
