package dev.caretline.agent.jline;

import dev.caretline.Span;
import dev.caretline.Style;
import java.util.ArrayList;
import java.util.List;
import org.jline.reader.Highlighter;
import org.jline.reader.LineReader;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.reader.impl.ReaderUtils;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStyle;

/** Takes the styles from the program's highlighter, and keeps the text as it is. */
final class HighlighterBridge {
  private HighlighterBridge() {}

  static List<Span> spans(ActiveRead read, String text, int point) {
    LineReaderImpl reader = read.reader();
    read.mirror(text, point);
    Highlighter highlighter = reader.getHighlighter();
    int longest =
        ReaderUtils.getInt(
            reader,
            LineReader.FEATURES_MAX_BUFFER_SIZE,
            LineReaderImpl.DEFAULT_FEATURES_MAX_BUFFER_SIZE);
    return highlighter == null
            || reader.isSet(LineReader.Option.DISABLE_HIGHLIGHTER)
            || text.length() >= longest
        ? List.of()
        : spans(highlighter.highlight(reader, text), text);
  }

  /** A highlighter may rewrite a tab or a control character; from there on nothing is styled. */
  private static List<Span> spans(AttributedString styled, String text) {
    List<Span> spans = new ArrayList<>();
    int same = 0;
    while (same < Math.min(styled.length(), text.length())
        && styled.charAt(same) == text.charAt(same)) {
      same++;
    }
    for (int start = 0, end = 0; start < same; start = end) {
      AttributedStyle style = styled.styleAt(start);
      while (end < same && styled.styleAt(end).equals(style)) {
        end++;
      }
      String ansi = new AttributedString("x", style).toAnsi();
      if (ansi.startsWith("\033[")) {
        spans.add(new Span(start, end, new Style(ansi.substring(2, ansi.indexOf('m')))));
      }
    }
    return spans;
  }
}
