package dev.caretline.inputrc.load;

import dev.caretline.engine.Editor;
import dev.caretline.settings.CoreVariable;
import dev.caretline.settings.Variable;

/** The tests of {@code $if}. */
final class Conditions {
  /** Readline 8.2, as it counts: ten times the major version, plus the minor. */
  private static final int VERSION = 82;

  private Conditions() {}

  static boolean namesApplication(Editor editor, String test) {
    return !test.isEmpty() && LineParts.firstWord(test).equalsIgnoreCase(editor.options().name());
  }

  /** Throws {@link IllegalArgumentException} for a test that can never be true as it is written. */
  static boolean test(Editor editor, String test) {
    String word = LineParts.firstWord(test);
    if (LineParts.startsWith(word, "term=")) {
      String wanted = word.substring("term=".length());
      String type = editor.host().type();
      int dash = type.indexOf('-');
      return wanted.equalsIgnoreCase(type)
          || (dash >= 0 && wanted.equalsIgnoreCase(type.substring(0, dash)));
    }
    if (LineParts.startsWith(word, "mode=")) {
      String wanted = word.substring("mode=".length());
      if (!wanted.equalsIgnoreCase("emacs") && !wanted.equalsIgnoreCase("vi")) {
        throw never("the mode is emacs or vi, not " + wanted);
      }
      return wanted.equalsIgnoreCase(CoreVariable.EDITING_MODE.value(editor.settings()));
    }
    if (namesApplication(editor, test)) {
      return true;
    }
    if (LineParts.startsWith(word, "version")) {
      return version(LineParts.from(test, "version".length()));
    }
    return variable(editor, word, LineParts.afterFirstWord(test));
  }

  private static boolean version(String comparison) {
    String operator = operator(comparison);
    String number = LineParts.from(comparison, operator.length());
    int dot = digitsEnd(number, 0);
    int end = number.startsWith(".", dot) ? digitsEnd(number, dot + 1) : dot;
    if (operator.isEmpty()
        || dot == 0
        || !LineParts.isEmptyOrComment(LineParts.from(number, end))) {
      throw never("a version is tested as in \"version >= 7.0\"");
    }
    long minor = end > dot ? value(number.substring(dot + 1, end)) : 0;
    long wanted = 10 * value(number.substring(0, dot)) + minor;
    return switch (operator) {
      case "<" -> VERSION < wanted;
      case "<=" -> VERSION <= wanted;
      case ">" -> VERSION > wanted;
      case ">=" -> VERSION >= wanted;
      case "!=" -> VERSION != wanted;
      default -> VERSION == wanted;
    };
  }

  private static boolean variable(Editor editor, String name, String comparison) {
    String operator = operator(comparison);
    Variable variable = editor.registry().variable(name);
    if (variable == null) {
      if (name.isEmpty()) {
        throw never("it has no test");
      } else if (name.indexOf('=') >= 0) {
        throw never(
            "only mode and term come right before =; a variable's name needs a blank after it");
      } else if (!operator.isEmpty()
          && (name.equalsIgnoreCase("mode") || name.equalsIgnoreCase("term"))) {
        throw never("write " + name + "= without blanks");
      } else if (!operator.isEmpty() && !UnknownNames.isVariableElsewhere(name)) {
        throw never(UnknownNames.unknownVariable(editor, name));
      }
      return false; // another application's name
    }
    String wanted = LineParts.from(comparison, operator.length());
    if (wanted.isEmpty() || !(operator.startsWith("=") || operator.equals("!="))) {
      throw never("a variable is tested with == or != and a value");
    }
    String value = variable.value(editor.settings());
    boolean equal = value.equalsIgnoreCase(LineParts.firstWord(wanted));
    return equal != operator.equals("!=");
  }

  /** The comparison that a text starts with, or nothing. */
  private static String operator(String text) {
    if (text.startsWith("=", 1) && "=!<>".indexOf(text.charAt(0)) >= 0) {
      return text.substring(0, 2);
    }
    return !text.isEmpty() && "=<>".indexOf(text.charAt(0)) >= 0 ? text.substring(0, 1) : "";
  }

  private static int digitsEnd(String text, int at) {
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }

  private static long value(String digits) {
    return Long.parseLong(Variable.Kind.NUMBER.normalise(digits));
  }

  private static IllegalArgumentException never(String why) {
    return new IllegalArgumentException("this $if is never true: " + why);
  }
}
