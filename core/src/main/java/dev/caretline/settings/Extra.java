package dev.caretline.settings;

/** What an application can switch on, with nothing more to say about it. */
public enum Extra {
  EXTERNAL_EDITOR,
  SELECTION,
  CLIPBOARD,
  PROMPT_MARKS,
  MATCH_BRACKETS,
  SYNCHRONIZED_OUTPUT,
  ERASE_EMPTY_LINE
}
