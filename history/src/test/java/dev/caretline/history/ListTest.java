package dev.caretline.history;

import static dev.caretline.history.Histories.texts;
import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.caretline.LineReader;
import dev.caretline.virtual.VirtualTerminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ListTest {
  private Path file;
  private History history;

  @BeforeEach
  void open(@TempDir Path folder) {
    file = folder.resolve("history");
    history = History.inFile(file);
  }

  private void add(String... texts) {
    Stream.of(texts).forEach(history::add);
  }

  private void assertHolds(String... expected) {
    assertThat(texts(history)).containsExactly(expected);
    assertThat(history.size()).isEqualTo(expected.length);
    assertThat(texts(file)).containsExactly(expected);
  }

  @Test
  void anEntryIsInTheFileBeforeTheReadReturns() {
    try (LineReader reader =
        LineReader.builder("test")
            .terminal(new VirtualTerminal(80, 24).press("a C-v RET b RET secret RET"))
            .with(history)
            .build()) {
      assertThat(reader.readLine("> ")).isEqualTo("a\rb");
      assertHolds("a\rb");
      assertThat(reader.readPassword("> ")).hasSize(6);
      assertHolds("a\rb");
    }
  }

  @Test
  void addingCanBeTurnedOff() {
    edit("a RET").with(history.autoAdd(false)).accepts("a");
    assertHolds();
  }

  @Test
  void entriesHaveNumbersAndTimesAndDoNotChange() {
    Instant before = Instant.ofEpochSecond(Instant.now().getEpochSecond());
    history.limit(2);
    add("a", "b", "c");
    List<History.Entry> entries = history.entries();
    history.clear();
    assertThat(entries).extracting(History.Entry::number).containsExactly(2, 3);
    assertThat(entries.get(0).time()).isBetween(before, Instant.now());
    assertHolds();
  }

  @Test
  void filters() {
    history.ignoreDuplicates().ignoreLeadingSpace().ignore(text -> text.contains("password"));
    add("a", "a", " b", "c", "my password", "a");
    assertThat(history.add("a")).isFalse();
    assertHolds("a", "c", "a");
  }

  @Test
  void erasesOlderDuplicates() {
    history.eraseDuplicates();
    add("a", "ab", "c", "a", "c");
    assertHolds("ab", "a", "c");
  }

  @Test
  void removesTheVeryEntryGiven() throws IOException {
    Files.writeString(file, "a\nb\na\nc\na\n");
    History.Entry middle = history.entries().get(2);
    assertThat(history.remove(middle)).isTrue();
    assertThat(history.remove(middle)).isFalse();
    assertHolds("a", "b", "c", "a");
  }

  @Test
  void removesWhatOthersWroteToo() {
    add("a", "secret 1");
    History.inFile(file).add("secret 2");
    history.removeIf(text -> text.startsWith("secret"));
    assertHolds("a");
    assertThat(file).content().doesNotContain("secret").hasLineCount(2);
  }

  @Test
  void aLargeLimitIsMetWhenTheReaderCloses() throws IOException {
    Files.writeString(file, "old\n".repeat(2000));
    edit("a RET b RET c RET").with(history.limit(2000)).accepts("a", "b", "c");
    assertThat(texts(file)).hasSize(2000).endsWith("a", "b", "c");
  }

  @Test
  void aLimitMayBeZeroButNotLess() {
    history.limit(0).add("a");
    assertHolds();
    assertThatThrownBy(() -> history.limit(-1)).hasMessageContaining("-1");
  }

  @Test
  void aLineOverTheLongestIsReportedAndLeftOut() {
    assertThat(history.add("日".repeat(6_000_000))).isFalse();
    edit("a RET").with(history).reports("16 MiB");
    assertHolds("a");
  }

  @Test
  void importsJLinesFile() throws IOException {
    Path old =
        Files.writeString(
            file.resolveSibling("jline"),
            "1700000000123:a\\nb\n1700000001000:c:\\\\d\n1700000002000: hidden\n");
    assertThat(history.ignoreLeadingSpace().importJLine(old)).isEqualTo(2);
    assertHolds("a\nb", "c:\\d");
    assertThat(history.entries().get(0).time()).isEqualTo(Instant.ofEpochSecond(1_700_000_000));
  }

  @Property(tries = 15, seed = "1")
  void behavesAsAListAcrossManyBlocks(@ForAll long seed) {
    Random random = new Random(seed);
    int limit = 1 + random.nextInt(300);
    History tested = History.inMemory().limit(limit);
    List<String> model = new ArrayList<>();
    for (int i = 0; i < 600; i++) {
      if (random.nextInt(8) > 0 || model.isEmpty()) {
        model.add(i + "\n".repeat(random.nextInt(3) * random.nextInt(200)));
        tested.add(model.get(model.size() - 1));
        model.subList(0, Math.max(0, model.size() - limit)).clear();
      } else {
        int index = random.nextInt(model.size());
        model.remove(index);
        assertThat(tested.remove(tested.entries().get(index))).isTrue();
      }
    }
    assertThat(texts(tested)).isEqualTo(model);
  }
}
