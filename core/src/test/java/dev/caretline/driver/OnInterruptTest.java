package dev.caretline.driver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.ReadResult;
import dev.caretline.virtual.VirtualTerminal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class OnInterruptTest {
  private final List<String> calls = new ArrayList<>();
  private final VirtualTerminal terminal =
      new VirtualTerminal().setSignalAction(key -> calls.add("process"));
  private final LineReader reader = LineReader.builder("test").terminal(terminal).build();

  @Test
  void theNewestOpenScopeTakesCtrlC() {
    LineReader.Scope outer = reader.onInterrupt(() -> calls.add("outer"));
    LineReader.Scope inner = reader.onInterrupt(() -> calls.add("inner"));
    terminal.interrupt();
    inner.close();
    inner.close();
    terminal.interrupt();
    outer.close();
    terminal.interrupt();
    assertThat(calls).containsExactly("inner", "outer", "process");
  }

  @Test
  void itGetsTheSignalOfReadLineButReadSendsNone() {
    terminal.press("a C-c b C-c c RET");
    LineReader.Scope scope = reader.onInterrupt(() -> calls.add("scope"));
    assertThat(reader.read(Prompt.of("> "))).isEqualTo(new ReadResult.Interrupted("a"));
    assertThat(reader.readLine("> ")).isEqualTo("c");
    scope.close();
    assertThat(calls).containsExactly("scope");
  }
}
