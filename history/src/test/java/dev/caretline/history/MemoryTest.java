package dev.caretline.history;

import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.Limit;
import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.ReadResult;
import dev.caretline.Session;
import dev.caretline.spi.Size;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MemoryTest {
  private static final int MEBIBYTE = 1 << 20;

  private final Session session =
      LineReader.builder("test").session("xterm", new Size(80, 24), bytes -> {});

  @Test
  void theDefaultHistoryKeepsTheNewestSixteenMebibytes() {
    for (char letter = 'a'; letter <= 'e'; letter++) {
      read(letter + "x".repeat(5 * MEBIBYTE), "\r");
    }
    assertThat(read("", "\033<\r")).startsWith("c");
  }

  @Test
  void editsToEntriesRevertOldestFirstPastTheirLimit() {
    edit("Up")
        .with(Histories.of("a", "b", "c"))
        .configured(builder -> builder.limit(Limit.UNDO, 1000))
        .paste("x".repeat(150))
        .press("Up")
        .paste("y".repeat(150))
        .press("Up Down Down")
        .gives("c|");
  }

  private String read(String initialText, String keys) {
    List<ReadResult> results = new ArrayList<>();
    session.read(Prompt.of("> ").initialText(initialText), results::add);
    session.feed(keys.getBytes(StandardCharsets.UTF_8), 0, keys.length());
    return ((ReadResult.Accepted) results.get(0)).text();
  }
}
