package dev.caretline.history.commands;

import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Invocation;
import dev.caretline.engine.Step;

/** Commands that search the history. */
enum Searching implements Action {
  REVERSE_SEARCH_HISTORY("Searches back as the text is typed."),
  FORWARD_SEARCH_HISTORY("Searches on as the text is typed."),
  NON_INCREMENTAL_REVERSE_SEARCH_HISTORY("Asks for a text, and then searches back for it."),
  NON_INCREMENTAL_FORWARD_SEARCH_HISTORY("Asks for a text, and then searches on for it."),
  NON_INCREMENTAL_REVERSE_SEARCH_HISTORY_AGAIN("Searches back for the text last asked for."),
  NON_INCREMENTAL_FORWARD_SEARCH_HISTORY_AGAIN("Searches on for the text last asked for."),
  HISTORY_SEARCH_BACKWARD(
      "Searches back for an entry that starts with the text before the cursor."),
  HISTORY_SEARCH_FORWARD("Searches on for an entry that starts with the text before the cursor."),
  HISTORY_SUBSTRING_SEARCH_BACKWARD(
      "Searches back for an entry that has the text before the cursor."),
  HISTORY_SUBSTRING_SEARCH_FORWARD("Searches on for an entry that has the text before the cursor."),
  VI_SEARCH("Asks for a pattern, and searches back for it on `/` and on for it on `?`."),
  VI_SEARCH_AGAIN("Searches for the last pattern, back on `n` and on on `N`."),
  FUZZY_SEARCH_HISTORY("Lists the entries that have the typed letters in order, to pick one.");

  private final String description;

  Searching(String description) {
    this.description = description;
  }

  @Override
  public String description() {
    return description;
  }

  /** Older manuals spell two of the names with {@code substr}. */
  @Override
  public boolean answersTo(String wanted) {
    return Action.super.answersTo(wanted)
        || (isSubstring() && wanted.equalsIgnoreCase(id().replace("substring", "substr")));
  }

  @Override
  public Step run(Editor editor, Invocation call) {
    int count = call.count();
    int key = call.key();
    return switch (this) {
      case REVERSE_SEARCH_HISTORY -> new IncrementalSearch(editor, count >= 0);
      case FORWARD_SEARCH_HISTORY -> new IncrementalSearch(editor, count < 0);
      case NON_INCREMENTAL_REVERSE_SEARCH_HISTORY ->
          AskedSearch.of(editor).ask(key == '/' ? '/' : ':', true);
      case NON_INCREMENTAL_FORWARD_SEARCH_HISTORY ->
          AskedSearch.of(editor).ask(key == '?' ? '?' : ':', false);
      case NON_INCREMENTAL_REVERSE_SEARCH_HISTORY_AGAIN ->
          AskedSearch.of(editor).again(true, key == 'n');
      case NON_INCREMENTAL_FORWARD_SEARCH_HISTORY_AGAIN ->
          AskedSearch.of(editor).again(false, key == 'N');
      case HISTORY_SEARCH_BACKWARD, HISTORY_SUBSTRING_SEARCH_BACKWARD ->
          PrefixSearch.run(editor, this, -count);
      case HISTORY_SEARCH_FORWARD, HISTORY_SUBSTRING_SEARCH_FORWARD ->
          PrefixSearch.run(editor, this, count);
      case VI_SEARCH ->
          key == '/' || key == '?' ? AskedSearch.of(editor).ask((char) key, key == '/') : Step.BELL;
      case VI_SEARCH_AGAIN ->
          key == 'n' || key == 'N' ? AskedSearch.of(editor).again(key == 'n', true) : Step.DONE;
      case FUZZY_SEARCH_HISTORY -> new Picker(editor);
    };
  }

  boolean isPrefix() {
    return this == HISTORY_SEARCH_BACKWARD || this == HISTORY_SEARCH_FORWARD;
  }

  boolean isSubstring() {
    return this == HISTORY_SUBSTRING_SEARCH_BACKWARD || this == HISTORY_SUBSTRING_SEARCH_FORWARD;
  }
}
