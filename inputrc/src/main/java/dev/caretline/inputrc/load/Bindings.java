package dev.caretline.inputrc.load;

import dev.caretline.engine.Editor;
import dev.caretline.input.Binding;
import dev.caretline.input.Macro;
import dev.caretline.settings.CoreVariable;
import dev.caretline.settings.EditingMode;
import dev.caretline.settings.KeymapName;
import dev.caretline.text.Notation;

/** The lines that bind keys. As in Readline, a blank will do for the colon. */
final class Bindings {
  private Bindings() {}

  /** The end of the keys' spelling, which is at the first colon or blank outside its quotes. */
  static int keyEnd(String line) {
    int at = line.startsWith("\"") ? LineParts.closingQuote(line, 0) : 0;
    while (at < line.length() && line.charAt(at) != ':' && !LineParts.isBlank(line.charAt(at))) {
      at++;
    }
    return at;
  }

  static void obey(Parser parser, String line, int keyEnd) {
    String keys = keys(parser, line, keyEnd);
    if (keyEnd == line.length()) {
      throw new IllegalArgumentException("a colon and a command or a macro must follow " + line);
    }
    if (line.startsWith(":=", keyEnd)) {
      throw new IllegalArgumentException("a key is bound with \":\", not \":=\"");
    }
    Editor editor = parser.editor();
    String target = LineParts.from(line, keyEnd + 1);
    Binding binding = null;
    if (target.startsWith("\"") || target.startsWith("'")) {
      binding = macro(parser, target);
    } else if (!LineParts.isEmptyOrComment(target)) {
      String name = LineParts.firstWord(target);
      binding = editor.registry().command(name);
      if (binding == null && parser.isStrict()) {
        throw new IllegalArgumentException(UnknownNames.unknownCommand(editor, name));
      } else if (binding == null && UnknownNames.isCommandOfAbsentModule(name)) {
        return;
      }
      if (binding == null) { // Readline leaves the keys unbound
        UnknownNames.reportCommand(parser, name);
      }
    }
    KeymapName keymap = editor.settings().target();
    if (isInert(editor, keymap, line.substring(0, keyEnd))) {
      return;
    }
    String sequence = keymap.prefix() + keys;
    if (binding == null && parser.isAtStartUp() && comesBack(sequence)) {
      binding = editor.keymaps().byDefault(keymap.mode()).at(sequence).binding();
    }
    editor.keymaps().bind(keymap, keys, binding);
  }

  /**
   * In Readline a Meta key is a byte that no keyboard sends, unless {@code convert-meta} is on.
   * Here it is ESC and a key, but not in vi mode: {@code "\M-b"} there would take Escape and {@code
   * b}.
   */
  private static boolean isInert(Editor editor, KeymapName keymap, String spelling) {
    return keymap.mode() != EditingMode.EMACS
        && !editor.settings().isOn(CoreVariable.CONVERT_META)
        && (spelling.startsWith("\"") ? hasMetaEscape(spelling) : KeyNames.hasMeta(spelling));
  }

  private static boolean hasMetaEscape(String sequence) {
    for (int at = sequence.indexOf('\\'); at >= 0; at = sequence.indexOf('\\', at + 2)) {
      if (sequence.startsWith("M-", at + 1)) {
        return true;
      }
    }
    return false;
  }

  /** Whether Readline binds these keys again if its first reading of the file left them unbound. */
  private static boolean comesBack(String keys) {
    if (keys.length() < 3 || keys.charAt(0) != '\033') {
      return false;
    }
    return switch (keys.substring(1)) {
      case "[A", "[B", "[C", "[D", "[H", "[F", "OA", "OB", "OC", "OD", "OH", "OF" -> true;
      case "[1;3C", "[1;3D", "[1;5C", "[1;5D", "[3;5~", "[200~" -> true;
      case "[1~", "[4~", "[7~", "[8~" -> true; // our further spellings of Home and End
      default -> false;
    };
  }

  private static String keys(Parser parser, String line, int keyEnd) {
    if (line.startsWith("\"")) {
      int close = LineParts.closingQuote(line, 0);
      if (close == line.length()) {
        throw new IllegalArgumentException("the key sequence has no closing quote");
      }
      if (close + 1 < keyEnd) {
        parser.report(
            "the text after the closing quote is ignored: " + line.substring(close + 1, keyEnd));
      }
      return Notation.parse(line.substring(1, close));
    }
    String name = line.substring(0, keyEnd);
    String keys = KeyNames.find(name);
    if (keys == null) {
      throw new IllegalArgumentException(UnknownNames.unknownKey(parser.editor(), name));
    }
    return keys;
  }

  /**
   * A macro runs on to the first blank behind its closing quote. Files rely on that for quotes
   * inside one: {@code "echo ""\C-b"} types two.
   */
  private static Macro macro(Parser parser, String text) {
    int close = LineParts.closingQuote(text, 0);
    if (close == text.length()) {
      throw new IllegalArgumentException("the macro has no closing quote");
    }
    int end = LineParts.wordEnd(text, close);
    if (text.charAt(end - 1) == text.charAt(0)) {
      end--;
    } else {
      parser.report(
          "the macro goes on after its closing quote, with " + text.substring(close, end));
    }
    return new Macro(Notation.parse(text.substring(1, end)));
  }
}
