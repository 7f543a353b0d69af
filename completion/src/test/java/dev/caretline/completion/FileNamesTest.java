package dev.caretline.completion;

import static dev.caretline.testing.Edit.edit;

import dev.caretline.LineReader;
import dev.caretline.completion.commands.CompletionPlugin;
import dev.caretline.completion.match.WordSyntax;
import dev.caretline.testing.Edit;
import dev.caretline.testing.pty.Command;
import dev.caretline.testing.pty.Pty;
import dev.caretline.virtual.VirtualTerminal;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs POSIX permissions and symbolic links")
class FileNamesTest {
  @TempDir Path root;

  private Completion files;

  @BeforeEach
  void makeFiles() throws IOException {
    touch(".hidden", "a b.txt", "it's", "run", "src/main.c", "src/main.h", "two words/x");
    Files.setPosixFilePermissions(
        root.resolve("run"), PosixFilePermissions.fromString("rwx------"));
    Files.createSymbolicLink(root.resolve("link"), Path.of("src"));
    files = Completion.of(Completer.files(root));
  }

  @ParameterizedTest
  @CsvSource({
    "s|,        TAB,     src/|",
    "s|,        TAB TAB, src/main.|",
    "sr|/x,     TAB,     src|/x",
    "./r|,      TAB,     ./run |",
    "src/../r|, TAB,     src/../run |",
    "..|,       TAB,     ../|",
    "li|,       TAB,     link|",
    "li|,       TAB TAB, link/|",
    "a|,        TAB,     a b.txt |",
    "no/such|,  TAB,     no/such|",
    "run/|,     TAB,     run/|",
    "x\0/|,     TAB,     x\0/|",
    "src/|,     M-*,     src/main.c src/main.h |",
  })
  void completes(String before, String keys, String after) {
    edit(before, keys).with(files).gives(after).reports();
  }

  @Test
  void marksFoldersAsAsked() {
    edit("s TAB").with(files).set("mark-directories", "off").gives("src|");
    edit("l TAB").with(files).set("mark-symlinked-directories", "on").gives("link/|");
  }

  @Test
  void listsNamesWithTheirTypes() {
    listing()
        .shows(
            ">",
            ".hidden    a b.txt    it's       link/      run        src/       two words/",
            ">");
    listing()
        .set("visible-stats", "on")
        .set("match-hidden-files", "off")
        .shows(">", "a b.txt    it's       link@      run*       src/       two words/", ">");
    edit(". M-?")
        .with(files)
        .set("match-hidden-files", "off")
        .shows("> .", "./       ../      .hidden", "> .");
  }

  @Test
  void coloursNamesByTheirTypesAndNothingElse() {
    listing()
        .set("colored-stats", "on")
        .terminal(t -> t.setEnvironment("LS_COLORS", "di=34:*.txt=4:ln=target:ex=m\033[2J:junk"))
        .styled(
            "1:11-18 underline", "1:33-37 fg4", "1:44-47 bold+fg2", "1:55-58 fg4", "1:66-75 fg4");
  }

  @Test
  void knowsTheHomeFolder() {
    atHome("~/r TAB").gives("~/run |");
    atHome("~/r TAB").set("expand-tilde", "on").gives(root + "/run |");
    atHome("~/src/ TAB").set("expand-tilde", "on").gives(root + "/src/main.|");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void knowsUsersOnlyOnALocalTerminal() {
    edit("~roo TAB").with(files).terminal(t -> t.setLocal(true)).gives("~root/|");
    // Unlike root's, this home folder is open to every user.
    edit("~daemon/../bi TAB").with(files).terminal(t -> t.setLocal(true)).gives("~daemon/../bin/|");
    edit("~roo TAB").with(files).gives("~roo|");
  }

  @Test
  void offersFilesUnaskedOnlyOnALocalTerminal() {
    edit(root + "/r|", "TAB").gives(root + "/r|").rings(1);
    edit(root + "/r|", "TAB").terminal(t -> t.setLocal(true)).gives(root + "/run |");
    edit(root + "/r|", "TAB").with(Completion.none()).terminal(t -> t.setLocal(true)).rings(1);
  }

  @Test
  void staysInsideARoot() throws IOException {
    Files.createSymbolicLink(root.resolve("src/up"), root);
    Completion inside = Completion.of(Completer.filesInside(root.resolve("src")));
    edit("./m TAB").with(inside).gives("./main.|");
    for (String word : List.of("../r", "up/r", root + "/r", "~/r")) {
      edit(word + "|", "TAB")
          .with(inside)
          .terminal(terminal -> terminal.setEnvironment("HOME", root.toString()))
          .gives(word + "|");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '\0',
      textBlock =
          """
          a|;          TAB;      a\\ b.txt |
          a\\ |;       TAB;      a\\ b.txt |
          x "a b|;     TAB;      x "a b.txt" |
          "a|";        TAB;      "a b.txt" |
          'i|;         TAB;      'it'\\''s' |
          i|;          TAB;      it\\'s |
          t|;          TAB TAB;  two\\ words/x |
          "t|;         TAB TAB;  "two words/x" |
          t|;          M-*;      two\\ words |
          """)
  void quotes(String before, String keys, String after) {
    edit(before, keys).with(files.withQuoting()).gives(after);
  }

  /** Here a backslash or a colon is part of a name, so folders so named stand in for Windows'. */
  @Test
  void followsWindowsDrivesAndSeparators() throws IOException {
    touch("C:/boot.ini", "C:\\/Program Files/x", "C:\\Program Files\\/java.exe");
    Completion windows = ((CompletionPlugin) files).with(WordSyntax.of(true));
    edit("C:b TAB").with(windows).gives("C:boot.ini |");
    edit("s TAB").with(windows).gives("src\\|");
    edit("./s TAB").with(windows).gives("./src/|");
    edit("C:\\P TAB TAB").with(windows.withQuoting()).gives("\"C:\\Program Files\\java.exe\" |");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void readsUtf8NamesInTheCLocale() throws Exception {
    Path folder = Files.createDirectory(Path.of(URI.create(root.toUri() + "caf%C3%A9")));
    Files.createFile(Path.of(URI.create(folder.toUri() + "%E6%97%A5.txt")));
    Command command = Command.java(InTheCLocale.class, root.toString());
    try (Pty pty = command.environment("LC_ALL", "C").start()) {
      pty.await("got caf%C3%A9/%E6%97%A5.txt%20");
    }
  }

  /** Prints what two TABs give, in ASCII. */
  static final class InTheCLocale {
    public static void main(String[] arguments) throws Exception {
      LineReader.Builder builder =
          LineReader.builder("test")
              .terminal(new VirtualTerminal().press("c TAB TAB RET"))
              .with(Completion.of(Completer.files(Path.of(arguments[0]))));
      try (LineReader reader = builder.build()) {
        System.out.println("got " + new URI(null, reader.readLine(""), null).toASCIIString());
      }
    }
  }

  private Edit listing() {
    return edit("M-?").with(files);
  }

  private Edit atHome(String keys) {
    return edit(keys)
        .with(Completion.ofFiles())
        .terminal(terminal -> terminal.setEnvironment("HOME", root.toString()));
  }

  private void touch(String... names) throws IOException {
    for (String name : names) {
      Files.createDirectories(root.resolve(name).getParent());
      Files.createFile(root.resolve(name));
    }
  }
}
