package dev.caretline.inputrc.load;

import dev.caretline.Diagnostic;
import dev.caretline.engine.Editor;
import dev.caretline.host.Home;
import dev.caretline.text.TextEncoding;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One pass over an init file and those that it includes, within limits that hold for them all. */
final class InitFileReader {
  private static final int MOST_BYTES = 1 << 20;
  private static final int MOST_DEPTH = 16;
  private static final int MOST_FILES = 256;
  private static final int MOST_BINDINGS = 20_000;
  private static final int MOST_DIAGNOSTICS = 100;
  private static final int LONGEST_MESSAGE = 300;

  /** Why lines are read. */
  enum Purpose {
    LOAD,
    /** The lines that a condition leaves out are examined too. */
    CHECK,
    /** They come from the program, which may have them from a remote user. */
    CONFIGURE
  }

  private final Editor editor;
  private final Purpose purpose;

  /** Who hears of mistakes; null for the editor's listener. */
  private final @Nullable Consumer<Diagnostic> mistakes;

  private final List<Path> files = new ArrayList<>();
  private final List<Path> open = new ArrayList<>();
  private int bytesLeft = MOST_BYTES;
  private int filesLeft = MOST_FILES;
  private int bindings;
  private int diagnostics;
  private @Nullable Parser parser;

  InitFileReader(Editor editor, Purpose purpose, @Nullable Consumer<Diagnostic> mistakes) {
    this.editor = editor;
    this.purpose = purpose;
    this.mistakes = mistakes;
  }

  Editor editor() {
    return editor;
  }

  Purpose purpose() {
    return purpose;
  }

  List<Path> files() {
    return List.copyOf(files);
  }

  void readText(String text) {
    parse("(text)", text);
  }

  /** Reads a file whose name may start with {@code ~}, and tells whether it could. */
  boolean readFile(String name, boolean mustExist) {
    if (purpose == Purpose.CONFIGURE && !editor.host().isLocal()) {
      return refuse(name, "only a reader on the process's own terminal can be made to read files");
    }
    try {
      return readFile(Path.of(Home.expand(editor.host(), name)), mustExist);
    } catch (InvalidPathException e) {
      return refuse(name, "this system cannot have a file of that name");
    }
  }

  boolean readFile(Path file, boolean mustExist) {
    if (!Files.isRegularFile(file)) {
      // Reading a pipe or a device could wait for ever, or take the user's keys.
      String name = file.toString();
      if (name.equals("/dev/null") || name.equalsIgnoreCase("NUL")) {
        return true;
      }
      return Files.exists(file)
          ? refuse(name, "it is not a regular file")
          : mustExist && refuse(name, "there is no such file");
    }
    byte[] bytes;
    try {
      bytes = contents(file);
    } catch (IOException e) {
      return refuse(file.toString(), Files.isReadable(file) ? e.toString() : "permission denied");
    } catch (IllegalArgumentException e) {
      return refuse(file.toString(), String.valueOf(e.getMessage()));
    }
    if (!files.contains(file)) {
      files.add(file);
    }
    open.add(file);
    parse(file.toString(), TextEncoding.decodeAll(bytes, editor.host().charset()));
    open.remove(open.size() - 1);
    return true;
  }

  /** Counts a binding, and tells whether it is within the limit. Each costs a keymap's copy. */
  boolean admitsBinding(Parser from) {
    if (++bindings == MOST_BINDINGS + 1) {
      from.report("more than " + MOST_BINDINGS + " bindings; the rest are skipped");
    }
    return bindings <= MOST_BINDINGS;
  }

  /** Whether a further diagnostic would be passed on, and so is worth working out. */
  boolean isListening() {
    return diagnostics <= MOST_DIAGNOSTICS;
  }

  void report(String file, int line, String message) {
    if (isListening()) {
      String said =
          ++diagnostics > MOST_DIAGNOSTICS
              ? "more than " + MOST_DIAGNOSTICS + " mistakes; the rest are not reported"
              : message;
      if (said.length() > LONGEST_MESSAGE) { // what is quoted stands in the middle
        said =
            said.substring(0, LONGEST_MESSAGE / 2)
                + "..."
                + said.substring(said.length() - LONGEST_MESSAGE / 2);
      }
      Diagnostic mistake = new Diagnostic(file, line, said, null);
      if (mistakes == null) {
        editor.report(mistake);
      } else {
        mistakes.accept(mistake);
      }
    }
  }

  private byte[] contents(Path file) throws IOException {
    for (Path including : open) {
      if (Files.isSameFile(including, file)) {
        throw new IllegalArgumentException(
            "it is being read already, so the includes form a cycle");
      }
    }
    if (open.size() > MOST_DEPTH) {
      throw new IllegalArgumentException("includes may be nested " + MOST_DEPTH + " deep");
    }
    if (--filesLeft < 0) {
      throw new IllegalArgumentException("at most " + MOST_FILES + " files are read");
    }
    // The plain stream spares start-up the channel classes and their native library.
    boolean plain = file.getFileSystem().equals(FileSystems.getDefault());
    try (InputStream in = plain ? new FileInputStream(file.toFile()) : Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(bytesLeft + 1);
      if (bytes.length > bytesLeft) {
        throw new IllegalArgumentException("an init file and its includes may have 1 MiB in all");
      }
      bytesLeft -= bytes.length;
      return bytes;
    }
  }

  private void parse(String name, String text) {
    Parser including = parser;
    parser = new Parser(this, name, including == null || including.isActive());
    parser.parse(text);
    parser = including;
  }

  private boolean refuse(String name, String why) {
    if (parser == null) {
      report(name, 0, "cannot be read: " + why);
    } else {
      parser.report("cannot include " + name + ": " + why);
    }
    return false;
  }
}
