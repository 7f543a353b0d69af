package dev.caretline.inputrc.load;

import dev.caretline.engine.Editor;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Goes through one file's lines and obeys its directives. Whatever handles a line gives it up by
 * throwing {@link IllegalArgumentException} with a message for the user.
 */
final class Parser {
  private static final char BYTE_ORDER_MARK = 0xfeff;
  private static final char DOS_END_OF_FILE = 0x1a;

  /** An {@code $if} that has not ended. */
  private static final class Branch {
    final @Nullable Branch outer;
    final int line;
    final boolean reached;
    boolean taken;

    /** Whether these lines are for this application alone. */
    boolean ours;

    Branch(@Nullable Branch outer, int line, boolean reached) {
      this.outer = outer;
      this.line = line;
      this.reached = reached;
    }
  }

  private final InitFileReader reading;
  private final String file;
  private final boolean reached;
  private @Nullable Branch branch;
  private int lineNumber;

  Parser(InitFileReader reading, String file, boolean reached) {
    this.reading = reading;
    this.file = file;
    this.reached = reached;
  }

  Editor editor() {
    return reading.editor();
  }

  /** Whether the conditions let this line count. */
  boolean isActive() {
    return branch == null ? reached : branch.reached && branch.taken;
  }

  /** Whether no other application obeys this line. */
  boolean isOurs() {
    return branch != null && branch.ours && isActive();
  }

  /** Whether the lines come from the program, so that no name in them is meant for another. */
  boolean isStrict() {
    return reading.purpose() == InitFileReader.Purpose.CONFIGURE;
  }

  /** Whether this is the reading that a new reader starts with. */
  boolean isAtStartUp() {
    return !isStrict() && !editor().isEditing();
  }

  boolean isListening() {
    return reading.isListening();
  }

  void report(String message) {
    reading.report(file, lineNumber, message);
  }

  void parse(String text) {
    // People put a real carriage return in macros, so it ends lines only where nothing else does.
    char lineEnd = text.indexOf('\n') < 0 ? '\r' : '\n';
    int length = text.length();
    if (length > 0 && text.charAt(length - 1) == DOS_END_OF_FILE) {
      length--;
    }
    for (int start = 0, end; start < length; start = end + 1) {
      end = text.indexOf(lineEnd, start);
      end = end < 0 ? length : end;
      lineNumber++;
      try {
        obey(trimmed(text, start, end));
      } catch (IllegalArgumentException e) {
        report(String.valueOf(e.getMessage()));
      }
    }
    for (Branch open = branch; open != null; open = open.outer) {
      reading.report(file, open.line, "this $if has no $endif");
    }
  }

  private static String trimmed(String text, int start, int end) {
    while (start < end
        && (LineParts.isBlank(text.charAt(start)) || text.charAt(start) == BYTE_ORDER_MARK)) {
      start++;
    }
    while (end > start
        && (LineParts.isBlank(text.charAt(end - 1)) || text.charAt(end - 1) == '\r')) {
      end--;
    }
    return text.substring(start, end);
  }

  private void obey(String line) {
    if (line.startsWith("$")) {
      String directive = LineParts.from(line, 1);
      direct(LineParts.firstWord(directive), LineParts.afterFirstWord(directive));
    } else if (!LineParts.isEmptyOrComment(line) && isExamined()) {
      int end = Bindings.keyEnd(line);
      if (end == 3 && LineParts.startsWith(line, "set")) {
        Assignments.obey(this, LineParts.from(line, end + 1));
      } else if (reading.admitsBinding(this)) {
        Bindings.obey(this, line, end);
      }
    }
  }

  private boolean isExamined() {
    return reading.purpose() == InitFileReader.Purpose.CHECK || isActive();
  }

  private void direct(String name, String argument) {
    switch (name.toLowerCase(Locale.ROOT)) {
      case "if" -> {
        boolean examined = isExamined();
        Branch opened = new Branch(branch, lineNumber, isActive());
        opened.ours = isOurs() || Conditions.namesApplication(editor(), argument);
        branch = opened; // first, since a test that cannot be understood counts as false
        opened.taken = examined && Conditions.test(editor(), argument);
      }
      case "else" -> {
        Branch open = innermost(name, argument);
        open.taken = !open.taken;
        open.ours = open.outer != null && open.outer.ours;
      }
      case "endif" -> branch = innermost(name, argument).outer;
      case "include" -> {
        if (argument.isEmpty()) {
          report("$include needs a file's name");
        } else if (isExamined()) {
          reading.readFile(argument, isActive());
        }
      }
      default ->
          report("no directive is named $" + name + "; there are $if, $else, $endif and $include");
    }
  }

  private Branch innermost(String directive, String argument) {
    if (branch == null) {
      throw new IllegalArgumentException("this $" + directive + " has no $if");
    }
    // "$endif Bash" is a way to say what ends; "$else $if ..." is a mistake.
    if (directive.equalsIgnoreCase("else")
        && (argument.startsWith("$") || LineParts.startsWith(argument, "if "))) {
      report("the text after $else is ignored: " + argument);
    }
    return branch;
  }
}
