package dev.caretline.all;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.ReadResult.Accepted;
import dev.caretline.Session;
import dev.caretline.spi.Size;
import dev.caretline.testing.pty.Command;
import java.util.List;
import org.junit.jupiter.api.Test;

class SmallHeapTest {
  @Test
  void defaultsHoldInASmallHeap() throws Exception {
    // Other children do without the optimising compiler, but this one has work enough for it.
    List<String> options = List.of("-Xmx256m", "-XX:TieredStopAtLevel=4");
    Process process =
        new ProcessBuilder(Command.javaWords(options, Flood.class))
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(output.lines()).containsExactly("10485760", "11000000", "1", "11000000");
    assertThat(process.waitFor()).isZero();
  }

  /** Does the costliest things that the default limits allow, and prints each line's length. */
  static final class Flood {
    private final Session session =
        LineReader.builder("test").session("xterm", Size.DEFAULT, bytes -> {});

    public static void main(String[] arguments) {
      Flood flood = new Flood();
      flood.read();
      flood.paste("a", 10 << 20, "\r");
      flood.paste("日", 11_000_000, "\025\031\025b\177\031\025b\177\031\031\025b\177\031\r");
      flood.paste("日", 13_000_000, "x\r");
      flood.paste("0123456789\n", 1_000_000, "\020\020\025\016\016\r");
    }

    private void read() {
      session.read(
          Prompt.of("> "),
          result -> {
            System.out.println(((Accepted) result).text().length());
            read();
          });
    }

    private void paste(String character, int count, String after) {
      feed("\033[200~" + character.repeat(count % 1000));
      for (int i = 0; i < count / 1000; i++) {
        feed(character.repeat(1000));
      }
      feed("\033[201~" + after);
    }

    private void feed(String keys) {
      byte[] bytes = keys.getBytes(UTF_8);
      session.feed(bytes, 0, bytes.length);
    }
  }
}
