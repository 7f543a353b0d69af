package dev.caretline.testing.pty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(OS.LINUX)
class PtyTest {
  @Test
  void theTerminalControlsTheProgram() {
    try (Pty pty = Command.of("sh", "-c", "stty size </dev/tty; exec cat").size(30, 7).start()) {
      pty.await("7 30").send("\003");
      assertThat(pty.awaitExit()).isEqualTo(Signal.INT.exitStatus());
    }
  }

  @Test
  void showsTheModesAndCarriesMoreThanTheTerminalHolds() {
    try (Pty pty = Command.of("sh", "-c", "stty raw -echo; exec cat").start()) {
      assertThat(pty.initialModes().isRaw()).isFalse();
      String text = "é".repeat(100_000) + ".";
      assertThat(pty.awaitRawMode().send(text).readThrough(".")).isEqualTo(text);
    }
  }

  @Test
  void waitingForWhatNeverComesFailsWithTheOutput() {
    try (Pty pty = Command.of("sh", "-c", "echo this; exit 3").start()) {
      assertThatThrownBy(() -> pty.await("that")).hasMessageContainingAll("status 3", "this");
    }
  }
}
