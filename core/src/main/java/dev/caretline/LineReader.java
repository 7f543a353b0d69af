package dev.caretline;

import dev.caretline.driver.ClassPreloader;
import dev.caretline.driver.ReaderFactory;
import dev.caretline.settings.Extra;
import dev.caretline.settings.ReaderOptions;
import dev.caretline.spi.Size;
import dev.caretline.spi.Terminal;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads lines that the user can edit as in bash.
 *
 * <pre>{@code
 * try (LineReader reader = LineReader.builder("myapp").build()) {
 *   for (String line; (line = reader.readLine("> ")) != null; ) {
 *     System.out.println(line);
 *   }
 * }
 * }</pre>
 *
 * <p>One read runs at a time, in the caller's thread; the other methods may be called from any
 * thread. The application's functions run on the thread that reads, and a command or a completer
 * may itself read. Between reads the terminal has the user's own modes. Only the library implements
 * this.
 */
public interface LineReader extends Configurable, AutoCloseable {
  /** {@return a builder for the application that {@code $if name} means in an init file} */
  static Builder builder(String name) {
    ClassPreloader.startOnce();
    return new Builder(name);
  }

  /**
   * Reads a line. Ctrl-C does what it does to any process; if the process goes on, a new line
   * starts.
   *
   * @return the line, or null at the end of input or if the thread is interrupted
   */
  default @Nullable String readLine(String prompt) {
    return readLine(Prompt.of(prompt));
  }

  /** {@return a line, as {@link #readLine(String)} does, or null on a timeout too} */
  @Nullable String readLine(Prompt prompt);

  /** {@return how a read with these options ended} Ctrl-C sends no signal. */
  ReadResult read(Prompt prompt);

  /**
   * Reads a secret as {@link #readLine(String)} reads a line, and shows nothing of it.
   *
   * @return the secret, for the caller to wipe, or null where {@code readLine} gives null
   */
  default char @Nullable [] readPassword(String prompt) {
    return readPassword(Prompt.of(prompt));
  }

  /**
   * Reads a secret, shown as the prompt's {@linkplain Prompt#mask mask} if it has one.
   *
   * @return the secret, or null where {@code readLine} gives null and on a timeout
   */
  char @Nullable [] readPassword(Prompt prompt);

  /**
   * Reads a secret as {@link #read} reads a line, so that Ctrl-C sends no signal.
   *
   * @param receiver gets the secret if it was accepted; the array is wiped when that returns
   * @return how the read ended, with an empty text
   */
  default ReadResult readPassword(Prompt prompt, Consumer<char[]> receiver) {
    throw new UnsupportedOperationException("only the library's readers can do this");
  }

  /**
   * Prints text and a line end, above the prompt if one is showing. Colours, tabs and newlines
   * work; other control characters are shown as text.
   */
  void printAbove(String text);

  /** Prints as {@link #printAbove} does, and lets {@linkplain Style#link links} work too. */
  default void printWithLinks(String text) {
    throw new UnsupportedOperationException();
  }

  /**
   * Has a command run on the line that is being read, as soon as the editor is between two keys. If
   * it changes anything, that first ends a search or a menu.
   *
   * @return true once it has run, or its failure; false if no read is under way, the read is of a
   *     secret, or it ends first
   */
  default CompletableFuture<Boolean> edit(Command command) {
    throw new UnsupportedOperationException();
  }

  /**
   * Sends {@code System.out} and {@code System.err} above the prompt until this reader is closed.
   * Text with no newline shows when it is flushed. A stream that the user has redirected is left
   * alone.
   */
  default void captureOutput() {
    throw new UnsupportedOperationException();
  }

  /** {@return a stream, as for a logger, that prints each whole line above the prompt} */
  PrintStream printStream();

  /** {@return the keymap in use: {@code emacs}, {@code vi-insert} or {@code vi-command}} */
  default String mode() {
    throw new UnsupportedOperationException();
  }

  /** Draws again, for a prompt, a highlighter or a suggester whose answer has changed. */
  void refresh();

  /**
   * Has Ctrl-C run a handler, instead of ending the process, until the scope is closed. It is for
   * the time between reads, as when a shell runs a query. Of several open scopes the newest counts.
   *
   * @param handler runs in another thread, once for each Ctrl-C; it should ask the work to stop
   * @return the scope, for a {@code try} with resources
   */
  default Scope onInterrupt(Runnable handler) {
    return terminal().catchInterrupts(Objects.requireNonNull(handler, "handler"))::run;
  }

  /** {@return the terminal in use, for its type and size} Its type is {@code dumb} for a pipe. */
  Terminal terminal();

  /** {@return each back end's name with why it was or was not chosen, in the order tried} */
  Map<String, String> terminalChoice();

  /** Ends a read under way, and closes the terminal unless the application supplied it. */
  @Override
  void close();

  /** Something that holds until it is closed. */
  interface Scope extends AutoCloseable {
    /** Ends it, from any thread. Closing it again does nothing. */
    @Override
    void close();
  }

  /** Sets a reader up. The user's init file is applied after all that is set here. */
  final class Builder {
    private final ReaderFactory factory;
    private final ReaderOptions options;
    private @Nullable Terminal terminal;

    private Builder(String name) {
      options = new ReaderOptions(Objects.requireNonNull(name, "name"), Prompt.OPTIONS);
      factory = new ReaderFactory(options);
    }

    /** Uses this terminal instead of the process's own. */
    public Builder terminal(Terminal terminal) {
      this.terminal = Objects.requireNonNull(terminal, "terminal");
      return this;
    }

    /**
     * Adds an extension. A history, a completion or an init file replaces the default of its kind.
     */
    public Builder with(Extension extension) {
      factory.add(extension);
      return this;
    }

    /** Adds a command that keys can be bound to, here and in the user's init file. */
    public Builder command(String name, Command command) {
      factory.define(name, Objects.requireNonNull(command, "command"));
      return this;
    }

    /**
     * Runs a command in place of a built-in one, on all its keys, except in a standalone read. In
     * it, {@link Line#run} with this name runs the built-in.
     */
    public Builder override(String builtIn, Command command) {
      factory.override(
          Objects.requireNonNull(builtIn, "builtIn"), Objects.requireNonNull(command, "command"));
      return this;
    }

    /**
     * Binds keys to a command in emacs mode and, unless they are a Meta key, in vi's insert mode.
     *
     * @param keys in an init file's notation, such as {@code "\\C-xu"}
     */
    public Builder bind(String keys, String command) {
      factory.bind(null, keys, Objects.requireNonNull(command, "command"), null);
      return this;
    }

    /** Binds keys in one keymap: {@code emacs}, {@code vi-insert} or {@code vi-command}. */
    public Builder bind(String keymap, String keys, String command) {
      factory.bind(keymap, keys, Objects.requireNonNull(command, "command"), null);
      return this;
    }

    /** Makes keys type other keys, both in an init file's notation, where {@link #bind} binds. */
    public Builder macro(String keys, String typed) {
      factory.bind(null, keys, null, Objects.requireNonNull(typed, "typed"));
      return this;
    }

    /** Takes the binding from keys, where {@link #bind} binds. */
    public Builder unbind(String keys) {
      factory.bind(null, keys, null, null);
      return this;
    }

    /** Takes the binding from keys in one keymap. */
    public Builder unbind(String keymap, String keys) {
      factory.bind(keymap, keys, null, null);
      return this;
    }

    /**
     * Sets a variable, as {@code set} does in an init file. A switch is {@code on} or {@code off}.
     */
    public Builder set(String variable, String value) {
      factory.set(variable, value);
      return this;
    }

    /** Sends diagnostics here, not to the {@code dev.caretline} logger at level DEBUG. */
    public Builder diagnostics(Consumer<Diagnostic> listener) {
      options.reportTo(Objects.requireNonNull(listener, "listener"));
      return this;
    }

    /** Changes a limit. */
    public Builder limit(Limit limit, int value) {
      options.setLimit(limit, value);
      return this;
    }

    /** Styles the line with the spans that a function finds in it. */
    public Builder highlighter(Function<String, List<Span>> highlighter) {
      return liveHighlighter(new OfText<>(Objects.requireNonNull(highlighter, "highlighter")));
    }

    /** Styles the line by a function that also sees the cursor and the mode. */
    public Builder liveHighlighter(Function<LineState, List<Span>> highlighter) {
      options.highlightWith(Objects.requireNonNull(highlighter, "highlighter"));
      return this;
    }

    /**
     * Shows in dim text how the line might go on. At the end of the line, {@code forward-char} and
     * {@code end-of-line} take it all, and {@code forward-word} takes a word.
     *
     * @param suggester gives a whole line that starts with its argument, or null
     */
    public Builder suggestions(Function<String, @Nullable String> suggester) {
      options.suggestWith(Objects.requireNonNull(suggester, "suggester"));
      return this;
    }

    /**
     * Makes Enter insert a newline for as long as the text is not complete.
     *
     * @param continuation the prompt of each line after the first
     */
    public Builder multiLine(Predicate<String> isComplete, String continuation) {
      options.takeSeveralLines(
          Objects.requireNonNull(isComplete, "isComplete"),
          Objects.requireNonNull(continuation, "continuation"));
      return this;
    }

    /**
     * Gives each line after the first a prompt of its own, such as {@code (>} inside brackets.
     *
     * @param prompt takes the line's number, from 2, and the text before its newline; it is asked
     *     again only when that text changes, and only colours work in its answer
     */
    public Builder continuation(BiFunction<Integer, String, String> prompt) {
      options.continueWith(Objects.requireNonNull(prompt, "prompt"));
      return this;
    }

    /**
     * Indents each new line of a {@linkplain #multiLine statement}, but not of a paste or a pipe.
     *
     * @param indent takes the new line's number, from 2, and the text before its newline, and gives
     *     the text that the line starts with
     */
    public Builder indentation(BiFunction<Integer, String, String> indent) {
      options.indentWith(Objects.requireNonNull(indent, "indent"));
      return this;
    }

    /**
     * Has each line checked when it is about to be accepted, except in a standalone read. After a
     * refusal the user sees its message and goes on editing; where lines are only read, as from a
     * pipe, the message is printed and the next line is read.
     *
     * @param validator gives null for a line that it takes
     */
    public Builder validator(Function<String, @Nullable Refusal> validator) {
      options.validateWith(Objects.requireNonNull(validator, "validator"));
      return this;
    }

    /**
     * Lets Shift with the arrows, Home and End select text, as {@code v} and {@code V} do in vi.
     */
    public Builder selection() {
      options.switchOn(Extra.SELECTION);
      return this;
    }

    /** Sends what the user copies to the terminal's clipboard as well (OSC 52). */
    public Builder clipboard() {
      options.switchOn(Extra.CLIPBOARD);
      return this;
    }

    /** Highlights the bracket at the cursor and its partner. */
    public Builder matchBrackets() {
      options.switchOn(Extra.MATCH_BRACKETS);
      return this;
    }

    /**
     * Speeds up long {@linkplain #multiLine statements} from a pipe or a file. The test for
     * complete text takes all of it, so asking after every line costs the square of its length.
     *
     * @param mayBeLast takes one line, and is false only if no statement can end with that line
     */
    public Builder lastLine(Predicate<String> mayBeLast) {
      options.testLastLineWith(Objects.requireNonNull(mayBeLast, "mayBeLast"));
      return this;
    }

    /** Lets a local user edit the line in {@code $VISUAL} or {@code $EDITOR}. */
    public Builder externalEditor() {
      options.switchOn(Extra.EXTERNAL_EDITOR);
      return this;
    }

    /**
     * Does {@link #externalEditor()}, with a file whose name tells the editor its language.
     *
     * @param suffix such as {@code ".sql"}
     * @throws IllegalArgumentException if it has more than letters, digits, dots, {@code -}, {@code
     *     _} and {@code +}
     */
    public Builder externalEditor(String suffix) {
      options.setFileSuffix(Objects.requireNonNull(suffix, "suffix"));
      return externalEditor();
    }

    /** Tells the terminal where each prompt, line and output starts (OSC 133). */
    public Builder promptMarks() {
      options.switchOn(Extra.PROMPT_MARKS);
      return this;
    }

    /** Asks the terminal to show each redraw all at once (mode 2026). */
    public Builder synchronizedOutput() {
      options.switchOn(Extra.SYNCHRONIZED_OUTPUT);
      return this;
    }

    /** Erases the prompt when an empty line is accepted. */
    public Builder eraseEmptyLine() {
      options.switchOn(Extra.ERASE_EMPTY_LINE);
      return this;
    }

    /**
     * {@return a new reader}
     *
     * @throws IllegalArgumentException if a command, a variable or a value given here is unknown
     */
    public LineReader build() {
      return factory.reader(terminal);
    }

    /**
     * {@return a new editor for a remote user} One builder can make any number.
     *
     * @param type the client's terminal type, as in {@code TERM}
     * @param output gets the bytes to send to the client
     * @throws IllegalArgumentException as {@link #build} does
     * @throws IllegalStateException if a {@linkplain #terminal terminal} was given
     */
    public Session session(String type, Size size, Consumer<byte[]> output) {
      if (terminal != null) {
        throw new IllegalStateException("a session is fed by its caller, and takes no terminal");
      }
      return factory.session(type, size, output);
    }
  }
}
