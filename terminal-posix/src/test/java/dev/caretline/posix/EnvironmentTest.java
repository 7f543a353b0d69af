package dev.caretline.posix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.testing.pty.Command;
import dev.caretline.testing.pty.Pty;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Locales, sizes, redirection, and places where there is no terminal to be had. */
@EnabledOnOs(OS.LINUX)
class EnvironmentTest {
  @TempDir Path directory;

  @Test
  void theCLocaleMeansUtf8() {
    try (Pty pty = App.command().environment("LC_ALL", "C").start()) {
      pty.await("> ").send("é🌕").await("é🌕").send("\r").await("got[U+00E9U+1F315]");
    }
  }

  @Test
  void aLegacyCharsetIsHonoured() {
    try (Pty pty = App.command().environment("LC_CTYPE", "fr_FR.ISO-8859-15@euro").start()) {
      pty.await("> ").send(new byte[] {(byte) 0xe9, (byte) 0xa4, '\r'}).await("got[U+00E9U+20AC]");
      assertThat(new String(pty.bytes(), ISO_8859_1)).contains("> \u00e9\u00a4");
    }
  }

  @ParameterizedTest
  @CsvSource({"33, 7, 'columns=33, rows=7'", ", junk, 'columns=80, rows=24'"})
  void aSizeOfZeroFallsBack(String columns, String lines, String size) {
    Command command =
        App.command().size(0, 0).environment("COLUMNS", columns).environment("LINES", lines);
    try (Pty pty = command.start()) {
      pty.await("> ").send("describe\r").await(size);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {">out", ">out 2>&1 </dev/tty"})
  void withOutputRedirectedEditingStaysOnTheTerminal(String redirection) throws IOException {
    try (Pty pty = App.inScript("\"$@\" " + redirection).directory(directory).start()) {
      pty.await("> ").send("ab").await("ab").send("\002x\r").await("> ").send("\004").awaitExit();
    }
    assertThat(Files.readString(directory.resolve("out")))
        .isEqualTo("got[axb]\nended, flag false\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "printf 'one\\ndescribe\\ntwo' | \"$@\"",
        "printf 'one\\ndescribe\\ntwo' >in; \"$@\" <in"
      })
  void aPipeOrAFileGivesPlainLinesAndAReason(String script) {
    try (Pty pty = App.inScript(script).directory(directory).start()) {
      pty.await("got[one]").await("dumb").await("standard input is not a terminal");
      assertThat(pty.await("got[two]").await("ended").awaitExit()).isZero();
      assertThat(pty.output()).doesNotContain("\033");
    }
  }

  @Test
  void noInputEndsAtOnce() {
    try (Pty pty = App.inScript("\"$@\" </dev/null").start()) {
      assertThat(pty.await("ended").awaitExit()).isZero();
      assertThat(pty.output()).doesNotContain("got[", "\033");
    }
  }

  @Test
  void aDumbTerminalGetsNoEscapeSequence() {
    try (Pty pty = App.command().environment("TERM", "dumb").start()) {
      pty.await("> ").send("abx\177\r").await("got[ab]").await("> ").send("\004").await("ended");
      assertThat(pty.output()).doesNotContain("\033");
    }
  }

  @Test
  void aNativeLibraryThatWillNotLoadGivesPlainLinesAndAReason() {
    try (Pty pty = App.command(App.ON_JNA, "-Djna.noclasspath=true").start()) {
      assertThat(pty.readThrough("> ")).isEqualTo("> ");
      pty.send("one\rdescribe\r").await("got[one]").await("JNA cannot be loaded");
      assertThat(pty.output()).doesNotContain("\033");
    }
  }

  @ParameterizedTest
  @CsvSource({"dumb-emacs-ansi, ", "xterm-256color, '29.1,comint'"})
  void emacsShellGetsNoEscapeSequenceAndNoSecondEcho(String type, String inside) {
    Command command = App.inScript("stty -echo; exec \"$@\"");
    try (Pty pty = command.environment("TERM", type).environment("INSIDE_EMACS", inside).start()) {
      pty.await("> ").send("ab\n").await("got[ab]").await("> ");
      assertThat(pty.output()).isEqualTo("> got[ab]\r\n> ");
    }
  }

  @Test
  void jnaLeavesNothingInTheWorkingDirectoryOfAUserWithNoHome() {
    try (Pty pty = App.command(App.ON_JNA, "-Duser.home=?").directory(directory).start()) {
      pty.await("> ").send("ab\002x\r").await("got[axb]");
      assertThat(directory).isEmptyDirectory();
    }
  }

  @Test
  void worksWithNoTemporaryDirectory() {
    Command command =
        App.command(App.ON_JNA, "-Djava.io.tmpdir=" + directory.resolve("absent"))
            .environment("XDG_CACHE_HOME", directory.toString());
    try (Pty pty = command.start()) {
      pty.await("> ").send("ab\002x\r").await("got[axb]");
    }
  }

  @Test
  void jnaStartsNoProcessAndIsLeftAsTheApplicationWouldFindIt(@TempDir Path logs)
      throws IOException {
    Path log = logs.resolve("classes");
    try (Pty pty =
        App.command(App.ON_JNA, "-Djava.io.tmpdir=" + directory, "-Xlog:class+load:" + log)
            .start()) {
      pty.await("> ");
      assertThat(Files.readString(log))
          .contains("com.sun.jna.Native ")
          .doesNotContain("java.lang.ProcessBuilder ", "java.security.SecureRandom");
      assertThat(directory).isEmptyDirectory();
      pty.send("use-jna\r").await("path null").await("boot null").await("abs 4");
    }
  }
}
