package dev.caretline.driver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.LineReader;
import dev.caretline.Style;
import dev.caretline.virtual.VirtualTerminal;
import java.io.PrintStream;
import java.net.URI;
import org.junit.jupiter.api.Test;

class CapturedOutputTest {
  private final VirtualTerminal terminal = new VirtualTerminal(30, 6);
  private final LineReader reader = LineReader.builder("test").terminal(terminal).build();

  @Test
  void sendsBothStreamsAboveTheLineUntilClosed() {
    PrintStream out = System.out;
    PrintStream err = System.err;
    try (reader) {
      reader.captureOutput();
      terminal
          .type("ab")
          .then(
              screen -> {
                System.out.println("é out");
                System.err.println("\033[31merr\033[2J");
              })
          .press("c RET");
      assertThat(reader.readLine("> ")).isEqualTo("abc");
      System.out.println("between");
    }
    assertThat(terminal.screen().rows()).containsExactly("é out", "err^[[2J", "> abc", "between");
    assertThat(terminal.screen().styleAt(1, 0)).isEqualTo("fg1");
    assertThat(System.out).isSameAs(out);
    assertThat(System.err).isSameAs(err);
  }

  @Test
  void showsAnUnfinishedRowAndGoesOnWithIt() {
    try (reader) {
      reader.captureOutput();
      terminal
          .type("a")
          .then(screen -> System.out.print("loading 10%"))
          .then(screen -> assertThat(screen.rows()).containsExactly("loading 10%", "> a"))
          .then(screen -> System.out.print("\rloading 99%"))
          .type("b")
          .then(screen -> assertThat(screen.rows()).containsExactly("loading 99%", "> ab"))
          .then(screen -> System.out.print(", done\r\nnext"))
          .press("RET");
      reader.readLine("> ");
    }
    assertThat(terminal.screen().rows()).containsExactly("loading 99%, done", "next", "> ab");
  }

  @Test
  void printsLinksOnPurposeAlone() {
    String link = Style.link("docs", URI.create("https://example.org/"));
    reader.printWithLinks(link + "\033]0;title\007");
    assertThat(terminal.output()).startsWith(link);
    assertThat(terminal.screen().rows()).containsExactly("docs^[]0;title^G");
    reader.printAbove(link);
    assertThat(terminal.screen().lines().get(1)).startsWith("^[]8;;");
    assertThat(Style.width(Style.BOLD.paint("日本") + link)).isEqualTo(8);
  }

  @Test
  void whatACommandPrintsShowsAtOnce() {
    reader.command(
        "own",
        (line, count) -> {
          System.out.print("working\n50%");
          assertThat(terminal.screen().rows()).containsExactly("working", "50%", "> a");
          line.replaceAll("");
          System.out.println();
          assertThat(terminal.screen().rows()).containsExactly("working", "50%");
        });
    reader.bind("\\C-o", "own");
    try (reader) {
      reader.captureOutput();
      terminal.type("a").then(screen -> {}).press("C-o b RET");
      reader.readLine("> ");
    }
    assertThat(terminal.screen().rows()).containsExactly("working", "50%", "> b");
  }
}
