package dev.caretline.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReader.Option;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.Macro;
import org.jline.reader.MaskingCallback;
import org.jline.reader.Reference;
import org.jline.reader.UserInterruptException;
import org.jline.reader.Widget;
import org.jline.reader.impl.CompletionMatcherImpl;
import org.jline.reader.impl.DefaultHighlighter;
import org.jline.reader.impl.DefaultParser;
import org.jline.reader.impl.completer.StringsCompleter;
import org.jline.terminal.Terminal.Signal;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a program on JLine's interface keeps, and what its user gains. */
class JLineAdapterTest {
  private AdaptedProgram program;
  private LineReader reader;

  private void given(UnaryOperator<LineReaderBuilder> setUp) throws IOException {
    program = new AdaptedProgram(setUp);
    reader = program.reader;
  }

  private void bind(String keys, Widget widget) {
    reader.getWidgets().put("own" + keys, widget);
    reader.getKeyMaps().get(LineReader.MAIN).bind(new Reference("own" + keys), keys);
  }

  @AfterEach
  void close() throws IOException {
    program.close();
  }

  @Test
  void theKeysAreReadlinesAndTheModesComeBack() throws Exception {
    given(builder -> builder);
    String before = program.terminal.getAttributes().toString();
    assertThat(program.read("junk\037é😀  \033\\b\r")).isEqualTo("é😀b");
    assertThat(program.screen().styles()).isEmpty();
    assertThat(program.terminal.getAttributes()).hasToString(before);
  }

  @Test
  void interruptAndEndOfInputAreJLinesExceptions() throws Exception {
    given(builder -> builder);
    assertThatThrownBy(() -> program.read("part\003"))
        .isInstanceOfSatisfying(
            UserInterruptException.class, e -> assertThat(e.getPartialLine()).isEqualTo("part"));
    program.start().terminal.raise(Signal.INT);
    assertThatThrownBy(program::result).isInstanceOf(UserInterruptException.class);
    assertThatThrownBy(() -> program.read("\004")).isInstanceOf(EndOfFileException.class);
    assertThat(program.screen().cursor().column()).isZero();
    assertThat(reader.getHistory().size()).isZero();
  }

  @Test
  void aSecondReadAtOnceIsRefusedAndTheFirstGoesOn() throws Exception {
    given(builder -> builder);
    program.start();
    assertThat(reader.isReading()).isTrue();
    assertThatThrownBy(reader::readLine).isInstanceOf(IllegalStateException.class);
    assertThat(program.type("a\r").result()).isEqualTo("a");
    assertThat(reader.isReading()).isFalse();
  }

  @Test
  void theHistoryIsTheProgramsInItsOwnFileAndFormat(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("history"), "1700000000000:from the file\n");
    given(builder -> builder.variable(LineReader.HISTORY_FILE, file));
    assertThat(program.read("\020 too\r")).isEqualTo("from the file too");
    reader.getHistory().add("by the program");
    assertThat(program.read("\022by\r")).isEqualTo("by the program");
    assertThat(Files.readString(file)).containsPattern("(?m)^\\d{13}:from the file too$");
    reader.getHistory().purge();
    assertThat(program.read("\020x\r")).isEqualTo("x");
  }

  @Test
  void operateAndGetNextWalksTheProgramsHistory() throws Exception {
    given(builder -> builder);
    List.of("one", "two", "three").forEach(reader.getHistory()::add);
    assertThat(program.read("\020\020\020\017")).isEqualTo("one");
    assertThat(program.read("\r")).isEqualTo("two");
  }

  @Test
  void eventExpansionFollowsTheProgramsOption() throws Exception {
    given(builder -> builder);
    program.read("one\r");
    assertThat(program.read("!! two\r")).isEqualTo("one two");
    reader.setOpt(Option.DISABLE_EVENT_EXPANSION);
    assertThat(program.read("!! a\\b\r")).isEqualTo("!! a\\b");
  }

  @Test
  void aMaskedLineIsNeitherShownNorKept() throws Exception {
    given(builder -> builder);
    program.start(() -> reader.readLine("pin: ", '*')).type("1234").shows("pin: ****");
    assertThat(program.type("\r").result()).isEqualTo("1234");
    assertThat(program.start(() -> reader.readLine("pw: ", '\0')).type("5678\r").result())
        .isEqualTo("5678");
    assertThat(program.screen().text()).isEqualTo("pin: ****\npw:");
    assertThat(program.read("\020\031\r")).isEmpty();
  }

  @Test
  void aMaskOfTheProgramsOwnIsLeftToJLine() throws Exception {
    given(builder -> builder);
    MaskingCallback digits =
        new MaskingCallback() {
          @Override
          public String display(String line) {
            return line.replaceAll("\\d", "#");
          }

          @Override
          public String history(String line) {
            return display(line);
          }
        };
    reader.getWidgets().put(LineReader.CALLBACK_INIT, () -> program.type("pin 12\r") != null);
    assertThat(reader.readLine("> ", null, digits, null)).isEqualTo("pin 12");
    assertThat(program.output()).contains("##").doesNotContain("12");
  }

  @Test
  void promptsAndInitialTextCarryOver() throws Exception {
    given(builder -> builder);
    program.start(
        () -> reader.readLine("100%% \033[1mok\033[0m> ", "right", (Character) null, "x"));
    assertThat(program.shows("right").screen().text()).matches("100% ok> x +right");
    assertThat(program.screen().styleAt(0, 5)).contains("bold");
    assertThat(program.type("y\r").result()).isEqualTo("xy");
  }

  @Test
  void aPromptThatTheProgramPrintsItselfKeepsItsRow() throws Exception {
    given(builder -> builder);
    program.terminal.writer().print("name: ");
    assertThat(program.start(reader::readLine).type("ac").shows("ac").type("\002b\r").result())
        .isEqualTo("abc");
    assertThat(program.screen().text()).isEqualTo("name: abc");
  }

  @Test
  void suggestionsFromHistoryFollowTheProgramsSetting() throws Exception {
    given(builder -> builder);
    program.read("select 1\r");
    reader.setAutosuggestion(LineReader.SuggestionType.HISTORY);
    assertThat(program.start().type("se").shows("1\n> select 1").type("\005\r").result())
        .isEqualTo("select 1");
    assertThat(program.read("x\005\r")).isEqualTo("x");
    reader.setAutosuggestion(LineReader.SuggestionType.NONE);
    assertThat(program.read("se\005\r")).isEqualTo("se");
  }

  @Test
  void theParserDecidesWhenALineIsCompleteAndSplitsIt() throws Exception {
    DefaultParser parser = new DefaultParser().eofOnUnclosedQuote(true);
    parser.setEofOnUnclosedBracket(DefaultParser.Bracket.ROUND);
    given(
        builder ->
            builder
                .parser(parser)
                .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%N %M%10P.> ")
                .variable(LineReader.INDENTATION, 2));
    assertThat(program.read("say 'a\rb'\r")).isEqualTo("say 'a\nb'");
    assertThat(program.screen().text()).isEqualTo("> say 'a\n1 quote.> b'");
    assertThat(reader.getParsedLine().words()).containsExactly("say", "a\nb");
    assertThat(program.read("f(\rx)\r")).isEqualTo("f(\n  x)");
  }

  @Test
  void completionKeepsDescriptionsGroupsQuotingAndSuffixes() throws Exception {
    given(
        builder ->
            builder.completer(
                new StringsCompleter(
                    new Candidate("my file", "my file", "Files", "a text", null, null, true),
                    new Candidate("mydir/", "mydir", "Folders", null, "/", null, false))));
    program.start().type("cat m\t\t\t").shows("a text");
    assertThat(program.screen().text()).contains("Files", "Folders", "mydir");
    assertThat(program.type("d\t\r").result()).isEqualTo("cat mydir/");
    assertThat(program.read("cat 'my f\tx\r")).isEqualTo("cat 'my file' x");
  }

  @Test
  void theProgramsOwnMatcherChoosesTheCandidates() throws Exception {
    given(
        builder ->
            builder
                .completer(new StringsCompleter("foreground", "border"))
                .completionMatcher(new CompletionMatcherImpl() {}));
    assertThat(program.read("ground\t\r")).isEqualTo("foreground ");
  }

  @Test
  void tabIndentsABlankRowIfTheProgramAsks() throws Exception {
    given(
        builder ->
            builder.option(Option.INSERT_TAB, true).completer(new StringsCompleter("ab1", "ab2")));
    program.start().type("\tab\t\t").shows("ab2");
    assertThat(program.type("\r").result()).isEqualTo("\tab");
  }

  @Test
  void aCompleterOrAHighlighterThatThrowsCostsNoLine() throws Exception {
    given(
        builder ->
            builder
                .completer((unused, line, found) -> found.get(1))
                .highlighter(
                    new DefaultHighlighter() {
                      @Override
                      public AttributedString highlight(LineReader unused, String text) {
                        throw new IllegalStateException();
                      }
                    }));
    assertThat(program.start().type("a\t").shows("> a").type("b\r").result()).isEqualTo("ab");
  }

  @Test
  void theHighlighterStylesTheLineAndSeesTheCursor() throws Exception {
    given(
        builder ->
            builder.highlighter(
                new DefaultHighlighter() {
                  @Override
                  public AttributedString highlight(LineReader asking, String text) {
                    String before = asking.getBuffer().upToCursor();
                    return new AttributedStringBuilder()
                        .styled(AttributedStyle.BOLD, before)
                        .append(text.substring(before.length()))
                        .toAttributedString();
                  }
                }));
    program.start().type("ac\002b").shows("abc");
    assertThat(program.screen().styleAt(0, 3)).contains("bold");
    assertThat(program.screen().styleAt(0, 4)).isEmpty();
  }

  @Test
  void otherThreadsPrintAboveTheLineInBothOfJLinesWays() throws Exception {
    given(builder -> builder);
    program.start().type("typed").shows("typed");
    reader.printAbove("one\n");
    reader.printAbove(new AttributedString("two", AttributedStyle.BOLD));
    program.shows("one\ntwo\n> typed");
    reader.callWidget(LineReader.CLEAR);
    program.terminal.writer().println("three");
    reader.callWidget(LineReader.REDRAW_LINE);
    reader.callWidget(LineReader.REDISPLAY);
    program.shows("three\n> typed");
    assertThat(program.screen().text()).isEqualTo("one\ntwo\nthree\n> typed");
  }

  @Test
  void widgetsEditCallOtherWidgetsAndReadKeys() throws Exception {
    given(builder -> builder);
    bind(
        "\030q",
        () -> {
          reader.getBuffer().write(reader.getLastBinding().substring(1));
          reader.getBuffer().write(((org.jline.reader.impl.LineReaderImpl) reader).readCharacter());
          reader.callWidget(LineReader.BEGINNING_OF_LINE);
          reader.callWidget(LineReader.CAPITALIZE_WORD);
          reader.callWidget(LineReader.ACCEPT_LINE);
          return true;
        });
    assertThat(program.read("a😀\030qz")).isEqualTo("A😀qz");
  }

  @Test
  void keysBoundAfterTheFirstReadWorkToo() throws Exception {
    given(builder -> builder);
    program.read("first\r");
    reader.getKeyMaps().get(LineReader.MAIN).bind(new Macro("macro "), "\033OA");
    reader.getKeyMaps().get(LineReader.MAIN).bind(new Reference(LineReader.UP_HISTORY), "\024");
    assertThat(program.read("\024\001\033[A\r")).isEqualTo("macro first");
    reader.runMacro("ahead\r");
    assertThat(reader.readLine()).isEqualTo("ahead");
  }

  @Test
  void aReplacedAcceptLineRunsOnEnter() throws Exception {
    given(builder -> builder);
    Widget accept = reader.getWidgets().get(LineReader.ACCEPT_LINE);
    reader
        .getWidgets()
        .put(
            LineReader.ACCEPT_LINE,
            () -> {
              reader.getBuffer().write(";");
              return accept.apply();
            });
    assertThat(program.read("go\r")).isEqualTo("go;");
  }

  @Test
  void whatAWidgetThrowsReachesTheProgram() throws Exception {
    given(builder -> builder);
    bind(
        "\030e",
        () -> {
          throw new EndOfFileException("from a widget");
        });
    assertThatThrownBy(() -> program.read("lost\030e")).hasMessage("from a widget");
    assertThat(program.read("\020next\r")).isEqualTo("next");
  }

  @Test
  void viModeAndQueuedCommandsCarryOver() throws Exception {
    given(builder -> builder);
    reader.getKeyMaps().put(LineReader.MAIN, reader.getKeyMaps().get(LineReader.VIINS));
    assertThat(program.read("a b\0330dw\r")).isEqualTo("b");
    reader.addCommandsInBuffer(List.of("queued"));
    assertThat(reader.readLine()).isEqualTo("queued");
  }
}
