package dev.caretline.completion;

import java.util.List;

/** The word that is being completed, and the line around it. Only Caretline implements this. */
public interface Word {
  /** {@return the word as far as the point; under {@link Completion#withQuoting}, unquoted} */
  String text();

  /** {@return the whole line} */
  String line();

  /** {@return where the word starts in the line} */
  int start();

  /** {@return the cursor's offset in the line, which is where the word ends} */
  int point();

  /**
   * {@return the arguments before the one that the word is in, split at blanks as a shell would and
   * unquoted} Under a command of a {@link CommandTree}, they start after that command.
   */
  List<String> preceding();
}
