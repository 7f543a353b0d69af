package dev.caretline.completion;

import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.caretline.Style;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an application can decide in place of the library. */
class OwnRulesTest {
  private static final Quoting SQL =
      new Quoting() {
        @Override
        public String unquote(String typed) {
          return typed.replaceAll("\"(\"?)", "$1");
        }

        @Override
        public String quote(String text, String openQuote, boolean whole) {
          boolean plain = openQuote.isEmpty() && text.matches("[a-z]*");
          return plain ? text : '"' + text.replace("\"", "\"\"") + (whole ? "\"" : "");
        }
      };

  @Test
  void keepsOrderAndDuplicatesWhenAsked() {
    Completion words = Completion.ofWords("ac", "ab", "ac", "b");
    edit("a M-*").with(words).gives("ab ac |");
    edit("a M-*").with(words.inOwnOrder()).gives("ac ab |");
    edit("a M-*").with(words.withDuplicates()).gives("ab ac ac |");
    edit("a M-*").with(words.inOwnOrder().withDuplicates()).gives("ac ab ac |");
    edit("M-*").with(Completion.of(CommandTree.of("z", "a", "m")).inOwnOrder()).gives("z a m |");
  }

  @Test
  void listsGroupsInTheOrderGivenAndWithTheirStyles() {
    Completion grouped =
        Completion.ofWords(
            Candidate.of("users").inGroup("Tables").withStyle(Style.UNDERLINE),
            Candidate.of("from").inGroup("Key\033words"),
            Candidate.of("items").inGroup("Tables"),
            "x");
    edit("M-?")
        .with(grouped)
        .shows(">", "x", "Tables", "items  users", "Key^[words", "from", ">")
        .styled("2:0-6 bold", "3:7-12 underline", "4:0-10 bold");
    edit("M-?")
        .with(grouped)
        .terminal(to -> to.setEnvironment("NO_COLOR", "1"))
        .styled("2:0-6 bold", "4:0-10 bold");
  }

  @ParameterizedTest
  @CsvSource({
    "x order b|,     TAB,             x order by |",
    "x order b|zz y, TAB,             x order by| y",
    "x group |,      TAB,             x group by |",
    "x o|zz,         TAB,             x order |zz",
    "x o|zz,         C-t C-t,         x order key |",
    "x o|zz,         C-t C-t C-t,     x order |zz",
    "x o|zz,         M-*,             x order by order key |",
  })
  void replacesItsOwnRange(String before, String keys, String after) {
    edit(before, keys)
        .with(Completion.of(OwnRulesTest::phrases))
        .bind("\\C-t", "menu-complete")
        .gives(after);
  }

  @Test
  void movesThroughRangesThatDiffer() {
    Completer mixed = word -> List.of("bar", Candidate.of("a baz").replacing(0, word.point()));
    edit("a SPC b TAB").with(Completion.of(mixed)).gives("a b|").rings(1);
    Completion menu = Completion.of(mixed).withMenu();
    edit("a SPC b TAB TAB").with(menu).gives("a baz|");
    edit("a SPC b TAB TAB TAB").with(menu).gives("a bar|");
    Completion phrases = Completion.of(OwnRulesTest::phrases).withMenu();
    edit("x o|zz y", "TAB TAB TAB").with(phrases).gives("x order key| y");
    edit("x o|zz y", "TAB TAB TAB C-g").with(phrases).gives("x o|zz y");
  }

  @Test
  void correctsAnEarlierWord() {
    Candidate fix = Candidate.of("git").replacing(0, 3).unfiltered();
    edit("gti add|", "TAB").with(Completion.ofWords(fix)).gives("git| add");
  }

  @Test
  void refusesARangeOutsideTheLine() {
    assertThatIllegalArgumentException().isThrownBy(() -> Candidate.of("a").replacing(2, 1));
    edit("a TAB")
        .with(Completion.ofWords(Candidate.of("ab").replacing(0, 9)))
        .gives("a|")
        .reports("replaces 0 to 9");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '/',
      value = {
        "x us|       / x users |",
        "x My|       / x \"My T|",
        "x \"My Ta|  / x \"My Table\" |",
        "x \"My Ta|\" y / x \"My Table\"| y",
        "x \"us|     / x \"users\" |",
        "x Up|       / x \"Up\" |",
        "x \"a\"\"|  / x \"a\"\"b\" |",
        "x SE|       / x SELECT |",
      })
  void quotesInItsOwnWay(String before, String after) {
    Completion names =
        Completion.ofWords(
            "users", "My Table", "My Tree", "Up", "a\"b", Candidate.of("SELECT").verbatim());
    edit(before, "TAB").with(names.withQuoting(SQL)).gives(after);
  }

  @Test
  void findsTheWordInItsOwnWay() {
    Completion variables =
        Completion.ofWords("$HOME").withWordStart((line, point) -> line.lastIndexOf('$', point));
    edit("a$H TAB").with(variables).gives("a$HOME |");
    edit("a TAB").with(variables).gives("a|").reports("start must be from 0 to the point");
  }

  @Test
  void addsItsOwnSuffix() {
    edit("pr TAB").with(Completion.ofWords("print").withSuffix("")).gives("print|");
    edit("pr TAB").with(Completion.ofWords("print").withQuoting().withSuffix(",")).gives("print,|");
  }

  @Test
  void namesFiles(@TempDir Path folder) throws Exception {
    Path source = Files.createDirectory(folder.resolve("source"));
    Completion places = Completion.ofWords(Candidate.of("s:main").withFile(source));
    edit("s TAB").with(places).gives("s:main" + File.separator + "|");
  }

  @Test
  void laysOutItsOwnListing() {
    Completion words = Completion.ofWords("ab", "ac");
    MatchDisplay display =
        (word, matches, columns) -> List.of(word + " " + matches + " " + columns, "\033[2J");
    edit("a M-?").with(words.withListing(display)).shows("> a", "a [ab, ac] 80", "^[[2J", "> a");
    edit("a M-?").with(words.withListing((word, matches, columns) -> List.of())).shows("> a");
    edit("a M-? b")
        .with(words.withListing((word, matches, columns) -> List.of("" + matches.get(2))))
        .shows("> ab")
        .reports("IndexOutOfBounds");
  }

  @Test
  void isToldWhatWasAskedFor() {
    List<Word.Kind> kinds = new ArrayList<>();
    Completer spy =
        word -> {
          kinds.add(word.kind());
          return List.of("ab", "ac");
        };
    edit("a TAB TAB M-? M-* C-t").with(Completion.of(spy)).bind("\\C-t", "menu-complete").reports();
    assertThat(kinds)
        .map(Enum::name)
        .containsExactly("COMPLETE", "LIST", "LIST", "INSERT_ALL", "CYCLE");
  }

  @Test
  void addsWhatUnfilteredMatchesShareInAnotherCase() {
    Completion keywords =
        Completion.ofWords(
            Candidate.of("TRANSACTION").unfiltered(), Candidate.of("TRANSFORM").unfiltered());
    edit("tr TAB").with(keywords).gives("TRANS|");
  }

  @Test
  void canBeTestedWithoutAReader() throws Exception {
    Word word = Word.of("git push --to=or");
    assertThat(List.of(word.text(), word.lead(), word.start(), word.preceding()))
        .containsExactly("or", "--to=", 14, List.of("git", "push"));
    Completer tree = CommandTree.of().with("push", Completer.words("origin", "up"));
    assertThat(tree.complete(Word.of("push o x", 6))).map(Object::toString).contains("origin");
    assertThat(Completion.of(tree).matches("push "))
        .map(String::valueOf)
        .containsExactly("origin", "up");
    Word quoted = Completion.none().withQuoting().wordAt("a 'b c", 6, Word.Kind.LIST);
    assertThat(List.of(quoted.text(), quoted.quote(), quoted.kind()))
        .containsExactly("b c", "'", Word.Kind.LIST);
  }

  private static List<Candidate> phrases(Word word) {
    int blank = word.line().indexOf(' ', word.point());
    int end = blank < 0 ? word.line().length() : blank;
    return List.of("order by", "order key", "group by").stream()
        .map(phrase -> Candidate.of(phrase).replacing(2, end))
        .toList();
  }
}
