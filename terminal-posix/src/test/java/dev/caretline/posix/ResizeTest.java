package dev.caretline.posix;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.caretline.testing.pty.Command;
import dev.caretline.testing.pty.Pty;
import dev.caretline.virtual.VirtualTerminal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
class ResizeTest {
  private static final String TEXT = "0123456789".repeat(5) + "abcdefghij";

  /** Shows the program's output on the emulator, which is resized along with the terminal. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void redrawsAtOnceAndLeavesOneCopy(boolean reflowing) {
    try (Pty pty = App.command().size(40, 10).start();
        VirtualTerminal window = new VirtualTerminal(40, 10).setReflowing(reflowing)) {
      window.enterRawMode("", "");
      pty.await("> ").send("above\r").await("got[above]").await("> ").send(TEXT);
      Mirror mirror = new Mirror(pty, window);
      for (int columns : new int[] {40, 25, 50}) {
        window.setSize(columns, 10);
        pty.resize(columns, 10);
        mirror.awaitRows(rows(columns));
      }
      pty.send("!\r").await("got[" + TEXT + "!]");
    }
  }

  @Test
  void inTmux(@TempDir Path directory) {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/tmux")));
    String socket = directory.resolve("socket").toString();
    Command client =
        App.under(
            "tmux",
            "-S",
            socket,
            "-f",
            "/dev/null",
            "start",
            ";",
            "set",
            "-g",
            "status",
            "off",
            ";",
            "new");
    try (Pty pty = client.size(40, 10).start()) {
      try {
        pty.await("> ").send("above\r").await("got[above]").await("> ").send(TEXT);
        String pane = run("tmux", "-S", socket, "display", "-p", "#{pane_tty}").get(0);
        for (int columns : new int[] {40, 25, 50}) {
          pty.resize(columns, 10);
          // tmux rewraps at once and may tell the program later, so the rows alone prove nothing.
          pty.await(
              "the new size",
              () -> run("stty", "-F", pane, "size").equals(List.of("10 " + columns)));
          pty.send("!").await("the key", () -> capture(socket).toString().contains("!"));
          pty.send("\177")
              .await("rows " + rows(columns), () -> capture(socket).equals(rows(columns)));
        }
      } finally {
        run("tmux", "-S", socket, "kill-server");
      }
    }
  }

  private static List<String> capture(String socket) {
    return run("tmux", "-S", socket, "capture-pane", "-p", "-S", "-");
  }

  private static List<String> run(String... command) {
    try (Pty client = Command.of(command).start()) {
      client.awaitExit();
      return client.output().strip().lines().toList();
    }
  }

  private static List<String> rows(int columns) {
    List<String> rows = new ArrayList<>(List.of("> above", "got[above]"));
    String line = "> " + TEXT;
    for (int at = 0; at < line.length(); at += columns) {
      rows.add(line.substring(at, Math.min(line.length(), at + columns)));
    }
    return rows;
  }

  /** Carries output to the emulator, and its answers back. */
  private static final class Mirror {
    private final Pty pty;
    private final VirtualTerminal window;
    private int shown;

    Mirror(Pty pty, VirtualTerminal window) {
      this.pty = pty;
      this.window = window;
    }

    void awaitRows(List<String> rows) {
      pty.await("rows " + rows, () -> update().equals(rows));
    }

    private List<String> update() {
      String output = pty.output();
      window.write(output.substring(shown));
      shown = output.length();
      byte[] answer = new byte[1];
      while (window.read(answer, 1, 0) == 1) {
        pty.send(answer);
      }
      List<String> rows = new ArrayList<>(window.screen().scrollback());
      rows.addAll(window.screen().text().strip().lines().toList());
      return rows;
    }
  }
}
