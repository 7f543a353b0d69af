package dev.caretline.posix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.testing.pty.Pty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Real pipes, and secrets where the reader does not have the terminal to itself. */
@EnabledOnOs(OS.LINUX)
class PlainInputTest {
  private static final String THIS_MODULE = ".*terminal-posix/(target/classes|.*main.*)";

  @Test
  void aReaderThatTimedOutAndWasClosedTakesNoByteFromAChild() {
    try (Pty pty = App.inScript("cat | \"$@\"").start()) {
      pty.await("> ").send("hand-over echo $((6*7)); head -n 1 | tr a-z A-Z\r");
      pty.await("TimedOut").await("42").send("hello\r").await("HELLO");
    }
  }

  @Test
  void aPauseInANonBlockingPipeIsNotItsEnd() {
    try (Pty pty =
        App.inScript("cat | { dd iflag=nonblock count=0 2>/dev/null; \"$@\"; }").start()) {
      pty.await("> ").send("one\r").await("got[one]").await("> ").send("two\r").await("got[two]");
      pty.send("\004").await("ended");
    }
  }

  @Test
  void aRelayedPasswordIsNotEchoed() {
    try (Pty pty = App.inScript("cat | \"$@\"").start()) {
      pty.await("> ").send("secret PT1M\r").await("hidden true").await("pw: ");
      pty.send("hunter2\r").await("2retnuh").await("> ");
      assertThat(pty.modes()).isEqualTo(pty.initialModes());
      pty.send("secret PT1M\rpiped\r").await("depip").send("secret PT1M\r").await("pw: ");
      pty.send("\003").await("the echo", () -> pty.modes().equals(pty.initialModes()));
      assertThat(pty.output()).doesNotContain("hunter2");
    }
  }

  @Test
  void withNoTerminalToReachTheApplicationLearnsThatAPasswordMayShow() {
    try (Pty pty = App.inScript("printf 'secret PT1M\\nab\\r\\n' | setsid -w \"$@\"").start()) {
      pty.await("hidden false").await("ba\r\n").await("ended");
    }
  }

  @Test
  void withNoTerminalModuleAPasswordHasItsTimeoutAndCtrlCWorks() {
    try (Pty pty = App.inScriptWithout(THIS_MODULE, "exec \"$@\"").start()) {
      pty.await("> ").send("describe\r").await("no terminal module is present");
      pty.send("secret PT0.05S\r").await("no secret").await("> ");
      pty.send("masked\r").await("pw: ").send("hunter2\003").await("Interrupted").await("> ");
      pty.send("catch it\rrun trap \"\" INT; echo $((6*7)); read x\r")
          .await("42")
          .send("\003")
          .await("caught it");
      pty.send("\r").await("> ").send("release 0\rsecret PT1M\r").await("pw: ").send("hunter2\003");
      assertThat(pty.awaitExit()).isEqualTo(130);
      assertThat(pty.modes()).isEqualTo(pty.initialModes());
      assertThat(pty.output()).doesNotContain("hunter2");
    }
  }

  @Test
  void onADumbTerminalAPasswordHasItsTimeout() {
    try (Pty pty = App.command().environment("TERM", "dumb").start()) {
      pty.await("> ").send("secret PT0.05S\r").await("no secret").await("> ");
      assertThat(pty.modes()).isEqualTo(pty.initialModes());
    }
  }

  @Test
  void afterSttyMinusEchoThePromptShowsAndNothingThatIsTyped() {
    try (Pty pty = App.inScript("stty -echo; exec \"$@\"").start()) {
      pty.await("> ")
          .send("run echo $((6*7)) # unter\033bh\0332x")
          .send("\r")
          .await("42")
          .await("> ");
      assertThat(pty.output()).doesNotContain("unter", "run", "arg");
      pty.send("run stty echo\r").await("\033[?2004l").await("> ").send("shown").await("shown");
    }
  }
}
