package dev.caretline.posix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.caretline.testing.pty.Pty;
import dev.caretline.testing.pty.Signal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
class SignalsTest {
  /** A shell that, unlike bash, leaves the modes as a stopped job left them. */
  private static Pty editingUnderAShell() {
    assumeTrue(Files.isExecutable(Path.of("/bin/dash")));
    Pty pty = App.under("/bin/dash", "-i", "-s").environment("PS1", "shell: ").start();
    return pty.await("shell: ").send("\"$@\"\r").await("> ").send("ab").await("ab");
  }

  @Test
  void ctrlCIsOneInterruptAndLosesNothingBehindIt() {
    try (Pty pty = App.command().start()) {
      pty.await("> ").send("read\r").await("? ").send("ab\003x\r");
      pty.await("Interrupted[text=ab] false").await("got[x]");
    }
  }

  @Test
  void theApplicationsHandlersKeepWorking() {
    try (Pty pty = App.command().start()) {
      pty.await("> ")
          .send("handle INT\rhandle TERM\rhandle WINCH\rx\r")
          .await("got[x]")
          .await("> ");
      pty.send("ab\003").await("handled INT").await("> ").send("cd").await("cd");
      pty.signal(Signal.TERM).await("handled TERM").awaitRawMode();
      pty.resize(50, 10).await("handled WINCH");
      pty.send("\002e\r").await("got[ced]").await("> ");

      pty.send("run echo $((6*7)); read x\r").await("42").signal(Signal.INT).await("handled INT");
      assertThat(pty.output().split("handled INT", -1)).hasSize(3);
    }
  }

  @Test
  void betweenReadsTheNewestOpenScopeTakesCtrlC() {
    try (Pty pty = App.command().start()) {
      pty.await("> ").send("catch outer\rcatch middle\rcatch inner\r");
      interruptWork(pty).await("caught inner").send("\r").await("worked").await("> ");
      pty.send("release 1\rrelease 1\r");
      interruptWork(pty).await("caught inner").send("\r").await("worked").await("> ");
      pty.send("release 2\r");
      interruptWork(pty).await("caught outer").send("\r").await("worked").await("> ");
      pty.send("ab\003").await("caught outer").await("> ").send("release 0\r");
      assertThat(interruptWork(pty).awaitExit()).isEqualTo(130);
      assertThat(pty.output().split("caught ", -1)).hasSize(5);
      WaysOutTest.assertRestored(pty);
    }
  }

  private static Pty interruptWork(Pty pty) {
    return pty.send("work\r").await("working").send("\003");
  }

  @Test
  void thePartingTextIsWrittenOnAStopFromOutsideAndOnSigterm() {
    try (Pty pty = editingUnderAShell()) {
      pty.send("\025part ERASED\r").await("\033[?2004l").await("> ");
      pty.send("cd" + App.SET_PARTING).await("parting is set").signalForeground(Signal.TSTP);
      pty.await("ERASED\033[?2004l").await("shell: ").send("fg\r").await("> cd");
      pty.send(App.SET_PARTING).await("parting is set").signalForeground(Signal.TERM);
      pty.await("ERASED\033[?2004l").await("shell: ");
    }
  }

  @Test
  void anIgnoredInterruptStaysIgnored() {
    try (Pty pty = App.inScript("trap '' INT TSTP; exec \"$@\"").start()) {
      pty.await("> ").send("ab\003").await("> ").send("\032").await("> ");
      pty.signal(Signal.INT).signal(Signal.TSTP).send("x\r").await("got[x]");
    }
  }

  @Test
  void ctrlBackslashPrintsTheThreadsAndEditingGoesOn() {
    try (Pty pty = App.command().start()) {
      pty.await("> ").send("ab\034").await("Full thread dump").awaitRawMode();
      pty.send("c\r").await("got[abc]");
    }
  }

  @Test
  void theUsersOwnSpecialKeysCount() {
    try (Pty pty = App.inScript("stty intr ^G erase ^O; exec \"$@\"").start()) {
      pty.await("> ").send("abc\017\r").await("got[ab]").await("> ");
      assertThat(pty.send("\007").awaitExit()).isEqualTo(130);
    }
  }

  @Test
  void ctrlZStopsAndFgRedrawsWithoutAKey() {
    try (Pty pty = editingUnderAShell()) {
      pty.send("\032").await("shell: ");
      WaysOutTest.assertRestored(pty);
      pty.resize(33, 9).send("fg\r").await("> ab").send("\002x\r").await("got[axb]");
      pty.await("> ").send("describe\r").await("columns=33, rows=9");
    }
  }

  @Test
  void soDoesAStopFromOutside() {
    try (Pty pty = editingUnderAShell()) {
      for (int i = 0; i < 2; i++) {
        pty.signalForeground(Signal.TSTP).await("shell: ");
        WaysOutTest.assertRestored(pty);
        pty.send("fg\r").await("> ab");
      }
      pty.send("\002x\r").await("got[axb]");
      assertThat(pty.output().split("> ab", -1)).hasSize(4);
    }
  }

  @Test
  void afterSigstopRawModeComesBack() {
    try (Pty pty = editingUnderAShell()) {
      pty.signalForeground(Signal.STOP).await("shell: ");
      pty.send("stty icanon echo; fg\n").await("> ab").send("\002x\r").await("got[axb]");
      pty.await("> ").send("\004").await("shell: ");
      WaysOutTest.assertRestored(pty);
    }
  }

  @Test
  void inTheBackgroundItLeavesTheTerminalAlone() {
    try (Pty pty = editingUnderAShell()) {
      pty.send("\032").await("shell: ").send("bg; wait; jobs\r").await("tty output");
      WaysOutTest.assertRestored(pty);
      pty.send("fg\r").await("> ab").send("c\r").await("got[abc]");
    }
  }

  @Test
  void aStoppedJobCanBeKilled() {
    try (Pty pty = editingUnderAShell()) {
      pty.send("\032").await("shell: ").send("kill %1; bg; wait %1; echo status $?\r");
      pty.await("status 143");
      WaysOutTest.assertRestored(pty);
    }
  }

  @Test
  void ctrlZWithNoShellToReturnToGoesOn() {
    try (Pty pty = App.command().start()) {
      pty.await("> ").send("ab").await("ab").send("\032").await("> ab");
      pty.send("c\r").await("got[abc]");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Xrs", "--limit-modules=java.base,java.logging"})
  void worksInAJvmThatGivesNoAccessToSignals(String option) {
    try (Pty pty = App.command(option).start()) {
      pty.await("> ").send("ab\002x\r").await("got[axb]").await("> ");
      assertThat(pty.send("\003").awaitExit()).isEqualTo(130);
      WaysOutTest.assertRestored(pty);
    }
  }
}
