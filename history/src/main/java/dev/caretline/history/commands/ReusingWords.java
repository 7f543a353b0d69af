package dev.caretline.history.commands;

import dev.caretline.Limit;
import dev.caretline.buffer.Buffer;
import dev.caretline.commands.Typing;
import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Invocation;
import dev.caretline.engine.Step;
import dev.caretline.history.ExpansionRules;
import dev.caretline.history.History;
import dev.caretline.history.expansion.Expander;
import dev.caretline.history.expansion.ShellWords;
import dev.caretline.history.list.EntryLog;
import dev.caretline.settings.EditingMode;
import dev.caretline.text.Graphemes;
import dev.caretline.vi.ViModes;
import java.util.Objects;
import java.util.function.Function;

/** Commands that put parts of earlier entries into the line. */
enum ReusingWords implements Action {
  YANK_LAST_ARG("Inserts the last word of the previous entry; again, of the one before."),
  YANK_NTH_ARG("Inserts word 1, or the argument's, of the previous entry."),
  VI_YANK_ARG("Appends a space and the previous entry's last word, or the count's, and inserts."),
  HISTORY_EXPAND_LINE("Replaces the `!` references in the line."),
  MAGIC_SPACE("Replaces the `!` references before the cursor, and inserts a space.");

  private static final int LAST_WORD = Integer.MAX_VALUE;

  /** A run of {@code yank-last-arg}, each of which takes back what the one before inserted. */
  private static final class Run {
    final int word;
    int skipped;
    int direction = 1;
    boolean inserted;

    Run(int word) {
      this.word = word;
    }
  }

  private final String description;

  ReusingWords(String description) {
    this.description = description;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public Step run(Editor editor, Invocation call) {
    return switch (this) {
      case YANK_LAST_ARG -> yankLast(editor, call);
      case YANK_NTH_ARG -> Step.doneIf(yank(editor, call, call.count(), 0));
      case VI_YANK_ARG ->
          Step.doneIf(yank(editor, call, call.counted() ? call.count() - 1 : LAST_WORD, 0));
      case HISTORY_EXPAND_LINE -> Step.doneIf(expand(editor, editor.buffer().length()));
      case MAGIC_SPACE -> {
        expand(editor, editor.buffer().point());
        yield Typing.insert(editor.buffer(), ' ', 1);
      }
    };
  }

  private Step yankLast(Editor editor, Invocation call) {
    Run run = editor.lineState().find(Run.class);
    if (run == null || editor.previous() != YANK_LAST_ARG) {
      run = editor.lineState().put(new Run(call.counted() ? call.count() : LAST_WORD));
    } else {
      if (run.inserted) {
        editor.buffer().undo();
      }
      run.direction = call.count() < 0 ? -run.direction : run.direction;
      run.skipped = Math.max(0, run.skipped + run.direction);
    }
    run.inserted = yank(editor, call, run.word, run.skipped);
    return Step.doneIf(run.inserted);
  }

  /** Inserts a word of an earlier entry. As in Readline, -1 is the word before the last. */
  private boolean yank(Editor editor, Invocation call, int word, int skipped) {
    Browser browser = Browser.of(editor);
    long id = browser.before(browser.position());
    for (int left = skipped; left > 0 && id != EntryLog.START; left--) {
      id = browser.before(id);
    }
    ShellWords words = new ShellWords(id == EntryLog.START ? "" : browser.text(id));
    editor.charge(words.length() / Browser.CHARACTERS_A_UNIT);
    int index = word == LAST_WORD ? words.size() - 1 : word < 0 ? words.size() - 1 + word : word;
    if (index < 0 || index >= words.size()) {
      return false;
    }
    Buffer buffer = editor.buffer();
    String text = words.get(index);
    buffer.requireRoom(text.length() + 1L);
    buffer.setMark(buffer.point());
    boolean appends = editor.mode() == EditingMode.VI_COMMAND;
    if (appends) {
      buffer.moveTo(buffer.step(buffer.point(), 1));
      ViModes.insert(editor, this, call);
    }
    buffer.beginGroup();
    buffer.insert(appends ? " " + text : text);
    buffer.endGroup();
    return true;
  }

  /** Expands the line up to an offset. The cursor keeps its distance from the end. */
  private static boolean expand(Editor editor, int end) {
    Buffer buffer = editor.buffer();
    String line = buffer.subSequence(0, end);
    History.Expansion expansion = expansionOf(editor, line);
    if (expansion.error() != null) {
      editor.report(expansion.error(), null);
      return false;
    }
    if (!expansion.text().equals(line)) {
      int fromEnd = buffer.length() - buffer.point();
      buffer.replace(0, end, expansion.text());
      buffer.moveTo(Graphemes.floor(buffer, Math.max(0, buffer.length() - fromEnd)));
    }
    return true;
  }

  private static History.Expansion expansionOf(Editor editor, String line) {
    Function<String, History.Expansion> own = HistoryPlugin.ownExpander(editor);
    if (own != null) {
      return Objects.requireNonNull(own.apply(line), "the history's expander returned null");
    }
    EntryLog log = Browser.of(editor).log();
    Expander expander = editor.stateOf(History.class).find(Expander.class);
    if (expander == null) {
      expander = editor.stateOf(History.class).put(new Expander(log));
    }
    return expander.expand(
        line,
        ExpansionRules.ofBash(),
        editor.options().limit(Limit.LINE),
        read -> editor.charge(read / Browser.CHARACTERS_A_UNIT));
  }
}
