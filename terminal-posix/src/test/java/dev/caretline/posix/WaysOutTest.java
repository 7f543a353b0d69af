package dev.caretline.posix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.testing.pty.Command;
import dev.caretline.testing.pty.Pty;
import dev.caretline.testing.pty.Signal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** However a read ends, the terminal is left as it was found. */
@EnabledOnOs(OS.LINUX)
class WaysOutTest {
  private static final String PASTE_ON = "\033[?2004h";
  private static final String PASTE_OFF = "\033[?2004l";

  static void assertRestored(Pty pty) {
    assertThat(pty.modes()).isEqualTo(pty.initialModes());
    String output = pty.output();
    assertThat(output).contains(PASTE_ON);
    assertThat(output.lastIndexOf(PASTE_OFF)).isGreaterThan(output.lastIndexOf(PASTE_ON));
  }

  private static Pty editing(Command command, String... orders) {
    Pty pty = command.start().await("> ");
    for (String order : orders) {
      pty.send(order + "\r").await(PASTE_OFF).await("> ");
    }
    assertThat(pty.send("ab").await("ab").modes().isRaw()).isTrue();
    return pty;
  }

  @Test
  void aLineAndTheEndOfInput() {
    try (Pty pty = editing(App.command())) {
      pty.send("\025run echo $((6*7)); read x\r").await("42");
      assertRestored(pty);
      pty.send("\r").await("> ").send("\004").await("ended, flag false");
      assertThat(pty.awaitExit()).isZero();
      assertRestored(pty);
    }
  }

  @Test
  void anError() {
    try (Pty pty = editing(App.command())) {
      assertThat(pty.send(App.THROW).await("thrown on purpose").awaitExit()).isEqualTo(1);
      assertRestored(pty);
    }
  }

  @Test
  void exitFromAnotherThread() {
    try (Pty pty = editing(App.command())) {
      assertThat(pty.send(App.EXIT_FROM_ANOTHER_THREAD).awaitExit()).isEqualTo(7);
      assertRestored(pty);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"INT", "TERM", "HUP"})
  void aSignal(Signal signal) {
    try (Pty pty = editing(App.command())) {
      assertThat(pty.signal(signal).awaitExit()).isEqualTo(signal.exitStatus());
      assertRestored(pty);
      assertThat(pty.output()).doesNotContain("got[", "ended");
    }
  }

  @Test
  void aHandlerThatHaltsTheJvm() {
    try (Pty pty = editing(App.command(), "halt-on TERM")) {
      assertThat(pty.signal(Signal.TERM).awaitExit()).isEqualTo(9);
      assertRestored(pty);
    }
  }

  @Test
  void aSignalWhileOutputIsStopped() {
    try (Pty pty = editing(App.command())) {
      assertThat(pty.send("\023c").signal(Signal.TERM).awaitExit()).isEqualTo(143);
      assertThat(pty.modes()).isEqualTo(pty.initialModes());
    }
  }

  @Test
  void ctrlCEndsTheProgramBeforeItRunsOn() {
    try (Pty pty = editing(App.command(), "dawdle-at-exit")) {
      String after = pty.send("\003x\r").readThrough(PASTE_OFF);
      assertThat(pty.awaitExit()).isEqualTo(130);
      assertRestored(pty);
      assertThat(pty.output().substring(pty.output().lastIndexOf(after)))
          .doesNotContain("> ", "got[", "ended");
    }
  }

  @Test
  void ctrlCReachesTheWholeJob() {
    try (Pty pty =
        editing(App.inScript("trap 'echo the script too' INT; \"$@\"; echo status $?"))) {
      pty.send("\003").await("the script too").await("status 130");
      assertRestored(pty);
    }
  }

  @Test
  void aShutdownHookCanCloseTheReaderAndWaitForItsThread() {
    try (Pty pty = editing(App.command(), "join-at-exit")) {
      pty.send("\003").await("ended").awaitExit();
      assertRestored(pty);
    }
  }

  @Test
  void aShutdownHookCanAskAQuestion() {
    try (Pty pty = editing(App.command(), "ask-at-exit")) {
      pty.signal(Signal.TERM).await("save? ").send("es\001y\r").await("[yes]");
      assertThat(pty.awaitExit()).isEqualTo(143);
      assertRestored(pty);
    }
  }

  @Test
  void closingFromAnotherThread() {
    try (Pty pty = editing(App.command())) {
      pty.send(App.CLOSE_FROM_ANOTHER_THREAD).await("ended, flag false").awaitExit();
      assertRestored(pty);
    }
  }

  @Test
  void interruptingTheThread() {
    try (Pty pty = editing(App.command())) {
      pty.send("\025read\r").await("? ").send("cd" + App.INTERRUPT_FROM_ANOTHER_THREAD);
      pty.await("Interrupted[text=cd] true").await("> ");
      pty.send(App.INTERRUPT_FROM_ANOTHER_THREAD).await("ended, flag true").awaitExit();
      assertRestored(pty);
    }
  }

  @Test
  void aTerminalThatHasGoneIsTheEndOfInput(@TempDir Path directory) throws IOException {
    Command command = App.inScript("trap '' HUP; exec \"$@\" >out 2>&1").directory(directory);
    try (Pty pty = editing(command)) {
      pty.hangUp();
      assertThat(pty.awaitExit()).isZero();
    }
    // Half a command must not run because a connection dropped.
    assertThat(Files.readString(directory.resolve("out"))).isEqualTo("ended, flag false\n");
  }
}
