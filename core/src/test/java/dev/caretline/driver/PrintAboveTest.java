package dev.caretline.driver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.LineReader;
import dev.caretline.virtual.VirtualTerminal;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PrintAboveTest {
  private final VirtualTerminal terminal = new VirtualTerminal(20, 5);
  private final LineReader.Builder builder = LineReader.builder("test").terminal(terminal);

  @Test
  void keepsTheLineBelow() {
    LineReader reader = builder.build();
    terminal
        .type("a line that wraps around")
        .press("C-a")
        .then(screen -> reader.printAbove("news"))
        .press("x RET");
    assertThat(reader.readLine("> ")).isEqualTo("xa line that wraps around");
    assertThat(terminal.screen().lines()).containsExactly("news", "> xa line that wraps around");
  }

  @Test
  void obeysColoursAlone() {
    builder.build().printAbove("\033[31ma\033[2J\007\r\nb");
    assertThat(terminal.screen().rows()).containsExactly("a^[[2J^G", "b");
    assertThat(terminal.screen().styleAt(1, 0)).isEqualTo("fg1");
    assertThat(terminal.output()).endsWith("\033[0m\r\n");
  }

  @Test
  void streamPrintsWholeLines() {
    try (PrintStream stream = builder.build().printStream()) {
      stream.print("é");
      stream.flush();
      stream.print("b\r\nc");
      assertThat(terminal.screen().rows()).containsExactly("éb");
    }
    assertThat(terminal.screen().rows()).containsExactly("éb", "c");
  }

  @Test
  void commandMayWaitForAThreadThatPrints() {
    AtomicReference<LineReader> reader = new AtomicReference<>();
    builder.command(
        "wait",
        (line, count) -> CompletableFuture.runAsync(() -> reader.get().printAbove("log")).get());
    reader.set(builder.bind("\\C-o", "wait").build());
    terminal.press("a C-o RET");
    assertThat(reader.get().readLine("> ")).isEqualTo("a");
    assertThat(terminal.screen().rows()).containsExactly("log", "> a");
  }

  @Test
  void floodLosesAndTearsNothingWhileTheUserTypes() throws Exception {
    LineReader reader = builder.build();
    Future<String> line = terminal.start(() -> reader.readLine("> "));
    List<Thread> writers = new ArrayList<>();
    for (String name : List.of("a", "b", "c", "d")) {
      writers.add(
          new Thread(() -> IntStream.range(0, 2000).forEach(i -> reader.printAbove(name + i))));
    }
    writers.forEach(Thread::start);
    terminal.press("x ".repeat(30));
    for (Thread writer : writers) {
      writer.join();
    }
    terminal.press("RET");
    assertThat(line.get()).isEqualTo("x".repeat(30));
    List<String> lines = terminal.screen().lines();
    assertThat(lines).hasSize(8001).endsWith("> " + "x".repeat(30));
    for (String name : List.of("a", "b", "c", "d")) {
      assertThat(lines.stream().filter(each -> each.startsWith(name)).toList())
          .isEqualTo(IntStream.range(0, 2000).mapToObj(i -> name + i).toList());
    }
  }
}
