package dev.caretline.agent.jline;

import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.ReadResult;
import dev.caretline.agent.program.Program;
import dev.caretline.history.History;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jline.reader.impl.LineReaderImpl;
import org.jspecify.annotations.Nullable;

/**
 * A Caretline reader on a JLine terminal, whose parts ask whichever JLine reader is reading. Some
 * programs build a JLine reader for each line; they share one editor, and so one kill ring.
 */
final class BridgedEditor {
  /** The editor last made for the process's own terminal. */
  private static volatile SoftReference<@Nullable BridgedEditor> latest = new SoftReference<>(null);

  private final TerminalBridge terminal;
  private final ProgramBindings.Setup setup;
  private final org.jline.reader.History firstHistory;
  private final LineReader lines;
  private final AtomicBoolean claimed = new AtomicBoolean(true);
  private volatile @Nullable ActiveRead current;

  private BridgedEditor(
      LineReaderImpl reader, ProgramBindings.Setup setup, @Nullable Program program) {
    this.setup = setup;
    firstHistory = reader.getHistory();
    terminal = new TerminalBridge(reader.getTerminal());
    History history = History.in(new HistoryBridge(this::programHistory)).share().autoAdd(false);
    LineReader.Builder builder =
        (program != null ? program.builder() : LineReader.builder(reader.getAppName()))
            .terminal(terminal)
            .with(history)
            .with(CompletionBridge.of(this::current, program != null ? program.words() : List.of()))
            .liveHighlighter(line -> HighlighterBridge.spans(current(), line.text(), line.point()))
            .multiLine(text -> current().isComplete(text), "> ")
            .continuation((row, above) -> ContinuationPattern.prompt(current(), row - 1, above))
            .indentation((row, above) -> ContinuationPattern.indentation(current(), above));
    if (setup.suggests()) {
      builder.suggestions(text -> Objects.requireNonNullElse(history.suggest(text), text));
    }
    setup.applyTo(builder, () -> current().widgets());
    lines = builder.build();
    if (program != null) {
      program.explain("editing for JLine on " + reader.getTerminal().getClass().getName());
    }
  }

  /**
   * An editor for one read, which the caller releases. When the program has changed its keys it
   * gets a new one, so that the user's init file still has the last word.
   */
  static BridgedEditor claim(
      @Nullable BridgedEditor own,
      LineReaderImpl reader,
      ProgramBindings.Setup setup,
      @Nullable Program program) {
    for (BridgedEditor known : new BridgedEditor[] {own, latest.get()}) {
      if (known != null
          && known.terminal.isOver(reader.getTerminal())
          && known.setup.equals(setup)
          && known.claimed.compareAndSet(false, true)) {
        return known;
      }
    }
    BridgedEditor made = new BridgedEditor(reader, setup, program);
    if (made.terminal.isLocal()) {
      latest = new SoftReference<>(made);
    }
    return made;
  }

  ReadResult read(ActiveRead read, Prompt prompt) {
    current = read;
    return lines.read(prompt);
  }

  void release() {
    current = null;
    claimed.set(false);
  }

  LineReader lines() {
    return lines;
  }

  TerminalBridge terminal() {
    return terminal;
  }

  private ActiveRead current() {
    return Objects.requireNonNull(current, "no read is under way");
  }

  /** It is asked for while the editor is built, too. */
  private org.jline.reader.History programHistory() {
    ActiveRead read = current;
    return read != null ? read.reader().getHistory() : firstHistory;
  }
}
