package dev.caretline.virtual;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.caretline.virtual.Screen.Position;
import dev.caretline.virtual.Screen.Run;
import java.io.PrintStream;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScreenTest {
  /** A terminal of 6 by 3 that was sent the text, in which ^ stands for ESC. */
  private static VirtualTerminal showing(String text) {
    VirtualTerminal terminal = new VirtualTerminal(6, 3);
    terminal.enterRawMode("", "");
    terminal.write(text.replace('^', '\033').translateEscapes());
    return terminal;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          abcdef                   | abcdef     | 0 | 5
          abcdefg                  | abcdef/g   | 1 | 1
          abcdef\\r\\ng            | abcdef/g   | 1 | 1
          abcdef\\bx               | abcdxf     | 0 | 5
          abcdef^[K                | abcde      | 0 | 5
          abcdef^[1mg              | abcdef/g   | 1 | 1
          ab\\nc                   | ab/  c     | 1 | 3
          a\\tb                    | a    b     | 0 | 5
          abcdeあ                  | abcde/あ   | 1 | 2
          あい^[3Dx                | ' xい'     | 0 | 2
          あい\\rx                 | x い       | 0 | 1
          abcdee^[0m\u0301         | abcdee\u0301 | 0 | 5
          🇫🇷👩‍👩‍👧x                    | 🇫🇷👩‍👩‍👧x      | 0 | 5
          abcde❤️                  | abcde/❤️   | 1 | 2
          ^[2;3Hx^[Ay^[9Bz^[9C     | '   y/  x/    z' | 2 | 5
          abcd^[2G^[2@             | a  bcd     | 0 | 1
          abcd^[2G^[2P             | ad         | 0 | 1
          abcd^[2G^[2X             | a  d       | 0 | 1
          abcd^[2D^[1K             | '   d'     | 0 | 2
          abcdefgh^[H^[C^[J        | a          | 0 | 1
          abcdefgh^[2J             | ''         | 1 | 2
          a^7bc^8x                 | axc        | 0 | 2
          ^]133;A\\7a^]8;;u^\\\\b  | ab         | 0 | 2
          """)
  void draws(String output, String rows, int row, int column) {
    Screen screen = showing(output).screen();
    assertThat(screen.text()).isEqualTo(rows.replace('/', '\n'));
    assertThat(screen.cursor()).isEqualTo(new Position(row, column));
  }

  @ParameterizedTest
  @CsvSource({
    "01;31, bold+fg1",
    "7;4;102, underline+reverse+bg10",
    "2;3;5;8;9;53, dim+italic+blink+conceal+strike+overline",
    "1;2;3;4;5;7;8;9;53;22;23;24;25;27;28;29;55, ''",
    "38;5;208;48;2;1;2;255;1, bold+fg208+bg#0102ff",
    "38:2::1:2:3;4:3, underline+fg#010203",
    "31;41;39;49, ''",
    "1;;32, fg2"
  })
  void styles(String parameters, String style) {
    assertThat(showing("^[" + parameters + "mx").screen().styleAt(0, 0)).isEqualTo(style);
  }

  @Test
  void runsCoverWideCharactersAndWrittenBlanksButNotErasedCells() {
    assertThat(showing("a^[7mあ bcde^[D^[K").screen().styles())
        .containsExactly(new Run(0, 1, 6, "reverse"), new Run(1, 0, 1, "reverse"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"^[5z", "^[?1049h", "^[4h", "^[77m", "^[38;5m", "^[-1A", "^c", "^]52;c;x^\\\\"})
  void anUnknownSequenceIsAnError(String sequence) {
    assertThatThrownBy(() -> showing("ab" + sequence))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll(sequence.translateEscapes().replace("^", "\\e"), "0 |ab");
  }

  @Test
  void anErrorThatTheWriterSwallowsFailsTheNextLook() {
    VirtualTerminal terminal = showing("");
    assertThatThrownBy(() -> terminal.write("\1")).hasMessageContaining("\\x01");
    assertThatThrownBy(terminal::screen).hasMessageContaining("\\x01");
  }

  @Test
  void rowsScrollOffAndRememberTheirWraps() {
    VirtualTerminal terminal = showing("one two\r\nabcdefgh\r\nz");
    Screen screen = terminal.screen();
    terminal.write("\033[3J");
    assertThat(screen.scrollback()).containsExactly("one tw", "o");
    assertThat(screen.lines()).containsExactly("one two", "abcdefgh", "z");
    assertThat(List.of(screen.isWrapped(0), screen.isWrapped(1))).containsExactly(true, false);
    assertThat(terminal.screen().scrollback()).isEmpty();
  }

  @Test
  void countsBellsAndKeepsModesTitleAndShape() {
    VirtualTerminal terminal = showing("\7^]0;hi\7^[?5h^[?5l^[6 q^[?2004;1h^=^[?25l");
    Screen screen = terminal.screen();
    assertThat(List.of(screen.bells(), screen.flashes(), screen.cursorShape()))
        .containsExactly(1, 1, 6);
    assertThat(screen.title()).isEqualTo("hi");
    assertThat(terminal.modes())
        .containsExactly(
            Mode.RAW,
            Mode.BRACKETED_PASTE,
            Mode.APPLICATION_KEYPAD,
            Mode.APPLICATION_CURSOR_KEYS,
            Mode.HIDDEN_CURSOR);
    terminal.write("\033[?2004;1l\033>\033[?25h");
    terminal.close();
    assertThat(terminal.modes()).isEmpty();
  }

  @Test
  void outputMaySplitAnywhere() {
    VirtualTerminal terminal = showing("");
    PrintStream out = terminal.out();
    for (byte octet : "\033[1m🌕\nb".getBytes(UTF_8)) {
      out.write(octet);
    }
    assertThat(terminal.screen().rows()).containsExactly("🌕", "b");
    assertThat(terminal.screen().styleAt(0, 1)).isEqualTo("bold");
    assertThat(terminal.bytesWritten()).isEqualTo(10);
  }

  @Test
  void showsOnlyWhatItsCharsetHas() {
    VirtualTerminal terminal = new VirtualTerminal().setCharset(ISO_8859_1);
    terminal.write("é日");
    assertThat(terminal.screen().text()).isEqualTo("é?");
    assertThat(terminal.bytesWritten()).isEqualTo(2);
  }

  @Test
  void resizingReflowsOrCrops() {
    Screen reflowed = showing("top\r\nabcdefgh\b").setSize(3, 3).screen();
    assertThat(reflowed.scrollback()).containsExactly("top");
    assertThat(reflowed.rows()).containsExactly("abc", "def", "gh");
    assertThat(reflowed.cursor()).isEqualTo(new Position(2, 1));
    Screen cropped = showing("top\r\nabあefgh").setReflowing(false).setSize(3, 3).screen();
    assertThat(cropped.rows()).containsExactly("top", "ab", "gh");
  }

  @Property(seed = "1", tries = 300)
  void reflowingGivesWhatWritingAtTheNewWidthGives(
      @ForAll @Chars({'a', 'b', 'あ', '\n'}) @StringLength(max = 30) String text,
      @ForAll @IntRange(min = 2, max = 9) int before,
      @ForAll @IntRange(min = 2, max = 9) int after) {
    VirtualTerminal resized = new VirtualTerminal(before, 40);
    VirtualTerminal direct = new VirtualTerminal(after, 40);
    resized.write(text + "x");
    resized.setSize(after, 40);
    direct.write(text + "x");
    assertThat(resized.screen().rows()).isEqualTo(direct.screen().rows());
    assertThat(resized.screen().lines()).isEqualTo((text + "x").lines().toList());
  }
}
