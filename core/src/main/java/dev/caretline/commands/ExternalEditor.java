package dev.caretline.commands;

import dev.caretline.Limit;
import dev.caretline.buffer.Buffer;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Step;
import dev.caretline.host.Host;
import dev.caretline.settings.Extra;
import dev.caretline.settings.LimitExceeded;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Has the user's own editor edit the line, in a file that only its owner can read. */
final class ExternalEditor {
  private static final boolean WINDOWS = File.separatorChar == '\\';

  private final Editor editor;
  private final Host host;
  private final String program;
  private int status;

  private ExternalEditor(Editor editor) {
    this.editor = editor;
    host = editor.host();
    program = program(host);
  }

  static Step edit(Editor editor, boolean accepts) {
    if (!editor.options().has(Extra.EXTERNAL_EDITOR)
        || !editor.host().isLocal()
        || editor.isSecret()) {
      return Step.BELL;
    }
    try {
      if (!new ExternalEditor(editor).edit()) {
        return Step.BELL;
      }
    } catch (IOException | UncheckedIOException e) {
      editor.report("the line could not be edited in a file: " + e.getMessage(), e);
      return Step.BELL;
    }
    if (accepts) {
      editor.accept();
    }
    return Step.DONE;
  }

  private static String program(Host host) {
    for (String variable : new String[] {"VISUAL", "EDITOR"}) {
      String program = host.environment(variable);
      if (program != null && !program.isBlank()) {
        return program;
      }
    }
    return WINDOWS ? "notepad" : "vi";
  }

  private boolean edit() throws IOException {
    Buffer buffer = editor.buffer();
    // The JDK gives a temporary file mode 600, or on Windows puts it in the user's own folder.
    Path file = Files.createTempFile("caretline-", editor.options().fileSuffix());
    try {
      Files.write(file, (buffer + "\n").getBytes(host.charset()));
      editor.screen().leave();
      editor.screen().flush();
      host.lendTerminal(() -> run(file));
      if (status != 0) {
        editor.report(
            program + " ended with status " + status + ", so the line is unchanged", null);
        return false;
      }
      buffer.replace(0, buffer.length(), read(file));
      return true;
    } finally {
      Files.deleteIfExists(file);
    }
  }

  /** The variable may hold arguments, so a shell reads it; the file's name is never parsed. */
  private void run(Path file) {
    ProcessBuilder builder =
        WINDOWS
            ? new ProcessBuilder("cmd", "/s", "/c", "\"" + program + " \"" + file + "\"\"")
            : new ProcessBuilder("/bin/sh", "-c", program + " \"$1\"", "sh", file.toString());
    builder.inheritIO();
    File terminal = new File("/dev/tty");
    if (!WINDOWS && canOpen(terminal)) {
      builder.redirectOutput(terminal);
    }
    try {
      status = builder.start().onExit().join().exitValue();
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  /** With standard output in a file the editor still needs the screen. */
  private static boolean canOpen(File terminal) {
    try (FileOutputStream opened = new FileOutputStream(terminal, true)) {
      return opened.getFD().valid();
    } catch (IOException e) {
      return false;
    }
  }

  private String read(Path file) throws IOException {
    int limit = editor.options().limit(Limit.LINE);
    if (Files.size(file) > 3L * limit) {
      throw new LimitExceeded("the edited file", Limit.LINE, limit);
    }
    String text = new String(Files.readAllBytes(file), host.charset()).replace("\r\n", "\n");
    int start = !text.isEmpty() && text.charAt(0) == 0xfeff ? 1 : 0;
    int end = text.length();
    while (end > start && text.charAt(end - 1) == '\n') {
      end--;
    }
    return text.substring(start, end);
  }
}
