package dev.caretline.engine;

import dev.caretline.Diagnostic;
import dev.caretline.Limit;
import dev.caretline.buffer.Buffer;
import dev.caretline.buffer.KillRing;
import dev.caretline.keymap.KeymapName;
import dev.caretline.keymap.Mode;
import dev.caretline.vi.ViMoving;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that a command can see and change. One thread has it at a time. */
public final class Editor {
  private final Options options;
  private final Host host;
  private final Buffer buffer;
  private final KillRing killRing;
  private final Input input;
  private final Keymaps keymaps;
  private final Registry registry;
  private final Screen screen;
  private final Settings settings = new Settings();
  private final Region region = new Region();
  private final Kept kept = new Kept();
  private final Kept keptForLine = new Kept();
  private Mode mode = Mode.EMACS;
  private boolean overwriting;

  final SpecialKeys specialKeys = new SpecialKeys();

  /** The read under way, or null between reads. */
  @Nullable Request request;

  @Nullable Ending ending;

  /** What to show after the line when it ends. */
  String echo = "";

  Step.@Nullable Wait waiting;
  @Nullable Action previous;

  Editor(Options options, Host host) {
    this.options = options;
    this.host = host;
    buffer = new Buffer(options.limit(Limit.LINE), options.limit(Limit.UNDO));
    killRing = new KillRing(options.limit(Limit.UNDO));
    input = new Input(options.limit(Limit.MACRO));
    keymaps = new Keymaps(options.plugins, options);
    registry = new Registry(options.commands, options.plugins);
    screen = new Screen(this);
  }

  public Options options() {
    return options;
  }

  public Host host() {
    return host;
  }

  public Buffer buffer() {
    return buffer;
  }

  public KillRing killRing() {
    return killRing;
  }

  public Input input() {
    return input;
  }

  public Keymaps keymaps() {
    return keymaps;
  }

  public Registry registry() {
    return registry;
  }

  public Screen screen() {
    return screen;
  }

  public Settings settings() {
    return settings;
  }

  public Region region() {
    return region;
  }

  /** State that lasts as long as the editor. */
  public Kept kept() {
    return kept;
  }

  /** State that is dropped when the line has ended. */
  public Kept keptForLine() {
    return keptForLine;
  }

  public Mode mode() {
    return mode;
  }

  public void setMode(Mode next) {
    mode = next;
    keymaps.setTarget(KeymapName.of(next));
  }

  public boolean isOverwriting() {
    return overwriting;
  }

  public void setOverwriting(boolean on) {
    overwriting = on;
  }

  /** The command that last finished on this line; null after an abort. */
  public @Nullable Action previous() {
    return previous;
  }

  /** The step that a command is waiting in, if any. */
  public Step.@Nullable Wait waiting() {
    return waiting;
  }

  /** Whether a read is under way and its line has not ended. */
  public boolean isEditing() {
    return request != null && ending == null;
  }

  /** Whether the line is a password, of which nothing may be kept or passed on. */
  public boolean isSecret() {
    return request != null && request.mask != null;
  }

  /** Whether the application takes input of several lines, so that motions respect them. */
  public boolean isMultiLine() {
    return options.isComplete != null && !isStandalone();
  }

  /** Whether Enter accepts the line. It does if the application's test fails. */
  public boolean isComplete() {
    try {
      return options.isComplete == null
          || isStandalone()
          || options.isComplete.test(buffer.toString());
    } catch (RuntimeException | StackOverflowError e) {
      report("the test for complete input failed: " + e, e);
      return true;
    }
  }

  /** Whether the read is apart from the application's usual input, as a secret always is. */
  boolean isStandalone() {
    return request != null && (request.standalone || request.mask != null);
  }

  /** Runs a command as a part of the current one. */
  public Step run(Action action, Call call) {
    if (mode == Mode.VI_COMMAND && ViMoving.takesOver(action)) {
      return ViMoving.move(this, action, call);
    }
    boolean refused =
        isSecret() ? registry.isAdded(action) : isStandalone() && registry.isFromPlugin(action);
    return refused ? Step.BELL : action.run(this, call);
  }

  /** Deletes between two offsets into the kill ring; {@code to} before {@code from} is backward. */
  public void kill(int from, int to) {
    copy(from, to);
    buffer.delete(from, to);
  }

  /** Saves text in the kill ring as {@link #kill} would. In vi mode kills never join. */
  public void copy(int from, int to) {
    if (!isSecret()) {
      String text = buffer.subSequence(Math.min(from, to), Math.max(from, to));
      killRing.add(text, from < to, mode == Mode.EMACS);
    }
  }

  /** Ends the read with this line once the command is finished, complete or not. */
  public void accept() {
    end(Ending.ACCEPTED, "");
  }

  /** Ends the read as the end of input once the command is finished. */
  public void endInput() {
    end(Ending.END_OF_INPUT, "");
  }

  public void report(String message, @Nullable Throwable cause) {
    report(new Diagnostic(null, 0, message, cause));
  }

  public void report(Diagnostic diagnostic) {
    Throwable cause = diagnostic.cause();
    if (options.diagnostics != null) {
      try {
        options.diagnostics.accept(diagnostic);
        return;
      } catch (RuntimeException e) {
        cause = e;
      }
    }
    System.getLogger("dev.caretline").log(System.Logger.Level.DEBUG, diagnostic.toString(), cause);
  }

  /** The plugins that may see this line. */
  List<Plugin> plugins() {
    return isStandalone() ? List.of() : options.plugins;
  }

  void end(Ending why, String shownAfter) {
    if (isEditing()) {
      ending = why;
      echo = shownAfter;
    }
  }

  void acceptIfLongEnough() {
    int wanted = request == null ? Integer.MAX_VALUE : request.acceptAfter;
    if (buffer.length() >= wanted && buffer.step(0, wanted - 1) < buffer.length()) {
      accept();
    }
  }
}
