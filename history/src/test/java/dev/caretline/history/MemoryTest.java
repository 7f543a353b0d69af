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

  @Test
  void anEntryLongerThanALineMayBeIsPassedOver() {
    for (String keys :
        List.of("Up Up", "M-< C-n C-p", "C-r x C-e", "x PageUp C-e", "M-p x RET C-e")) {
      edit(keys)
          .with(Histories.of("x".repeat(11), "xa", "x".repeat(11), "b"))
          .configured(builder -> builder.limit(Limit.LINE, 10))
          .gives("xa|")
          .reports("Limit.LINE");
    }
  }

  @Test
  void aMacroIsChargedForWhatItsSearchesRead() {
    History history = Histories.of("z", "y".repeat(1 << 20));
    for (String search :
        List.of("\\C-rz\\C-g", "\\epz\\r", "z\\e[5~\\C-a\\C-k", "\\C-p\\C-n", "!z\\C-xe\\C-u")) {
      edit("C-t")
          .with(history)
          .bind("\\C-xe", "history-expand-line")
          .configured(builder -> builder.macro("\\C-t", search.repeat(30)))
          .reports("a macro's work");
    }
  }
}
