package dev.caretline.engine;

import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.Diagnostic;
import dev.caretline.Limit;
import dev.caretline.LineReader;
import dev.caretline.testing.Edit;
import dev.caretline.virtual.VirtualTerminal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
  private static Edit limited(Limit limit, int value) {
    return edit().configured(builder -> builder.limit(limit, value));
  }

  @Test
  void lineStopsGrowingWithOneDiagnostic() {
    limited(Limit.LINE, 3).type("abcde").gives("abc|").rings(2).reports("limit of 3 (Limit.LINE)");
    limited(Limit.LINE, 3).type("a").paste("bcd").press("M-9 x").gives("a|").rings(2);
  }

  @Test
  void lineThatWasCutUnseenIsDroppedIntoTheKillRing() {
    limited(Limit.LINE, 8)
        .type("rm -r /tmp/x\t\rls\r")
        .press("C-y")
        .accepts("ls")
        .gives("rm -r /t|")
        .reports("limit of 8", "cut at Limit.LINE is dropped");
    limited(Limit.LINE, 3).type("abcde").pause(200).press("RET").accepts("abc");
    limited(Limit.LINE, 3).type("abcde\177\r").accepts("ab");
  }

  @ParameterizedTest
  @ValueSource(strings = {"say 'far too long\rdrop t;\r';\r", "say 'abc\rdrop t;\r';\r"})
  void statementThatWasCutIsDroppedUntilInputPauses(String statement) {
    limited(Limit.LINE, 8)
        .configured(builder -> builder.multiLine(text -> text.endsWith(";"), ""))
        .type(statement)
        .pause(1100)
        .type("ok;\r")
        .accepts("ok;");
  }

  @Test
  void restOfARefusedPasteIsNotRun() {
    limited(Limit.PASTE, 4)
        .type("a")
        .paste("12345\nrm\n")
        .type("b")
        .gives("ab|")
        .accepts()
        .rings(1)
        .reports("Limit.PASTE");
    limited(Limit.PASTE, 4).paste("1234").gives("1234|").reports();
  }

  @Test
  void countIsCancelled() {
    limited(Limit.COUNT, 10).press("M-1 1 x").gives("x|").rings(1).reports("Limit.COUNT");
    edit("M-1 0 0 0 0 0 1 x").gives("x|").rings(1);
  }

  @Test
  void macrosThatNeverEndAreStopped() {
    edit("q z")
        .configured(builder -> builder.macro("q", "aq"))
        .gives("a".repeat(17) + "z|")
        .reports("16 deep");
    limited(Limit.MACRO, 10)
        .press("C-x ( a C-x ) M-9 9 C-x e z")
        .gives("a".repeat(11) + "z|")
        .reports("Limit.MACRO");
    limited(Limit.MACRO, 3).press("C-x ( abcde").gives("abcde|").rings(1).reports("being recorded");
  }

  @ParameterizedTest
  @ValueSource(strings = {"M-x dump-functions RET", "C-] z"})
  void macroIsChargedForPrintingAndSearching(String body) {
    limited(Limit.MACRO, 5000)
        .paste("a".repeat(1000))
        .press("C-a C-x ( " + body + " C-x ) M-1 0 0 C-x e")
        .reports("Limit.MACRO");
  }

  @Test
  void undoForgetsTheOldest() {
    limited(Limit.UNDO, 70).paste("aa").paste("bb").paste("cc").press("M-r").gives("aa|");
  }

  @Test
  void endlessEscapeSequenceTypesNothing() {
    edit("a")
        .type("\033[" + "1;".repeat(5000) + "~b")
        .gives("ab|")
        .rings(1)
        .reports("Limit.ESCAPE_SEQUENCE");
  }

  @Test
  void plainLineOverTheLimitIsSkippedWhole() {
    VirtualTerminal terminal = new VirtualTerminal().setType("dumb").type("too long\nok\n");
    List<Diagnostic> diagnostics = new ArrayList<>();
    LineReader reader =
        LineReader.builder("test")
            .terminal(terminal)
            .limit(Limit.LINE, 3)
            .diagnostics(diagnostics::add)
            .build();
    assertThat(reader.readLine("")).isEqualTo("ok");
    assertThat(diagnostics).singleElement().asString().contains("skipped");
  }
}
