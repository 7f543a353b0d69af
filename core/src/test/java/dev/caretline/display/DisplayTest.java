package dev.caretline.display;

import static dev.caretline.testing.Edit.edit;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.Session;
import dev.caretline.spi.Size;
import dev.caretline.testing.Edit;
import dev.caretline.virtual.Screen;
import dev.caretline.virtual.VirtualTerminal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DisplayTest {
  @Test
  void wideCharacterThatDoesNotFitStartsTheNextRow() {
    edit("abcdefg あ x").size(10, 5).shows("> abcdefg", "あx").cursorAt(1, 3);
  }

  @Test
  void cursorAfterAFullRowIsOnTheNext() {
    edit("abcdefgh").size(10, 5).shows("> abcdefgh").cursorAt(1, 0);
    edit("abcdefgh RET").size(10, 5).shows("> abcdefgh", ">").cursorAt(1, 2);
  }

  @Test
  void fullLastRowScrollsTheScreenWhereverTheCursorIs() {
    edit("RET abcdefg C-a x").size(10, 2).shows("> xabcdefg").cursorAt(0, 3);
  }

  @Test
  void rowsOfOneLineStaySoftWrapped() {
    Screen screen = edit("abcdefghijklmnopqrstuvwxyz C-a M-9 C-d XY RET").size(10, 5).screen();
    assertThat(screen.lines().stream().map(String::stripTrailing))
        .containsExactly("> XYjklmnopqrstuvwxyz", ">");
  }

  @Test
  void controlCharactersAreShownAsText() {
    edit("a\033[2J\u009b\177\tb\nc|", "").shows("> a^[[2J\\233^?  b", "c");
  }

  @Test
  void promptIsShownAsItIs() {
    edit().prompt("%s ").shows("%s");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"\033[1;31mab\033[0m> ", "\001\033[1;31m\002ab\001\033[m\033]0;title\007\002> "})
  void promptColoursTakeNoRoom(String prompt) {
    edit("123456 C-a").prompt(prompt).size(10, 5).cursorAt(0, 4).styled("0:0-2 bold+fg1");
  }

  @Test
  void doubleUnderlineIsAnUnderline() {
    edit().prompt("\033[21m>\033[24m ").styled("0:0-1 underline");
  }

  @Test
  void resizeGoesByTheWidthThatTheTerminalReallyHas() {
    VirtualTerminal client = new VirtualTerminal(40, 10).setReflowing(true);
    client.out().println("above");
    Session session =
        LineReader.builder("test").session("tmux", client.size(), client.out()::writeBytes);
    session.read(Prompt.of("> ").initialText("x".repeat(60)), result -> {});
    client.setSize(50, 10);
    session.resize(new Size(25, 10));
    byte[] answers = "\033[3;13R\033[3;50R".getBytes(UTF_8);
    session.feed(answers, 0, answers.length);
    assertThat(client.screen().rows())
        .containsExactly("above", "> " + "x".repeat(48), "x".repeat(12));
  }

  @Test
  void promptMaySetTheTitle() {
    assertThat(edit().prompt("\033]0;here\007> ").screen().title()).isEqualTo("here");
  }

  @Test
  void promptLineThatFillsItsRowLeavesNoGap() {
    edit("x").prompt("0123456789\n> ").size(10, 5).shows("0123456789", "> x");
  }

  @Test
  void tallLineShowsTheRowsAroundTheCursor() {
    String text = "1\n2\n3\n4\n5\n6\n7\n8";
    Supplier<Edit> tall =
        () ->
            edit()
                .size(20, 5)
                .configured(builder -> builder.multiLine(all -> true, ""))
                .paste(text);
    tall.get().shows("4", "5", "6", "7", "8");
    Screen top =
        tall.get()
            .press("Up Up Up Up Up Up Up")
            .shows("> 1", "2", "3", "4", "5")
            .cursorAt(0, 3)
            .screen();
    assertThat(top.scrollback()).isEmpty();
    assertThat(tall.get().press("Up Up RET").screen().lines())
        .containsExactly("> 1", "2", "3", "4", "5", "6", "7", "8", ">");
  }

  @Test
  void veryLongLineIsPrintedWholeOnce() {
    String text = "0123456789日本".repeat(1200);
    List<String> lines = edit().size(16, 4).paste(text).press("C-a RET").screen().lines();
    assertThat(lines.stream().map(line -> line.replace(" ", ""))).containsExactly(">" + text, ">");
  }

  @Test
  void outputGoesBelowAllTheLines() {
    VirtualTerminal terminal = new VirtualTerminal().paste("a\nb\nc").press("C-b C-b RET");
    try (LineReader reader = LineReader.builder("test").terminal(terminal).build()) {
      assertThat(reader.readLine("> ")).isEqualTo("a\nb\nc");
    }
    terminal.out().println("OUT");
    assertThat(terminal.screen().rows()).containsExactly("> a", "b", "c", "OUT");
  }

  @Test
  void whatWasPrintedBeforeThePromptStays() {
    edit("xy C-a C-k z M-2")
        .terminal(terminal -> terminal.out().print("abc"))
        .shows("abc(arg: 2) z");
  }

  @Test
  void typingAtTheEndWritesTheKeyAlone() {
    VirtualTerminal terminal = new VirtualTerminal();
    List<String> output = new ArrayList<>();
    terminal.then(screen -> output.add(terminal.output())).press("a b c");
    terminal.then(screen -> output.add(terminal.output())).press("RET");
    try (LineReader reader = LineReader.builder("test").terminal(terminal).build()) {
      assertThat(reader.readLine("> ")).isEqualTo("abc");
    }
    assertThat(output.get(1)).isEqualTo(output.get(0) + "abc");
  }

  @Test
  void scrollsSideways() {
    Supplier<Edit> scrolling =
        () ->
            edit("abcdefghijklmnopqrstuvwxyz|", "").size(12, 5).set("horizontal-scroll-mode", "on");
    scrolling.get().shows("<wxyz").cursorAt(0, 5);
    scrolling.get().press("C-a").shows("> abcdefgh>").cursorAt(0, 2);
    scrolling.get().press("C-a M-9 C-f").shows("<fghijklmn>").cursorAt(0, 5);
  }

  @Test
  void clearDisplayEmptiesTheScrollbackToo() {
    Screen screen = edit("1 RET 2 RET 3 RET 4 M-C-l").size(10, 2).shows("> 4").screen();
    assertThat(screen.scrollback()).isEmpty();
  }

  @Test
  void emptyLineCanBeErased() {
    edit("RET a RET RET")
        .configured(LineReader.Builder::eraseEmptyLine)
        .accepts("", "a", "")
        .shows("> a", ">");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void resizingLeavesOneCopy(boolean reflowing) {
    String text = "0123456789".repeat(6);
    edit("above RET")
        .size(40, 10)
        .terminal(terminal -> terminal.setReflowing(reflowing))
        .type(text)
        .resize(15, 10)
        .then(screen -> assertThat(screen.lines()).containsExactly("> above", "> " + text))
        .resize(25, 10)
        .then(screen -> assertThat(screen.lines()).containsExactly("> above", "> " + text))
        .resize(50, 10)
        .resize(70, 10)
        .press("x")
        .shows("> above", "> " + text + "x");
  }

  @Test
  void resizingTrustsATerminalThatIsKnownToReflow() {
    String text = "x".repeat(48);
    edit("above RET")
        .size(40, 10)
        .terminal(terminal -> terminal.setReflowing(true).setType("tmux-256color"))
        .type(text)
        .resize(20, 10)
        .shows("> above", "> " + "x".repeat(18), "x".repeat(20), "x".repeat(10));
  }
}
