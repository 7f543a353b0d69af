package dev.caretline.completion.show;

import static dev.caretline.completion.match.CompletionVariable.COLORED_STATS;
import static dev.caretline.completion.match.CompletionVariable.MARK_DIRECTORIES;
import static dev.caretline.completion.match.CompletionVariable.VISIBLE_STATS;

import dev.caretline.completion.match.Match;
import dev.caretline.engine.Editor;
import dev.caretline.text.Graphemes;
import dev.caretline.text.Printable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** How a match looks, in a listing and in the menu alike. */
final class Labels {
  final Colours colours;

  private final Editor editor;

  Labels(Editor editor) {
    this.editor = editor;
    colours = new Colours(editor.host().environment("LS_COLORS"));
  }

  /** The sign after a file's name that tells its type. */
  String mark(Match match) {
    Path file = match.file();
    if (file == null) {
      return "";
    }
    if (VISIBLE_STATS.isOn(editor)) {
      return FileType.of(file).mark;
    }
    return MARK_DIRECTORIES.isOn(editor) && Files.isDirectory(file) ? "/" : "";
  }

  String colour(Match match) {
    Path file = match.file();
    return file != null && COLORED_STATS.isOn(editor) ? colours.of(file, match.display()) : "";
  }

  /** The columns that the widest name takes, without its mark. */
  static int widest(List<Match> matches) {
    int widest = 0;
    for (Match match : matches) {
      widest = Math.max(widest, width(match.display()));
    }
    return widest;
  }

  static boolean areDescribed(List<Match> matches) {
    for (Match match : matches) {
      if (!match.description().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  static int width(String text) {
    return Graphemes.width(Printable.of(text));
  }

  /** Text made printable, and cut with an ellipsis if it is wider than some columns. */
  static String fit(String text, int columns) {
    String shown = Printable.of(text);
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
