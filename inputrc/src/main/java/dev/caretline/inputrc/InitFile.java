package dev.caretline.inputrc;

import dev.caretline.Diagnostic;
import dev.caretline.Extension;
import dev.caretline.inputrc.load.InitFilePlugin;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * Where a reader takes the user's key bindings and variables from, in GNU Readline's syntax.
 *
 * <p>A reader on the process's own terminal uses {@link #standard} unless it is given another, and
 * any other reader uses {@link #none}. The file is read when the reader is built and again on
 * {@code re-read-init-file}. A bad line costs a diagnostic and stops nothing. One instance can
 * serve many readers. Only the library implements this.
 */
public interface InitFile extends Extension {
  /**
   * {@return the user's own file} That is the one that {@code INPUTRC} names or, without that
   * variable, the first that can be read of {@code ~/.inputrc}, on Windows {@code ~/_inputrc}, and
   * {@code /etc/inputrc}. The variables are those of the reader's terminal.
   */
  static InitFile standard() {
    return InitFilePlugin.standard();
  }

  /**
   * {@return a file of the application's choice}
   *
   * @param file the file; if it cannot be read, that is a diagnostic
   */
  static InitFile of(Path file) {
    return InitFilePlugin.of(Objects.requireNonNull(file, "file"));
  }

  /**
   * {@return an init file that is held in memory}
   *
   * @param text its lines
   */
  static InitFile ofText(String text) {
    return InitFilePlugin.ofText(Objects.requireNonNull(text, "text"));
  }

  /** {@return no init file} */
  static InitFile none() {
    return ofText("");
  }

  /** {@return the files that the latest load or check read, included ones too, in order} */
  List<Path> filesRead();

  /**
   * {@return the mistakes in the file and in those that it includes} Unlike loading, this looks
   * into both branches of every {@code $if}. It uses the process's environment and no terminal.
   */
  List<Diagnostic> check();
}
