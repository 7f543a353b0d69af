package dev.caretline.history;

import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.ReadResult;
import dev.caretline.Session;
import dev.caretline.spi.Size;
import dev.caretline.testing.pty.Command;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class MemoryTest {
  @Test
  void theLongestLinesFitInASmallHeap() throws Exception {
    List<String> options = List.of("-Xmx256m");
    Process process =
        new ProcessBuilder(Command.javaWords(options, Paster.class))
            .redirectErrorStream(true)
            .start();
    assertThat(process.getInputStream()).hasContent("fits");
  }

  /** Fills the default history with long lines, and then edits one with a long line set aside. */
  static final class Paster {
    private static final int LENGTH = 11_900_000;

    private Paster() {}

    public static void main(String[] arguments) {
      Session session = LineReader.builder("test").session("xterm", new Size(80, 24), bytes -> {});
      int[] recalled = new int[1];
      for (String letter : List.of("a", "b")) {
        session.read(Prompt.of("> "), result -> {});
        paste(session, letter);
        send(session, "ж\r");
      }
      session.read(
          Prompt.of("> "), result -> recalled[0] = ((ReadResult.Accepted) result).text().length());
      paste(session, "ж");
      send(session, "\025\031\020x\025\031\016\020\022ж\r");
      System.out.print(recalled[0] == LENGTH + 1 ? "fits" : "recalled " + recalled[0]);
    }

    private static void paste(Session session, String letter) {
      send(session, "\033[200~");
      for (int i = 0; i < LENGTH / 1000; i++) {
        send(session, letter.repeat(1000));
      }
      send(session, "\033[201~");
    }

    private static void send(Session session, String keys) {
      byte[] bytes = keys.getBytes(StandardCharsets.UTF_8);
      session.feed(bytes, 0, bytes.length);
    }
  }
}
