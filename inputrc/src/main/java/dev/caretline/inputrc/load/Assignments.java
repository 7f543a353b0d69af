package dev.caretline.inputrc.load;

import dev.caretline.engine.Editor;
import dev.caretline.settings.EditingMode;
import dev.caretline.settings.KeymapName;
import dev.caretline.settings.Variable;
import java.util.Locale;

/** The lines that start with {@code set}. */
final class Assignments {
  private Assignments() {}

  /** Takes what follows the {@code set}. */
  static void obey(Parser parser, String text) {
    String name = LineParts.firstWord(text);
    if (name.isEmpty()) {
      throw new IllegalArgumentException("set needs a variable's name and a value");
    }
    Editor editor = parser.editor();
    Variable variable = editor.registry().variable(name);
    if (variable == null) {
      UnknownNames.reportVariable(parser, name);
      return;
    }
    String written = LineParts.afterFirstWord(text);
    String value =
        variable.kind() == Variable.Kind.SWITCH
            ? onOrOff(parser, name, written)
            : unquoted(parser, written);
    EditingMode mode = editor.mode();
    KeymapName target = editor.settings().target();
    try {
      variable.assign(editor.settings(), value);
    } catch (IllegalArgumentException e) {
      String hint = value.indexOf('#') > 0 ? " (the comment counts as part of the value)" : "";
      throw new IllegalArgumentException(e.getMessage() + hint, e);
    }
    if (variable.kind() == Variable.Kind.NUMBER && !startsWithNumber(value)) {
      parser.report(
          name
              + " takes a number; \""
              + value
              + "\" counts as "
              + variable.value(editor.settings()));
    }
    if (!parser.isActive()) { // a check has tried the value out, and later tests must not see that
      editor.setMode(mode);
      editor.settings().setTarget(target);
    }
  }

  private static String onOrOff(Parser parser, String name, String written) {
    String word = LineParts.firstWord(written);
    switch (word.toLowerCase(Locale.ROOT)) {
      case "", "on", "1", "off", "0", "no", "false" -> {}
      default -> parser.report(name + " is on or off; " + word + " counts as off");
    }
    return word;
  }

  /** What double quotes enclose or, without them, all the rest of the line. */
  private static String unquoted(Parser parser, String written) {
    if (!written.startsWith("\"")) {
      return written;
    }
    int close = LineParts.closingQuote(written, 0);
    String rest = LineParts.from(written, close + 1);
    if (!LineParts.isEmptyOrComment(rest)) {
      parser.report("the text after the closing quote is ignored: " + rest);
    }
    return written.substring(1, close);
  }

  private static boolean startsWithNumber(String value) {
    int at = value.startsWith("-") || value.startsWith("+") ? 1 : 0;
    return at < value.length() && value.charAt(at) >= '0' && value.charAt(at) <= '9';
  }
}
