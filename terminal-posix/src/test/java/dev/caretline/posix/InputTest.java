package dev.caretline.posix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.caretline.testing.pty.Pty;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(OS.LINUX)
class InputTest {
  @Test
  void changingModesDiscardsNothing() {
    try (Pty pty = App.command().start()) {
      pty.send("early\r").await("got[early]").await("> ");
      pty.send("a\rb\rc\r").await("got[a]").await("got[b]").await("got[c]");
    }
  }

  @Test
  void takesNoKeyFromAChild() {
    try (Pty pty = App.command().start()) {
      pty.await("> ").send("run head -c 6 | tr a-z A-Z\rhello\r").await("HELLO").await("> ");
      pty.send("time-out echo $((6*7)); head -n 1 | tr q Q\r").await("TimedOut").await("42");
      pty.send("q\r").await("Q").await("> ").send("x\r").await("got[x]");
    }
  }

  @Test
  void takesNoKeyFromAChildAfterAFlood() {
    String keys = "k".repeat(1900);
    try (Pty pty = App.command().start()) {
      pty.await("> ").send("run head -c 1900 | tr k K" + " ".repeat(50_000) + "\r" + keys);
      pty.await("K".repeat(1900)).await("> ");
    }
  }

  @Test
  void dropsAnUnboundKeyWhole() {
    try (Pty pty = App.command().start()) {
      pty.await("> ").send("a\033[15~b\r").await("got[ab]");
    }
  }

  @Test
  void takesPastesLargerThanTheTerminalHolds() {
    String text = "some words ".repeat(5_000);
    try (Pty pty = App.command().start()) {
      pty.await("> ").send(text + "\r").await("got[" + text + "]").await("> ");
      pty.send("\033[200~" + text + "\033[201~\rnext\r").await("got[" + text).await("got[next]");
    }
  }

  @Test
  void worksOnATerminalLeftNonBlocking() {
    // dd sets the flag on the open file that it shares with the others, and leaves it set.
    String script = "dd iflag=nonblock count=0 2>/dev/null; exec \"$@\" >/dev/null";
    try (Pty pty = App.inScript(script).start()) {
      pty.await("> ").send("\033[200~" + "x".repeat(200_000) + "END\033[201~\r\004");
      assertThat(pty.awaitExit()).isZero();
      assertThat(pty.output().chars().filter(c -> c == 'x').count()).isBetween(200_000L, 210_000L);
    }
  }

  @Test
  void anIdlePromptOnSttySleepsInOneThreadAndKeepsNoProcess() {
    try (Pty pty = App.command(App.ON_STTY).start()) {
      pty.await("> ").send("a").await("a");
      Path tasks = Path.of("/proc", Long.toString(pty.pid()), "task");
      assumeTrue(Files.isReadable(tasks.resolve(pty.pid() + "/wchan")), "the kernel does not tell");
      pty.await(
          "one thread in read", () -> having(tasks, "wchan", "wait_woken|n_tty_read").size() == 1);
      pty.await("no thread of ours", () -> having(tasks, "comm", "caretline").isEmpty());
      assertThat(ProcessHandle.of(pty.pid()).orElseThrow().children()).isEmpty();
    }
  }

  @Test
  void anIdlePromptOnJnaSleepsInOneThreadWithNoTimeout() throws IOException {
    try (Pty pty = App.command(App.ON_JNA).start()) {
      pty.await("> ").send("a").await("a");
      Path tasks = Path.of("/proc", Long.toString(pty.pid()), "task");
      assumeTrue(Files.isReadable(tasks.resolve(pty.pid() + "/wchan")), "the kernel does not tell");
      pty.await("one thread in select", () -> selecting(tasks).size() == 1);
      // The call's number and arguments, of which the fifth points to the timeout.
      String[] call = Files.readString(selecting(tasks).get(0).resolve("syscall")).split(" ", -1);
      assertThat(call[5]).isEqualTo("0x0");
      pty.await("no thread of ours", () -> having(tasks, "comm", "caretline").isEmpty());
    }
  }

  private static List<Path> selecting(Path tasks) {
    return having(tasks, "wchan", ".*(select|poll_schedule).*");
  }

  private static List<Path> having(Path tasks, String file, String start) {
    List<Path> found = new ArrayList<>();
    for (File task : tasks.toFile().listFiles()) {
      try {
        if (Files.readString(task.toPath().resolve(file)).matches("(?s)(" + start + ").*")) {
          found.add(task.toPath());
        }
      } catch (IOException ended) {
        // A thread that has ended is not one of them.
      }
    }
    return found;
  }
}
