package dev.caretline.docs;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.Extension;
import dev.caretline.Line;
import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.Session;
import dev.caretline.Style;
import dev.caretline.completion.Candidate;
import dev.caretline.completion.Completer;
import dev.caretline.completion.Completion;
import dev.caretline.completion.Quoting;
import dev.caretline.completion.Word;
import dev.caretline.history.ExpansionRules;
import dev.caretline.history.History;
import dev.caretline.inputrc.InitFile;
import dev.caretline.spi.Terminal;
import dev.caretline.virtual.VirtualTerminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The pages for people who come from another library: all of theirs is there, and ours exists. */
class MappingsTest {
  private static final Map<String, Class<?>> RECEIVERS =
      Map.ofEntries(
          entry("builder", LineReader.Builder.class),
          entry("reader", LineReader.class),
          entry("linereader", LineReader.class),
          entry("session", Session.class),
          entry("prompt", Prompt.class),
          entry("line", Line.class),
          entry("setup", Extension.Setup.class),
          entry("style", Style.class),
          entry("terminal", Terminal.class),
          entry("completion", Completion.class),
          entry("completer", Completer.class),
          entry("word", Word.class),
          entry("candidate", Candidate.class),
          entry("quoting", Quoting.class),
          entry("initfile", InitFile.class),
          entry("history", History.class),
          entry("entry", History.Entry.class),
          entry("rules", ExpansionRules.class));

  @ParameterizedTest
  @CsvSource({
    "from-readline.md, programming.txt, 253",
    "moving-from-jline.md, jline-widgets.txt, 177"
  })
  void hasEveryNameOfTheirs(String page, String list, int count) throws IOException {
    String text = read(page);
    assertThat(Files.readAllLines(Path.of("src/test/resources/names", list)))
        .hasSize(count)
        .filteredOn(name -> !text.contains("`" + name + "`"))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"from-readline.md", "moving-from-jline.md"})
  void namesOnlyMethodsThatExist(String page) throws IOException {
    assertThat(ours(page, "`(\\w+\\.[a-z]\\w*)[`(]"))
        .isNotEmpty()
        .filteredOn(call -> !exists(call))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"from-readline.md", "moving-from-jline.md"})
  void namesOnlyCommandsAndVariablesThatExist(String page) throws IOException {
    try (LineReader reader = LineReader.builder("test").terminal(new VirtualTerminal()).build()) {
      List<String> known = new ArrayList<>(reader.commands());
      known.addAll(reader.variables().keySet());
      assertThat(ours(page, "[`\"]([a-z]+(?:-[a-z]+)+)[`\"]"))
          .isNotEmpty()
          .filteredOn(name -> !known.contains(name))
          .isEmpty();
    }
  }

  /** What a pattern finds in the tables' second column. */
  private static Stream<String> ours(String page, String pattern) throws IOException {
    return read(page)
        .lines()
        .filter(line -> line.startsWith("| "))
        .map(row -> row.split("\\|", 3)[2])
        .flatMap(cell -> Pattern.compile(pattern).matcher(cell).results())
        .map(found -> found.group(1));
  }

  private static boolean exists(String call) {
    String[] parts = call.split("\\.", 2);
    Class<?> receiver = RECEIVERS.get(parts[0].toLowerCase(Locale.ROOT));
    return receiver != null
        && Stream.of(receiver.getMethods()).anyMatch(method -> method.getName().equals(parts[1]));
  }

  private static String read(String page) throws IOException {
    return Files.readString(Path.of("../../docs", page));
  }
}
