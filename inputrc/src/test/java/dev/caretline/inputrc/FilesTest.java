package dev.caretline.inputrc;

import static dev.caretline.testing.Edit.edit;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.testing.Edit;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilesTest {
  @TempDir Path home;

  private Path write(String name, String text) {
    try {
      return Files.writeString(home.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Edit atHome(String keys) {
    return edit(keys).terminal(terminal -> terminal.setEnvironment("HOME", home.toString()));
  }

  private Edit local(String keys) {
    return atHome(keys).terminal(terminal -> terminal.setLocal(true));
  }

  @Test
  void theUsersFileAppliesOnALocalTerminalOrWhenAskedFor() {
    write(".inputrc", "q: \"home\"");
    local("q").gives("home|").reports();
    atHome("q C-x C-r q").gives("qq|").rings(1);
    atHome("q").with(InitFile.standard()).gives("home|");
    local("q").with(InitFile.none()).gives("q|");
  }

  @ParameterizedTest
  @CsvSource({"~/other, other|, 0", "'', home|, 0", "~/missing, q|, 1"})
  void inputrcNamesTheOnlyFile(String variable, String line, int diagnostics) {
    write(".inputrc", "q: \"home\"");
    write("other", "q: \"other\"");
    Edit edit = local("q").terminal(terminal -> terminal.setEnvironment("INPUTRC", variable));
    assertThat(edit.gives(line).diagnostics()).hasSize(diagnostics);
  }

  @Test
  void theSystemsFileIsTheLastResort() {
    Path system = Path.of("/etc/inputrc");
    InitFile standard = InitFile.standard();
    atHome("").with(standard).gives("|");
    assertThat(standard.filesRead().contains(system)).isEqualTo(Files.isReadable(system));
    Path own = write(".inputrc", "");
    atHome("").with(standard).reports();
    assertThat(standard.filesRead()).containsExactly(own);
  }

  @Test
  void includesShareTheKeymapAndMayRepeat() {
    Path keys = write("my keys", "q: \"1\"\nset keymap emacs-ctlx");
    Path top =
        write("top", "$include ~/my keys\n$include  ~/my keys \n$if no\n$include ~/none\n$endif");
    InitFile file = InitFile.of(top);
    atHome("q C-x q").with(file).gives("11|").reports();
    assertThat(file.filesRead()).containsExactly(top, keys);
  }

  @Test
  void aConditionEndsWithItsFile() {
    Path open = write("open", "\n$if Bash");
    atHome("q")
        .with(InitFile.ofText("$include ~/open\nq: \"1\""))
        .gives("1|")
        .reports(open + ":2:");
  }

  @Test
  void filesInACycleAreReadOnceEach() {
    Path first = write("first", "$include ~/second\na: \"1\"");
    Path second = write("second", "b: \"2\"\n$include ~/./first");
    InitFile file = InitFile.of(first);
    atHome("ab").with(file).gives("12|").reports(second + ":2: cannot include");
    assertThat(file.filesRead()).containsExactly(first, second);
  }

  @Test
  void includesHaveALimitedDepth() {
    for (int depth = 0; depth < 20; depth++) {
      write("f" + depth, "q: \"" + depth + "\"\n$include ~/f" + (depth + 1));
    }
    atHome("q").with(InitFile.of(home.resolve("f0"))).gives("16|").reports("nested 16 deep");
  }

  @Test
  void includesCannotMultiplyWithoutEnd() {
    for (int depth = 0; depth < 12; depth++) {
      write("f" + depth, ("$include ~/f" + (depth + 1) + "\n").repeat(20));
    }
    write("f12", "");
    assertThat(atHome("").with(InitFile.of(home.resolve("f0"))).diagnostics().get(0).message())
        .contains("at most 256 files");
  }

  @Test
  void aFileHasALimitedSize() {
    String binding = "q: \"1\"\n";
    String full = binding + "#".repeat((1 << 20) - binding.length());
    edit("q").with(InitFile.of(write("full", full))).gives("1|").reports();
    edit("q").with(InitFile.of(write("over", full + "#"))).gives("q|").reports("1 MiB");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs /dev/null and /dev/zero")
  void onlyRegularFilesAreRead() {
    edit().with(InitFile.of(Path.of("/dev/null"))).reports();
    edit().with(InitFile.of(Path.of("/dev/zero"))).reports("not a regular file");
    edit().with(InitFile.of(home)).reports(home + ": cannot be read: it is not a regular file");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true, \\n", "UTF-8, false, \\r\\n", "UTF-8, false, \\r", "UTF-8, false, \\r\\r\\n",
    "UTF-16LE, true, \\r\\n", "UTF-16LE, false, \\n", "UTF-16BE, true, \\n", "UTF-16BE, false, \\n",
    "UTF-32LE, true, \\n", "UTF-32BE, true, \\n", "ISO-8859-1, false, \\n",
        "windows-1252, false, \\r\\n"
  })
  void aFileReadsTheSameHoweverItWasSaved(Charset charset, boolean mark, String lineEnd)
      throws IOException {
    String text =
        "set comment-begin §\n$if mode=emacs\n\"ñ\": \"café\"\n$endif\nC-t: insert-comment";
    String saved = (mark ? "\ufeff" : "") + text.replace("\n", lineEnd.translateEscapes());
    Path file = Files.write(home.resolve("saved"), saved.getBytes(charset));
    edit("ñ C-t").with(InitFile.of(file)).accepts("§café").reports();
  }

  @Test
  void eachLineHasItsOwnEncodingUnlessTheLocaleNamesOne() throws IOException {
    String mixed = "a: \"é\"\n" + new String("b: \"é\"".getBytes(UTF_8), ISO_8859_1);
    Path file = Files.writeString(home.resolve("mixed"), mixed, ISO_8859_1);
    edit("ab").with(InitFile.of(file)).gives("éé|");
    Charset russian = Charset.forName("KOI8-R");
    Files.writeString(file, "a: \"да\"", russian);
    edit("a")
        .terminal(terminal -> terminal.setCharset(russian))
        .with(InitFile.of(file))
        .gives("да|");
  }

  @Test
  void aCarriageReturnInAMacroIsAKey() {
    edit("q").with(InitFile.of(write("raw", "q: \"ls\r\"\n"))).accepts("ls");
  }

  @Test
  void reReadingAddsToWhatIsBound() {
    Path file = write("rc", "a: \"1\"\nb: \"2\"\nset keymap emacs-meta");
    edit("ab")
        .with(InitFile.of(file))
        .then(screen -> write("rc", "b: \"3\""))
        .press("C-x C-r ab")
        .gives("1213|")
        .rings(0)
        .reports();
  }

  @Test
  void eachEditorReReadsItsOwnFile() {
    edit("C-x C-r ab").with(InitFile.ofText("a: \"1\"")).gives("1b|").rings(0);
    edit("C-x C-r ab").with(InitFile.ofText("b: \"2\"")).gives("a2|").rings(0);
  }

  @Test
  void reReadingFromVisCommandModeEndsInInsertMode() {
    InitFile file = InitFile.ofText("set editing-mode vi\nset keymap vi\ns: re-read-init-file");
    edit("abc ESC s 0").with(file).gives("ab0|c");
  }

  @Test
  void reReadingAMissingFileRings() {
    edit("a C-x C-r").with(InitFile.of(home.resolve("no"))).gives("a|").rings(1);
  }
}
