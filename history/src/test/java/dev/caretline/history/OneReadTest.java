package dev.caretline.history;

import static dev.caretline.history.Histories.texts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.ReadResult;
import dev.caretline.virtual.VirtualTerminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A history that a prompt brings for its own read. */
class OneReadTest {
  private final VirtualTerminal terminal = new VirtualTerminal();
  private final History own = Histories.of("own 1", "own 2");
  private final LineReader reader = LineReader.builder("test").terminal(terminal).with(own).build();

  @Test
  void eachKeepsItsOwnPlaceAndEntries() {
    History first = Histories.of("a 1", "a 2");
    History second = Histories.of("b 1", "b 2");
    try (reader) {
      assertThat(read(own, "Up Up C-o")).isEqualTo("own 1");
      assertThat(read(first, "Up Up C-o")).isEqualTo("a 1");
      assertThat(read(second, "Up RET")).isEqualTo("b 2");
      assertThat(read(first, "RET")).isEqualTo("a 2");
      assertThat(read(own, "RET")).isEqualTo("own 2");
    }
    assertThat(texts(first)).containsExactly("a 1", "a 2", "a 1", "a 2");
    assertThat(own.size()).isEqualTo(4);
  }

  @Test
  void itsFileIsNeitherReadAgainNorTrimmedForEachRead(@TempDir Path folder) throws IOException {
    FaultyFiles files = new FaultyFiles();
    Path file = Files.writeString(folder.resolve("history"), "old\n".repeat(500));
    History guest = History.inFile(files.wrap(file)).limit(500);
    History other = History.inMemory();
    try (reader) {
      for (int i = 0; i < 10; i++) {
        read(guest, "a RET");
        read(other, "b RET");
      }
      assertThat(files.renames).hasValue(1);
      assertThat(guest.entry(-1).number()).isEqualTo(510);
    }
    assertThat(texts(file)).hasSize(500);
  }

  private String read(History history, String keys) {
    terminal.press(keys);
    return ((ReadResult.Accepted) reader.read(Prompt.of("> ").with(history))).text();
  }
}
