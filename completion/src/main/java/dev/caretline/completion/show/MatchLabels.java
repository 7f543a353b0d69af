package dev.caretline.completion.show;

import static dev.caretline.completion.match.CompletionVariable.COLORED_STATS;
import static dev.caretline.completion.match.CompletionVariable.MARK_DIRECTORIES;
import static dev.caretline.completion.match.CompletionVariable.VISIBLE_STATS;
import static dev.caretline.settings.ColorVariable.MENU_HEADING_COLOR;

import dev.caretline.Style;
import dev.caretline.completion.Candidate;
import dev.caretline.engine.Editor;
import dev.caretline.text.Graphemes;
import dev.caretline.text.Printable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** How a match looks, in a listing and in the menu alike. */
final class MatchLabels {
  /** No screen is so wide that more of a name bears on its layout. */
  private static final int LONGEST_MEASURED = 16_384;

  final LsColours colours;

  private final Editor editor;
  private final boolean styled;

  MatchLabels(Editor editor) {
    this.editor = editor;
    colours = new LsColours(editor.host().environment("LS_COLORS"));
    String noColor = editor.host().environment("NO_COLOR");
    styled = noColor == null || noColor.isEmpty();
  }

  /** The sign after a file's name that tells its type. */
  String mark(Candidate match) {
    Path file = match.file().orElse(null);
    if (file == null) {
      return "";
    }
    if (VISIBLE_STATS.isOn(editor)) {
      return FileType.of(file).mark;
    }
    return MARK_DIRECTORIES.isOn(editor) && Files.isDirectory(file) ? "/" : "";
  }

  String heading(String group, int columns) {
    return editor.screen().palette().paint(MENU_HEADING_COLOR, fit(group, columns));
  }

  String colour(Candidate match) {
    Style own = match.style().orElse(null);
    if (own != null && styled) {
      return own.sgr();
    }
    Path file = match.file().orElse(null);
    return file != null && COLORED_STATS.isOn(editor) ? colours.of(file, match.display()) : "";
  }

  /** The columns that the widest name takes, without its mark. */
  static int widest(List<Candidate> matches) {
    int widest = 0;
    for (Candidate match : matches) {
      widest = Math.max(widest, width(match.display()));
    }
    return widest;
  }

  static boolean areDescribed(List<Candidate> matches) {
    for (Candidate match : matches) {
      if (!match.description().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  static boolean areFiles(List<Candidate> matches) {
    for (Candidate match : matches) {
      if (match.file().isPresent()) {
        return true;
      }
    }
    return false;
  }

  static int width(String text) {
    String measured = head(text);
    for (int i = 0; i < measured.length(); i++) {
      if (!Printable.isAscii(measured.charAt(i))) {
        return Graphemes.width(Printable.of(measured));
      }
    }
    return measured.length();
  }

  private static String head(String text) {
    return text.length() > LONGEST_MEASURED ? text.substring(0, LONGEST_MEASURED) : text;
  }

  /** Text made printable, and cut with an ellipsis if it is wider than some columns. */
  static String fit(String text, int columns) {
    String shown = Printable.of(head(text));
    if (Graphemes.width(shown) <= columns) {
      return shown;
    }
    String ellipsis = columns > 4 ? ".." : "";
    int end = 0;
    for (int room = columns - ellipsis.length(); ; ) {
      int next = Graphemes.next(shown, end);
      room -= Graphemes.width(shown, end, next);
      if (room < 0 || next == shown.length()) {
        return shown.substring(0, end) + ellipsis;
      }
      end = next;
    }
  }
}
