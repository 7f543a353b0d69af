package dev.caretline;

/** An application's own editing command. What it changes is undone in one step. */
@FunctionalInterface
public interface Command {
  /**
   * Does the command's work.
   *
   * @param line the line being edited, valid until this returns
   * @param count the numeric argument, 1 if there is none
   * @throws Exception to give up: the user gets a bell, the application a {@link Diagnostic}, and
   *     editing goes on
   */
  void run(Line line, int count) throws Exception;
}
