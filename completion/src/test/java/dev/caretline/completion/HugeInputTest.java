package dev.caretline.completion;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.Session;
import dev.caretline.spi.Size;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** Completion in the heap that the manual promises, and so in a process of its own. */
class HugeInputTest {
  @Test
  void noLineAndNoAnswerFillsTheHeap() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String path =
        System.getProperty("jdk.module.path", "")
            + System.getProperty("path.separator")
            + System.getProperty("java.class.path");
    Process process =
        new ProcessBuilder(
                java, "-Xmx256m", "-XX:+UseSerialGC", "-cp", path, Program.class.getName())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(output.lines())
        .containsExactly(
            "a 5999990 ",
            "aaaaaaaaaa",
            "the completer failed: java.lang.IllegalStateException: more than 1000000 candidates match",
            "x",
            "the completer failed: java.lang.IllegalStateException: the matches have more than 32000000 characters",
            "y");
    assertThat(process.waitFor()).isZero();
  }

  static final class Program {
    private Program() {}

    public static void main(String[] arguments) {
      Completer count = word -> List.of("" + word.preceding().size());
      Completer operands = Completer.inOrder(Completer.files(), count).orElse(Completer.files());
      Completion tree = Completion.of(CommandTree.of("-v").withOperands(operands));
      complete(tree, "-v " + "a ".repeat(5_999_990));
      Completer all = Completer.words("ab").and(Completer.files()).orElse(CommandTree.of("b"));
      complete(Completion.of(all).withQuoting().withFuzzyMatching(), "a".repeat(11_999_990));
      Completer endless = word -> generated(Integer.MAX_VALUE, n -> "x" + n);
      complete(Completion.of(endless.and(endless).orElse(endless)), "x");
      String wide = "y".repeat(1_000_000);
      complete(Completion.of(word -> Collections.nCopies(1000, wide)), "y");
    }

    /** Prints the diagnostics, and the end of the line after a paste and a TAB. */
    private static void complete(Completion completion, String pasted) {
      try (Session session =
          LineReader.builder("test")
              .with(completion)
              .diagnostics(problem -> System.out.println(problem.message()))
              .command(
                  "print-end",
                  (line, times) ->
                      System.out.println(line.text().substring(Math.max(0, line.point() - 10))))
              .bind("\\C-t", "print-end")
              .session("xterm", Size.DEFAULT, bytes -> {})) {
        session.read(Prompt.of("> ").initialText(pasted), result -> {});
        session.feed(new byte[] {'\t', 'T' & 0x1f, 'U' & 0x1f}, 0, 3);
      }
    }

    private static List<String> generated(int size, IntFunction<String> texts) {
      return new AbstractList<>() {
        @Override
        public String get(int index) {
          return texts.apply(index);
        }

        @Override
        public int size() {
          return size;
        }
      };
    }
  }
}
