package dev.caretline.history;

import static dev.caretline.history.Histories.texts;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.testing.pty.Command;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Release 0.1.0 wrote each {@code .history} sample, or added to it, and listed what it then read in
 * the {@code .entries} beside it. Every later version must read the same: never change these files.
 */
class ReleasedFilesTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "new",
        "after-bash",
        "utf-8-mark-crlf",
        "utf-16le-mark-crlf",
        "utf-16be-mark-crlf",
        "utf-16le",
        "windows-1252",
        "rewritten"
      })
  void opensWholeAndSurvivesARewrite(String name) throws IOException {
    Path file = sample(name + ".history");
    List<String> expected = Files.readAllLines(sample(name + ".entries"));
    assertThat(describe(History.inFile(file))).isEqualTo(expected);
    History copy = History.inMemory();
    copy.importFile(file);
    assertThat(texts(copy)).isEqualTo(texts(file));

    History history = History.inFile(file);
    history.remove(history.entries().get(0));
    assertThat(describe(History.inFile(file))).isEqualTo(expected.subList(1, expected.size()));
  }

  @Test
  void opensWhatWasWrittenInALegacyLocale() throws IOException {
    String file = sample("latin-1-locale.history").toString();
    ProcessBuilder builder = new ProcessBuilder(Command.javaWords(List.of(), Lister.class, file));
    builder.environment().put("LC_ALL", "en_US.ISO-8859-1");
    assertThat(new String(builder.start().getInputStream().readAllBytes(), UTF_8).lines())
        .isEqualTo(Files.readAllLines(sample("latin-1-locale.entries")));
  }

  @Test
  void whatWasAddedToLibeditsFileHasNoneOfItsEscapes() throws IOException {
    assertThat(texts(sample("after-libedit.history")))
        .containsExactly("select 1", "a\\040b c", "two\nlines");
  }

  private Path sample(String name) throws IOException {
    try (InputStream in = getClass().getResourceAsStream("/release-0.1.0/" + name)) {
      return Files.write(folder.resolve(name), in.readAllBytes());
    }
  }

  static final class Lister {
    private Lister() {}

    public static void main(String[] arguments) {
      describe(History.inFile(Path.of(arguments[0]))).forEach(System.out::println);
    }
  }

  private static List<String> describe(History history) {
    return history.entries().stream()
        .map(
            entry ->
                (entry.time() == null ? "-" : "" + entry.time().getEpochSecond())
                    + entry
                        .text()
                        .chars()
                        .mapToObj(c -> c < ' ' || c > '~' ? "<%04x>".formatted(c) : "" + (char) c)
                        .collect(Collectors.joining("", " \"", "\"")))
        .toList();
  }
}
