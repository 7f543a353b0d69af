package dev.caretline.history;

import static dev.caretline.history.Histories.texts;
import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileTest {
  private Path folder;
  private Path file;

  @BeforeEach
  void choose(@TempDir Path temporary) {
    folder = temporary;
    file = folder.resolve("history");
  }

  /** Every later version must read this sample so. */
  @Test
  void opensTheFirstReleasesFormat() throws IOException {
    try (InputStream sample = getClass().getResourceAsStream("/format-1.history")) {
      Files.copy(sample, file);
    }
    assertThat(texts(file))
        .containsExactly(
            "no time",
            "printf 'a\\n'",
            "# a comment",
            "café 日本",
            "two\nlines\r\\",
            "#123",
            "",
            "\0\uD800");
    assertThat(History.inFile(file).entries())
        .extracting(History.Entry::time)
        .startsWith(null, Instant.ofEpochSecond(1_700_000_000), null);
  }

  @Test
  void writesWhatBashReads() {
    History history = History.inFile(file);
    history.add("printf 'a\\n'");
    history.add("a\nb");
    assertThat(file).content().matches("#\\d+\nprintf 'a\\\\n'\n#\\d+ escaped\na\\\\nb\n");
  }

  @Property(tries = 200, seed = "1")
  void anyStringComesBack(@ForAll("awkward") List<String> entries) throws IOException {
    Path own = Files.createTempFile("history", null);
    try {
      History history = History.inFile(own);
      entries.forEach(history::add);
      assertThat(texts(history)).isEqualTo(entries);
      assertThat(texts(own)).isEqualTo(entries);
    } finally {
      Files.delete(own);
    }
  }

  @Provide
  Arbitrary<List<String>> awkward() {
    Arbitrary<String> piece =
        Arbitraries.oneOf(
            Arbitraries.of(
                "#",
                "123",
                " escaped",
                "\\",
                "n",
                "u0041",
                "\n",
                "\r",
                "\0",
                "\uFEFF",
                "\uFFFD",
                "😀"),
            Arbitraries.integers().between(0, 0xffff).map(Character::toString));
    return piece.list().ofMaxSize(6).map(pieces -> String.join("", pieces)).list().ofMaxSize(5);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-8, false",
    "UTF-16LE, true",
    "UTF-16LE, false",
    "UTF-16BE, true",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void readsAddsToAndTrimsAFileHoweverItWasSaved(String charset, boolean marked)
      throws IOException {
    for (String saved :
        List.of(
            "#1\nold\n#2\ncafé €\n",
            "#1 \r\nold\r\n#2\r\ncafé €\r\n",
            "old\n\ncafé €",
            "old\rcafé €\r")) {
      byte[] bytes = ((marked ? "\uFEFF" : "") + saved).getBytes(Charset.forName(charset));
      Files.write(file, bytes);
      edit("C-r é C-a").with(History.inFile(file)).gives("|café €");
      History.inFile(file).add("日本\n");
      assertThat(Files.readAllBytes(file)).startsWith(bytes);
      assertThat(texts(file)).containsExactly("old", "café €", "日本\n");
      History.inFile(file).limit(3).add("new");
      assertThat(texts(file)).containsExactly("café €", "日本\n", "new");
    }
  }

  @Test
  void entriesOfAnyLengthCrossBlocks() throws IOException {
    List<String> entries =
        IntStream.range(0, 3000)
            .mapToObj(i -> i + "é".repeat(i % 1000 == 1 ? 200_000 : i % 90))
            .toList();
    Files.write(file, entries.stream().map(entry -> "#7\n" + entry).toList());
    History history = History.inFile(file);
    assertThat(texts(history)).isEqualTo(entries);
    assertThat(history.entries()).allMatch(entry -> Instant.ofEpochSecond(7).equals(entry.time()));
    edit("M-< C-s 2999 C-a").with(history).gives("|" + entries.get(2999));
  }

  @Test
  void aLineTooLongToReadCostsNoOtherAndIsNeverTrimmedAway() throws IOException {
    Files.writeString(file, "a\n" + "x".repeat(17 << 20) + "\nb\n");
    edit("c RET M-<").with(History.inFile(file).limit(3)).gives("a|").reports("left out");
    History.inFile(file).removeIf("b"::equals);
    assertThat(texts(file)).containsExactly("a", "c");
    assertThat(Files.size(file)).isGreaterThan(17 << 20);
    History.inFile(file).clear();
    assertThat(file).isEmptyFile();
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aNewFileIsPrivateAndGetsItsFolders() throws IOException {
    Path deep = folder.resolve("a/b/history");
    History.inFile(deep).add("a");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(deep)))
        .isEqualTo("rw-------");
    assertThat(deep.getParent().toFile().list()).containsExactly("history");
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void trimmingKeepsPermissionsAndALink() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), file.getFileName());
    History history = History.inFile(link).limit(1);
    history.add("a");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    history.add("b");
    assertThat(link).isSymbolicLink();
    assertThat(texts(file)).containsExactly("b");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("history", "link");
  }

  @Test
  void aFolderGivesOneDiagnostic() {
    edit("a RET b RET Up Up").with(History.inFile(folder)).gives("a|").reports("it is a folder");
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aFileWithoutPermissionIsLeftAsItIs() throws IOException {
    for (String permissions : List.of("r--------", "-w-------")) {
      Path own = Files.writeString(folder.resolve(permissions), "old\n");
      Files.setPosixFilePermissions(own, PosixFilePermissions.fromString(permissions));
      assumeFalse(Files.isReadable(own) && Files.isWritable(own), "root has every permission");
      edit("a RET b RET Up Up")
          .with(History.inFile(own).limit(2))
          .gives("a|")
          .reports("permission denied");
      assertThat(own).hasSize(4);
    }
  }

  @Test
  void whatCouldNotBeSavedIsSavedLater() throws IOException {
    History history = History.inFile(file);
    history.add("a");
    Path aside = Files.move(file, folder.resolve("aside"));
    Files.createDirectory(file);
    edit("b RET c RET").with(history).reports("cannot save the history: it is a folder");
    Files.move(aside, file, StandardCopyOption.REPLACE_EXISTING);
    history.add("d");
    assertThat(texts(file)).containsExactly("a", "b", "c", "d");
  }

  @Test
  void anInterruptedThreadSavesAndStaysInterrupted() {
    History history = History.inFile(file).limit(1);
    Thread.currentThread().interrupt();
    history.add("a");
    history.add("b");
    assertThat(Thread.interrupted()).isTrue();
    assertThat(texts(file)).containsExactly("b");
  }

  @Test
  void returnsAloneEndLinesInJLinesFormatToo() throws IOException {
    Files.writeString(file, "1700000000000:one\r1700000001000:two\\nlines\r");
    History history = History.inMemory();
    history.importJLine(file);
    assertThat(texts(history)).containsExactly("one", "two\nlines");
  }

  /** The lines are as libedit 3.1 wrote them, the second in the C locale. */
  @Test
  void libeditsFileIsReadAsWhatWasTypedAndKeepsItsForm() throws IOException {
    String start =
        "_HiStOrY_V2_\na\\134b\\011c\\012d\\^Me\ncaf\\M-C\\M-)\\040\\M-f\\M^W\\M-%\n#123\n";
    Files.writeString(file, start);
    assertThat(texts(file)).containsExactly("a\\b\tc\nd\re", "café 日", "#123");
    edit("C-r é SPC C-a").with(History.inFile(file)).gives("|café 日");
    History history = History.inFile(file);
    history.add("a \\\nb");
    assertThat(file).hasContent(start + "a\\040\\134\\012b\n");
    history.removeIf(text -> !text.startsWith("a "));
    assertThat(file).hasContent("_HiStOrY_V2_\na\\040\\134\\012b\n");
  }

  @Test
  void bashsMultiLineEntriesAreOneEachOnRequest() throws IOException {
    Files.writeString(file, "x\ny\n#1\nfor i in a\n\ndo b\ndone\n\n#2\nls\n#3\nif c\nfi");
    assertThat(texts(file)).hasSize(8);
    History history = History.inFile(file).multiLineEntries();
    assertThat(texts(history))
        .containsExactly("x", "y", "for i in a\n\ndo b\ndone", "ls", "if c\nfi");
    history.limit(3).add("new\nlines");
    assertThat(file).content().startsWith("\n#2\nls\n#3\nif c\nfi\n#");
    assertThat(texts(History.inFile(file).multiLineEntries())).isEqualTo(texts(history));
  }

  @Test
  void timesCanBeLeftOut() {
    History history = History.inFile(file).omitTimes();
    history.add("a");
    history.add("b\nc");
    assertThat(file).content().matches("a\n#\\d+ escaped\nb\\\\nc\n");
    history.remove(history.entry(2));
    assertThat(file).hasContent("a\n");
  }

  @Test
  void entriesGoToAnotherFileAndBackWithTheirTimes() throws IOException {
    History history = History.inMemory();
    history.add("a\nb", Instant.ofEpochSecond(5));
    history.add("c", Instant.MIN);
    history.exportTo(file);
    History copy = History.inMemory();
    assertThat(copy.importFile(file)).isEqualTo(2);
    assertThat(copy.entries())
        .containsExactly(
            new History.Entry(1, "a\nb", Instant.ofEpochSecond(5)),
            new History.Entry(2, "c", Instant.EPOCH));
  }
}
