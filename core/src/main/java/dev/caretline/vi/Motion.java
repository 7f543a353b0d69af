package dev.caretline.vi;

import dev.caretline.engine.Editor;

/** Finds where a key leads, for the cursor and for the operators alike. It changes no text. */
interface Motion {
  /**
   * Where a motion leads.
   *
   * @param bells how often Readline rings on the way; a motion may ring and still get somewhere
   */
  record Target(int offset, Kind kind, int bells) {
    static Target at(int offset) {
      return new Target(offset, Kind.EXCLUSIVE, 0);
    }

    static Target through(int offset) {
      return new Target(offset, Kind.INCLUSIVE, 0);
    }

    Target ringingIf(boolean rings) {
      return rings ? new Target(offset, kind, bells + 1) : this;
    }

    void ring(Editor editor) {
      for (int i = 0; i < bells; i++) {
        editor.screen().ring();
      }
    }
  }

  /** What an operator takes of the text on the way. */
  enum Kind {
    EXCLUSIVE,
    /** The target's character too, unless the motion went back. */
    INCLUSIVE,
    /** As exclusive, but the blanks before the next word are not always meant. */
    NEXT_WORD,
    /** Whole lines. */
    LINES
  }

  /**
   * Aims from the point.
   *
   * @param pastLast whether the place after the last character can be reached, as by an operator
   */
  Target aim(Editor editor, int count, boolean pastLast);
}
