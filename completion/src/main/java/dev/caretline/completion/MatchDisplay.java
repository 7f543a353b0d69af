package dev.caretline.completion;

import java.util.List;

/** Lays out a listing of matches, for {@link Completion#withListing}. */
@FunctionalInterface
public interface MatchDisplay {
  /**
   * Gives the rows to print under the line. They are printed a screenful at a time, with no
   * question first. Colours in them work, and other control characters are spelt out.
   *
   * @param word what was completed
   * @param matches one or more, in the order in which they would have been listed
   * @param columns the width of the screen
   * @return the rows; none to leave the screen alone, if the matches are shown somewhere else
   */
  List<String> rows(Word word, List<Candidate> matches, int columns);
}
