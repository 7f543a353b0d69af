package dev.caretline.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.caretline.spi.Size;
import dev.caretline.testing.pty.Command;
import dev.caretline.testing.pty.Pty;
import dev.caretline.virtual.VirtualTerminal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Plays a case to the system's GNU Readline on a pseudo-terminal. It needs Linux's /proc. */
final class Reference {
  /** Written to the terminal behind the program's output, to know that all of that has come. */
  private static final String MARKER = "<end of case>";

  private final Pty pty;
  private final Path process;

  private Reference(Pty pty) {
    this.pty = pty;
    process = Path.of("/proc", Long.toString(pty.pid()));
  }

  static Outcome play(Path program, Case played, Path folder)
      throws IOException, InterruptedException {
    played.prepare(folder);
    Path jobs = Files.writeString(folder.resolve("jobs"), folder + "\n");
    Path results = folder.resolve("results");
    Size size = played.size();
    Command command = Command.of(program.toString(), jobs.toString(), results.toString());
    command.size(size.columns(), size.rows()).directory(FileTree.in(folder));
    command.environment("HOME", "/home/probe").environment("TERM", "xterm-256color");
    try (Pty pty = command.start().awaitRawMode()) {
      Reference reference = new Reference(pty);
      reference.send("");
      for (Object keys : played.keys()) {
        if (keys instanceof Integer millis) {
          Thread.sleep(millis);
        } else {
          reference.send((String) keys);
        }
      }
      Files.writeString(reference.process.resolve("fd/1"), MARKER);
      String output = pty.await(MARKER).output();
      VirtualTerminal terminal = new VirtualTerminal(size.columns(), size.rows());
      // Terminals ignore NUL, and where the screen is not judged it may be past drawing.
      String ignored = played.expected().judges(Outcome.Aspect.SCREEN) ? "\0" : "[^\\a]";
      terminal.write(output.substring(0, output.indexOf(MARKER)).replaceAll(ignored, ""));
      pty.send(Case.REPORT_KEY.repeat(Case.REPORT_TRIES)).awaitExit();
      return Outcome.of(Files.readAllLines(results), terminal.screen());
    }
  }

  /** Sends keys, and waits until the program has read them all and sleeps. */
  private void send(String keys) {
    long wanted = bytesRead() + keys.getBytes(UTF_8).length;
    pty.send(keys).await("rest", () -> bytesRead() >= wanted && read("stat").contains(") S "));
  }

  private long bytesRead() {
    return Long.parseLong(read("io").split("\\s+", 3)[1]);
  }

  private String read(String file) {
    try {
      return Files.readString(process.resolve(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
