package dev.caretline.history;

import static dev.caretline.history.Histories.texts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.history.FaultyFiles.Fault;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A history is a plain list, whatever is done to it, by whom, and however its file fails. */
class ModelTest {
  private static final List<String> TEXTS =
      List.of("a", "b", "c", "a b", "two\nlines", "#1", "", "é\\", "long ".repeat(30));

  /** What each form of file starts as, with the entries a, b and a. */
  private static final List<String> STARTS =
      List.of("a\nb\na\n", "#1\r\na\r\n#1\r\nb\r\n#1\r\na", "a\rb\ra\r", "_HiStOrY_V2_\na\nb\na\n");

  private final Logger logger = Logger.getLogger("dev.caretline");
  private final FaultyFiles files = new FaultyFiles();
  private final List<String> model = new ArrayList<>(List.of("a", "b", "a"));
  private final List<String> story = new ArrayList<>();
  @TempDir private Path folder;
  private Random random;
  private int limit;
  private boolean erases;

  static List<Integer> seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 40)).boxed().toList();
  }

  @BeforeEach
  void hushTheExpectedWarnings() {
    logger.setLevel(Level.OFF);
  }

  @AfterEach
  void restoreTheLogger() {
    logger.setLevel(null);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void twoWritersTakeTurnsOnAFileSystemThatFails(int seed) throws IOException {
    random = new Random(seed * 7919L);
    Path file = folder.resolve("history");
    String mark = seed % 5 == 0 ? "\uFEFF" : "";
    Charset charset = Charset.forName(seed % 10 == 0 ? "UTF-16LE" : "UTF-8");
    Files.writeString(file, mark + STARTS.get(random.nextInt(STARTS.size())), charset);
    limit = random.nextBoolean() ? Integer.MAX_VALUE : 3 + random.nextInt(6);
    erases = random.nextInt(4) == 0;
    List<History> writers = List.of(open(file), open(file));
    for (int turn = 0; turn < 6; turn++) {
      History history = writers.get(random.nextInt(2));
      history.reload();
      for (int step = random.nextInt(9); step >= 0; step--) {
        files.fault = random.nextInt(3) == 0 ? pick(List.of(Fault.values())) : files.fault;
        story.add(files.fault.name());
        change(history);
        assertThat(texts(history)).as("memory after %s", story).isEqualTo(model);
        if (random.nextInt(4) == 0 && saves(history)) {
          assertThat(texts(file)).as("the saved file after %s", story).isEqualTo(model);
        }
      }
      files.fault = Fault.NONE;
      saves(history); // It may tell of a removal that could not look at the file.
      history.save();
      assertThat(texts(file)).as("the file after %s", story).isEqualTo(model);
    }
  }

  /** With no reloading the two lists differ, but the file has what both have done. */
  @ParameterizedTest
  @MethodSource("seeds")
  void twoWritersThatNeverLookAtEachOtherLoseNothing(int seed) throws IOException {
    random = new Random(seed * 7919L);
    Path file = Files.writeString(folder.resolve("history"), "");
    List<History> writers =
        List.of(History.inFile(files.wrap(file)), History.inFile(files.wrap(file)));
    writers.forEach(History::size);
    Set<String> kept = new HashSet<>();
    for (int step = 0; step < 25; step++) {
      files.fault = random.nextInt(3) == 0 ? pick(List.of(Fault.values())) : files.fault;
      History history = pick(writers);
      if (history.size() == 0 || random.nextInt(3) > 0) {
        history.add("entry " + step);
        kept.add("entry " + step);
      } else {
        History.Entry entry = pick(history.entries());
        kept.remove(entry.text());
        if (random.nextBoolean()) {
          history.remove(entry);
        } else {
          history.replace(entry, "in place of " + entry.text());
          kept.add("in place of " + entry.text());
        }
      }
    }
    files.fault = Fault.NONE;
    for (History history : writers) {
      history.save();
      assertThat(texts(file)).filteredOn(texts(history)::contains).isEqualTo(texts(history));
    }
    assertThat(texts(file)).containsExactlyInAnyOrderElementsOf(kept);
  }

  private History open(Path file) {
    History history = History.inFile(files.wrap(file)).limit(limit);
    return erases ? history.eraseDuplicates() : history;
  }

  private void change(History history) {
    String text = pick(TEXTS);
    int index = random.nextInt(Math.max(1, model.size()));
    int kind = model.isEmpty() ? 0 : random.nextInt(14);
    story.add(kind + ":" + index + ":" + text);
    switch (kind) {
      case 7, 8 -> {
        assertThat(history.remove(history.entries().get(index))).isTrue();
        model.remove(index);
      }
      case 9, 10 -> {
        assertThat(history.replace(history.entries().get(index), text)).isTrue();
        model.set(index, text);
      }
      case 11 -> removeIf(history, text::equals, text::equals);
      case 12 -> removeIf(history, repeats(), repeats());
      case 13 -> {
        history.clear();
        model.clear();
      }
      default -> {
        history.add(text, Instant.ofEpochSecond(1_700_000_000 + random.nextInt(2)));
        model.removeIf(old -> erases && old.equals(text));
        model.add(text);
        model.subList(0, Math.max(0, model.size() - limit)).clear();
      }
    }
  }

  private void removeIf(History history, Predicate<String> test, Predicate<String> twin) {
    List<String> asked = new ArrayList<>();
    history.removeIf(text -> asked.add(text) && test.test(text));
    assertThat(asked).as("what the test saw after %s", story).isEqualTo(model);
    model.removeIf(twin);
  }

  private static Predicate<String> repeats() {
    Set<String> seen = new HashSet<>();
    return text -> !seen.add(text);
  }

  private static boolean saves(History history) {
    try {
      history.save();
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
