package dev.caretline.application;

import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.caretline.Command;
import dev.caretline.Diagnostic;
import dev.caretline.Limit;
import dev.caretline.Line;
import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.ReadResult;
import dev.caretline.ReadResult.Accepted;
import dev.caretline.ReadResult.EndOfInput;
import dev.caretline.ReadResult.Interrupted;
import dev.caretline.Session;
import dev.caretline.spi.Size;
import dev.caretline.testing.Edit;
import dev.caretline.virtual.Mode;
import dev.caretline.virtual.VirtualTerminal;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an application's command can do, here always on C-o. */
class CommandPowersTest {
  private static Edit with(Command command, String before, String keys) {
    return edit(before, keys).command("own", command).bind("\\C-o", "own");
  }

  private static final Command SPELL_KEY =
      (line, count) -> {
        line.message("which key?");
        line.readKey((same, key) -> same.insert(key.replace("\033", "ESC")));
      };

  @Test
  void readsAKeyUnderAMessage() {
    with(SPELL_KEY, "a|", "C-o").shows("> a", "which key?");
    with(SPELL_KEY, "a|", "C-o x").shows("> ax");
    with(SPELL_KEY, "|", "C-o").type("\033[A\017\033[15~").gives("ESC[AESC[15~|");
    with(SPELL_KEY, "|", "C-o").type("\033").pause(200).type("b").gives("ESCb|");
    with(SPELL_KEY, "|", "C-o").paste("x\ry").gives("x\ny|").accepts();
    with(SPELL_KEY, "a|", "C-o C-c").ends(new Interrupted("a"));
  }

  @Test
  void asksAQuestionWithTheEditingKeys() {
    Command ask =
        (line, count) ->
            line.ask(
                Prompt.of("name: ").timeout(Duration.ofSeconds(5)),
                (same, answer) ->
                    same.insert(
                        answer instanceof Accepted name
                            ? name.text()
                            : answer.getClass().getSimpleName()));
    with(ask, "hi |!", "C-o o b C-a B RET")
        .gives("hi Bob|!")
        .shows("> hi !", "name: Bob", "> hi Bob!")
        .accepts();
    with(ask, "a|", "C-o x C-c").gives("aInterrupted|").accepts();
    with(ask, "a|", "C-o x").pause(6000).gives("aTimedOut|").accepts();
    with(ask, "a|", "C-o x")
        .prompt(Prompt.of("> ").timeout(Duration.ofSeconds(1)))
        .pause(1500)
        .ends(new ReadResult.TimedOut("a"));
  }

  @Test
  void asksInASessionToo() {
    List<ReadResult> results = new ArrayList<>();
    Session session =
        LineReader.builder("test")
            .command(
                "own",
                (line, count) ->
                    line.ask(
                        Prompt.of("? ").mask("*"),
                        (same, answer) -> {
                          same.insert(((Accepted) answer).text());
                          same.readKey(Line::insert);
                        }))
            .bind("\\C-o", "own")
            .session("xterm", Size.DEFAULT, bytes -> {});
    session.read(Prompt.of("> "), results::add);
    byte[] keys = "a\017b\rc\r".getBytes(StandardCharsets.UTF_8);
    session.feed(keys, 0, keys.length);
    assertThat(results).containsExactly(new Accepted("abc"));
  }

  @Test
  void continuationThatThrowsCostsABell() {
    with(
            (line, count) ->
                line.readKey(
                    (same, key) -> {
                      throw new IOException("oops");
                    }),
            "a|",
            "C-o x y")
        .gives("ay|")
        .rings(1)
        .reports("own failed: java.io.IOException: oops");
  }

  @Test
  void changesBeforeAndAfterAKeyAreOneStepOfUndo() {
    with(
            (line, count) -> {
              line.insert("<");
              line.readKey((same, key) -> same.insert(key + ">"));
            },
            "|",
            "a C-o x C-_")
        .gives("a|");
    with(
            (line, count) -> {
              line.insert("1");
              line.insert("2");
              line.endUndoStep();
              line.insert("3");
              line.run("unix-line-discard", 1);
            },
            "|",
            "a C-o C-_")
        .gives("a12|");
  }

  @Test
  void usesTheRegionAndTheKillRing() {
    with((line, count) -> line.kill(line.point(), 0), "one two|", "C-w C-o x C-y")
        .gives("xone two|");
    with(
            (line, count) -> {
              line.addKill("new");
              line.insert(line.killRing().toString());
            },
            "old|",
            "C-u C-o C-y")
        .gives("[new, old]new|");
    with(
            (line, count) -> {
              line.setMark(0);
              line.setRegionActive(true);
            },
            "ab|",
            "C-o")
        .styled("0:2-4 reverse");
    with((line, count) -> line.insert(" " + line.isRegionActive()), "|", "")
        .paste("a")
        .press("C-o C-o")
        .gives("a true false|");
  }

  @Test
  void knowsThePreviousCommandAndTheMode() {
    with(
            (line, count) -> {
              line.insert(line.previousCommand() + " ");
              line.run("end-of-line", 1);
            },
            "|",
            "C-o C-o C-e C-o")
        .gives("null own end-of-line |");
    with(
            (line, count) -> {
              line.set("editing-mode", "vi");
              line.insert(line.mode());
            },
            "|",
            "C-o")
        .gives("vi-insert|");
    with((line, count) -> line.endInput(), "a|", "C-o").ends(new EndOfInput());
  }

  private static void countUp(Line line, int count) {
    line.replaceAll(Integer.toString(Integer.parseInt(line.text()) + count));
    line.useKeymap(
        Map.of("+", CommandPowersTest::countUp, "\\e[A", (same, n) -> countUp(same, 10)));
  }

  @Test
  void hasAKeymapOfItsOwn() {
    with(CommandPowersTest::countUp, "0|", "C-o + +").type("\033[Ax+").gives("13x+|");
  }

  @Test
  void wrapsABuiltInOnAllItsKeys() {
    Command confirm =
        (line, count) -> {
          if (line.text().startsWith("drop")) {
            line.readKey(
                (same, key) -> same.run(key.equals("y") ? "accept-line" : "kill-whole-line", 1));
          } else {
            line.run("accept-line", count);
          }
        };
    edit()
        .configured(builder -> builder.override("accept-line", confirm))
        .type("a\rdrop b\rndrop c\ny")
        .accepts("a", "drop c");
    edit()
        .set("editing-mode", "vi")
        .configured(builder -> builder.override("accept-line", confirm))
        .type("drop\033")
        .pause(600)
        .type("\r")
        .accepts();
    assertThatThrownBy(
            () ->
                LineReader.builder("test")
                    .terminal(new VirtualTerminal())
                    .override("nothing", confirm)
                    .build())
        .hasMessageContaining("no command is named nothing");
  }

  @Test
  void lendsTheTerminalAndDrawsAgain() {
    VirtualTerminal terminal = new VirtualTerminal();
    Command child =
        (line, count) -> {
          line.print("printed");
          line.insert(
              line.lendTerminal(
                  () -> {
                    terminal.out().println("child");
                    return terminal.modes().toString();
                  }));
          line.lendTerminal(
              () -> {
                throw new IOException("no such program");
              });
        };
    List<Diagnostic> diagnostics = new ArrayList<>();
    LineReader reader =
        LineReader.builder("test")
            .terminal(terminal)
            .diagnostics(diagnostics::add)
            .command("own", child)
            .bind("\\C-o", "own")
            .build();
    terminal
        .press("a C-o")
        .then(screen -> assertThat(terminal.modes()).contains(Mode.RAW, Mode.BRACKETED_PASTE))
        .press("RET");
    assertThat(reader.readLine("> ")).isEqualTo("a[]");
    assertThat(terminal.screen().rows()).containsExactly("printed", "child", "> a[]");
    assertThat(diagnostics).singleElement().asString().contains("no such program");
  }

  @ParameterizedTest
  @CsvSource({"true,true", "true,false", "false,true", "false,false"})
  void readsAPasswordInsideARead(boolean sameReader, boolean lent) {
    VirtualTerminal terminal = new VirtualTerminal();
    AtomicReference<LineReader> inner =
        new AtomicReference<>(LineReader.builder("inner").terminal(terminal).build());
    Callable<String> password =
        () -> new String(inner.get().readPassword(Prompt.of("pw: ").mask("*")));
    LineReader reader =
        LineReader.builder("test")
            .terminal(terminal)
            .command(
                "own",
                (line, count) -> line.insert(lent ? line.lendTerminal(password) : password.call()))
            .bind("\\C-o", "own")
            .build();
    inner.set(sameReader ? reader : inner.get());
    terminal
        .type("a\017xy\r")
        .then(
            screen -> {
              assertThat(terminal.modes()).contains(Mode.RAW, Mode.BRACKETED_PASTE);
              assertThat(screen.rows()).endsWith("pw: **", "> axy").hasSize(lent ? 2 : 3);
            })
        .press("C-_ RET");
    assertThat(reader.readLine("> ")).isEqualTo("a");
    assertThat(terminal.modes()).isEmpty();
  }

  @Test
  void promptFunctionCannotRead() {
    VirtualTerminal terminal = new VirtualTerminal();
    List<Diagnostic> diagnostics = new ArrayList<>();
    LineReader reader =
        LineReader.builder("test").terminal(terminal).diagnostics(diagnostics::add).build();
    terminal.press("a RET");
    assertThat(reader.readLine(Prompt.of(text -> reader.readLine("? ")))).isEqualTo("a");
    assertThat(diagnostics).singleElement().asString().contains("already under way");
  }

  @Test
  void commandThatRevertsAndThrowsEnds() {
    with(
            (line, count) -> {
              line.insert("x");
              line.run("revert-line", 1);
              throw new IllegalStateException("oops");
            },
            "|",
            "a C-o b")
        .gives("b|")
        .reports("oops");
  }

  @Test
  void refusedEditAfterItsGroupWasUndoneEnds() {
    edit()
        .configured(builder -> builder.limit(Limit.LINE, 10_000).limit(Limit.UNDO, 100_000))
        .type("\0336000a\025\031\033\n\033R\037\031")
        .reports("Limit.LINE");
  }
}
