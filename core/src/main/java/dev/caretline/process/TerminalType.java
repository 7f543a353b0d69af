package dev.caretline.process;

/** The type of the process's own terminal. */
public final class TerminalType {
  private TerminalType() {}

  /**
   * {@return {@code TERM}, or {@code dumb} in Emacs's shell} That shell edits and echoes each line
   * itself, even where it names a type that has colours.
   *
   * @param usual the type if {@code TERM} is not set
   */
  public static String ofProcess(String usual) {
    String type = System.getenv("TERM");
    if (isEmacsShell() || (type != null && isPlain(type))) {
      return "dumb";
    }
    return type == null || type.isEmpty() ? usual : type;
  }

  /** {@return whether the process runs in Emacs's shell, or another of its comint modes} */
  public static boolean isEmacsShell() {
    String emacs = System.getenv("INSIDE_EMACS");
    return emacs != null && emacs.contains("comint");
  }

  /** {@return whether a terminal of this type has no screen to edit on} */
  public static boolean isPlain(String type) {
    return type.equals("dumb") || type.startsWith("dumb-") || type.equals("emacs");
  }
}
