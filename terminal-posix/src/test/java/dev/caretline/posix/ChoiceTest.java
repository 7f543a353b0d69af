package dev.caretline.posix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.caretline.testing.pty.Pty;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Which of stty and JNA drives the terminal, and what many lines cost. */
@EnabledOnOs(OS.LINUX)
class ChoiceTest {
  @TempDir Path directory;

  @Test
  void startsWithNoNativeCodeAndMovesToJnaAfterManyLines() throws IOException {
    Path log = directory.resolve("classes");
    try (Pty pty = App.command(App.BY_DEFAULT, "-Xlog:class+load:" + log).start()) {
      pty.await("> ").send("describe\r").await("driver stty (/").await("> ");
      assertThat(Files.readString(log)).doesNotContain("com.sun.jna");
      pty.send("x\r".repeat(TtyChoice.READS_BEFORE_JNA) + "describe\r").await("driver JNA, since");
      pty.await("> ").send("ab\002x\r").await("got[axb]").await("> ");
      pty.send(App.CLOSE_FROM_ANOTHER_THREAD).await("ended").awaitExit();
      WaysOutTest.assertRestored(pty);
    }
  }

  @Test
  void withNoSttyItTakesJna() {
    try (Pty pty = App.command(App.BY_DEFAULT, "-Dcaretline.stty=/absent").start()) {
      pty.await("> ").send("escribe\001d\r").await("driver JNA, since there is no /absent.");
    }
  }

  @Test
  void whenSttyFailsItMovesToJna() throws IOException {
    String stty = sttyThatFirst("test \"$1\" = -g || exit 1");
    try (Pty pty = App.command(App.BY_DEFAULT, stty).start()) {
      pty.await("> ").send("escribe\001d\r").await("driver JNA, since stty failed.");
    }
  }

  /** As {@code su -c} leaves it: no controlling terminal, and a device that is another's. */
  @Test
  void aTerminalThatCannotBeOpenedAgainIsEditedWithNoJnaToo() {
    String script =
        "chmod 0 $(tty); test $(id -u) != 0 ||"
            + " set -- setpriv --inh-caps=-all --bounding-set=-dac_override,-dac_read_search \"$@\";"
            + " setsid -w \"$@\"";
    assumeFalse("jna".equals(System.getProperty("caretline.posix")));
    try (Pty pty = App.inScriptWithout(".*/jna-[^/]*", script).start()) {
      pty.await("> ").send("ab\002x\r").await("got[axb]").await("> ");
      pty.send("run head -c 6 | tr a-z A-Z\r")
          .await("cooked", () -> pty.modes().equals(pty.initialModes()));
      pty.send("hello\r").await("HELLO").await("> ").send("\004").await("ended").awaitExit();
      WaysOutTest.assertRestored(pty);
    }
  }

  /** The option that puts a line of script in front of each run of stty. */
  private String sttyThatFirst(String script) throws IOException {
    Path stty =
        Files.writeString(
            directory.resolve("stty"), "#!/bin/sh\n" + script + "\nexec stty \"$@\"\n");
    assertThat(stty.toFile().setExecutable(true)).isTrue();
    return "-Dcaretline.stty=" + stty;
  }

  @Test
  void aMistakeInThePropertyIsNamed() {
    try (Pty pty = App.command("-Dcaretline.posix=jni").start()) {
      pty.await("> ").send("describe\r").await("-Dcaretline.posix is stty or jna, not jni");
    }
  }

  @Test
  void withNoJnaABurstOfLinesTakesFewProcessesAndLosesNothing() throws IOException {
    Path runs = directory.resolve("runs");
    String stty = sttyThatFirst("echo >>" + runs);
    String path = App.classPathWithout(".*/jna-[^/]*");
    String lines = IntStream.range(0, 2000).mapToObj(n -> n + "\r").collect(Collectors.joining());
    String longLine = "y".repeat(9000);
    try (Pty pty = App.command(App.BY_DEFAULT, "-cp", path, stty).start()) {
      pty.await("> ").send(lines + "cooked\rrun head -c 6 | tr a-z A-Z\rhello\r");
      pty.send("a\r" + longLine + "\rdescribe\r");
      IntStream.range(0, 2000).forEach(n -> pty.await("got[" + n + "]"));
      pty.await("cooked true").await("HELLO").await("got[" + longLine + "]");
      pty.await("driver stty, since JNA is not present").await("> ");
      assertThat(pty.send("ab\002x\r").await("got[axb]").await("> ").send("\004").awaitExit())
          .isZero();
      WaysOutTest.assertRestored(pty);
    }
    assertThat(Files.readAllLines(runs)).hasSizeLessThan(400);
  }

  @Test
  void theEndOfFileKeyBehindABurstEndsTheInput() {
    try (Pty pty = App.command(App.ON_STTY).start()) {
      pty.await("> ").send("0123456789\r".repeat(600) + "\004").await("ended");
      assertThat(pty.output().split("got\\[0123456789]", -1)).hasSize(601);
    }
  }
}
