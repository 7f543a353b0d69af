package dev.caretline;

import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.caretline.testing.Edit;
import dev.caretline.virtual.VirtualTerminal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class CustomCommandTest {
  private static Edit with(Command command, String before, String keys) {
    return edit(before, keys).command("mine", command).bind("\\C-xq", "mine");
  }

  @Test
  void getsTheCountAndTheKeys() {
    Command tell =
        (line, count) ->
            line.insert(count + " " + line.hasCount() + " " + line.keys().substring(1));
    with(tell, "|", "C-x q").gives("1 false q|");
    with(tell, "|", "M-- M-2 C-x q").gives("-12 true q|");
  }

  @Test
  void itsChangesAreOneStepOfUndo() {
    Command quote =
        (line, count) -> {
          line.replace(0, 0, "'");
          line.replaceAll(line.text().toUpperCase(Locale.ROOT) + "'");
        };
    with(quote, "|", "ab C-x q").gives("'AB'|");
    with(quote, "|", "ab C-x q C-_").gives("|ab");
    with((line, count) -> line.setPoint(0), "|", "ab C-x q C-_").gives("|");
  }

  @Test
  void movesPointAndMarkToWholeCharacters() {
    Command move =
        (line, count) -> {
          line.setMark(line.point());
          line.setPoint(2);
          line.insert("<" + line.mark() + ">");
        };
    with(move, "a🌕b|", "C-x q").gives("a<4>|🌕b");
  }

  @Test
  void acceptsPushesInputRingsAndRunsOthers() {
    with((line, count) -> line.accept(), "a|", "C-x q").accepts("a");
    with((line, count) -> line.pushInput("x\001y\rz"), "a|", "C-x q").accepts("yax").gives("z|");
    with((line, count) -> line.bell(), "|", "C-x q").rings(1);
    with((line, count) -> line.run("backward-word", 2), "a b c|", "C-x q").gives("a |b c");
    with((line, count) -> line.run("character-search", 1), "|a-b", "C-x q -").gives("a|-b");
  }

  @Test
  void oneThatThrowsLeavesEverythingUsable() {
    Command broken =
        (line, count) -> {
          line.insert("x");
          throw new IOException("disk on fire");
        };
    with(broken, "a|", "C-x q C-_ b RET")
        .accepts("ab")
        .rings(1)
        .reports("mine failed: java.io.IOException: disk on fire");
    with((line, count) -> line.setPoint(9), "a|", "C-x q").gives("a|").reports("IndexOutOfBounds");
    with((line, count) -> line.run("mine", 1), "a|", "C-x q b")
        .gives("ab|")
        .reports("StackOverflow");
    with((line, count) -> line.run("nope", 1), "|", "C-x q").reports("no command is named nope");
  }

  @Test
  void oneThatThrowsAcceptsNothing() {
    with(
            (line, count) -> {
              line.accept();
              line.setPoint(9);
            },
            "a|",
            "C-x q")
        .accepts()
        .gives("a|");
  }

  @Test
  void winsOverTheTerminalsOwnCharacter() {
    edit("a b|", "C-w").bind("\\C-w", "beginning-of-line").gives("|a b");
  }

  @Test
  void anErrorEndsTheReadWithTheTerminalRestored() {
    VirtualTerminal terminal = new VirtualTerminal().press("a C-o b RET");
    LineReader.Builder builder =
        LineReader.builder("test").terminal(terminal).bind("\\C-o", "fail");
    builder.command(
        "fail",
        (line, count) -> {
          throw new InternalError("fatal");
        });
    try (LineReader reader = builder.build()) {
      assertThatThrownBy(() -> reader.readLine("> ")).hasMessage("fatal");
      assertThat(terminal.modes()).isEmpty();
      assertThat(reader.readLine("> ")).isEqualTo("b");
    }
  }

  @Test
  void lineIsValidOnlyInItsCommand() {
    List<Line> kept = new ArrayList<>();
    with((line, count) -> kept.add(line), "|", "C-x q").rings(0);
    assertThatThrownBy(() -> kept.get(0).text()).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void winsOverALibraryCommandOfItsName() {
    edit("C-o")
        .command("yank", (line, count) -> line.insert("mine"))
        .bind("\\C-o", "yank")
        .gives("mine|");
  }

  @Test
  void keysCanBeUnboundAndBoundToMacros() {
    edit("ab|", "C-a q")
        .configured(builder -> builder.unbind("\\C-a").unbind("q"))
        .gives("ab|")
        .rings(2);
    edit("F1").configured(builder -> builder.macro("\\eOP", "help\\r")).accepts("help");
  }

  @Test
  void builderNamesEachMistake() {
    Supplier<LineReader.Builder> builder =
        () -> LineReader.builder("test").terminal(new VirtualTerminal());
    assertThatThrownBy(() -> builder.get().bind("x", "nope").build()).hasMessageContaining("nope");
    assertThatThrownBy(() -> builder.get().set("nope", "on").build()).hasMessageContaining("nope");
    assertThatThrownBy(() -> builder.get().set("editing-mode", "ed").build())
        .hasMessageContaining("emacs or vi");
    assertThatThrownBy(() -> builder.get().bind("nope", "x", "yank"))
        .hasMessageContaining("keymap");
    assertThatThrownBy(() -> builder.get().bind("C-x", "yank")).hasMessageContaining("\\C-x");
    assertThatThrownBy(() -> builder.get().set("enable-keypad", "true").build())
        .hasMessageContaining("on or off");
    assertThatThrownBy(() -> builder.get().set("keyseq-timeout", "long").build())
        .hasMessageContaining("a number");
    assertThatThrownBy(() -> builder.get().bind("", "yank")).hasMessageContaining("1 to 256");
    assertThatThrownBy(() -> builder.get().limit(Limit.LINE, 0)).hasMessageContaining("LINE");
    assertThatThrownBy(() -> builder.get().with(new Extension() {}).build())
        .hasMessageContaining("not one of");
  }
}
