package dev.caretline.engine;

import dev.caretline.Diagnostic;
import dev.caretline.Extension;
import dev.caretline.Limit;
import dev.caretline.buffer.Buffer;
import dev.caretline.buffer.KillRing;
import dev.caretline.buffer.Region;
import dev.caretline.display.Drawable;
import dev.caretline.display.ScreenEffects;
import dev.caretline.display.View;
import dev.caretline.host.Host;
import dev.caretline.input.Input;
import dev.caretline.input.Keymaps;
import dev.caretline.input.SpecialKeys;
import dev.caretline.settings.EditingMode;
import dev.caretline.settings.PromptOptions;
import dev.caretline.settings.ReaderOptions;
import dev.caretline.settings.Settings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** All that a command can see and change. One thread has it at a time. */
public final class Editor implements Drawable {
  private final ReaderOptions options;
  private final Host host;
  private final Buffer buffer;
  private final KillRing killRing;
  private final Input input;
  private final Keymaps keymaps;
  private final Registry registry;
  private final ScreenEffects screen;
  private final Settings settings = new Settings();
  private final Region region = new Region();
  private final SpecialKeys specialKeys = new SpecialKeys();
  private final PluginState state = new PluginState();
  private final PluginState lineState = new PluginState();
  private final Map<Class<?>, PluginState> extensionStates = new HashMap<>(4);
  private boolean overwriting;
  private @Nullable PromptOptions request;
  private @Nullable Ending ending;
  private String echo = "";
  private Step.@Nullable Wait waiting;
  private @Nullable Action previous;

  public Editor(ReaderOptions options, Host host, Registry registry) {
    this.options = options;
    this.host = host;
    this.registry = registry;
    buffer = new Buffer(options.limit(Limit.LINE), options.limit(Limit.UNDO));
    killRing = new KillRing(options.limit(Limit.UNDO));
    input = new Input(options.limit(Limit.MACRO));
    keymaps = new Keymaps(registry);
    screen = new ScreenEffects(this);
  }

  @Override
  public ReaderOptions options() {
    return options;
  }

  @Override
  public Host host() {
    return host;
  }

  @Override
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

  public ScreenEffects screen() {
    return screen;
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public Region region() {
    return region;
  }

  public SpecialKeys specialKeys() {
    return specialKeys;
  }

  @Override
  public @Nullable PromptOptions prompt() {
    return request;
  }

  /** Core's state, which lasts as long as the editor. */
  public PluginState state() {
    return state;
  }

  /** The state of the extension of a kind, from when it is attached until it is detached. */
  public PluginState stateOf(Class<? extends Extension> kind) {
    PluginState found = extensionStates.get(kind);
    if (found == null) {
      found = new PluginState();
      extensionStates.put(kind, found);
    }
    return found;
  }

  /** State that is dropped when the line has ended. */
  public PluginState lineState() {
    return lineState;
  }

  public EditingMode mode() {
    return settings.mode();
  }

  public void setMode(EditingMode next) {
    settings.setMode(next);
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

  @Override
  public boolean isWaiting() {
    return waiting != null;
  }

  /** Whether a read is under way and its line has not ended. */
  public boolean isEditing() {
    return request != null && ending == null;
  }

  /** Whether the line is a password, of which nothing may be kept or passed on. */
  @Override
  public boolean isSecret() {
    return request != null && request.mask() != null;
  }

  /** Whether the application takes input of several lines, so that motions respect them. */
  public boolean isMultiLine() {
    return options.isComplete() != null && !isStandalone();
  }

  /** Whether Enter accepts the line. It does if the application's test fails. */
  public boolean isComplete() {
    return options.isComplete() == null || isComplete(buffer);
  }

  /** The same for some other text. */
  public boolean isComplete(CharSequence text) {
    try {
      Predicate<String> test = options.isComplete();
      return test == null || isStandalone() || test.test(text.toString());
    } catch (RuntimeException | StackOverflowError e) {
      report("the test for complete input failed: " + e, e);
      return true;
    }
  }

  /** Whether the read is apart from the application's usual input, as a secret always is. */
  @Override
  public boolean isStandalone() {
    return request != null && request.isStandalone();
  }

  /** Runs a command as a part of the current one. */
  public Step run(Action action, Invocation call) {
    for (Plugin plugin : plugins()) {
      Step step = plugin.intercept(this, action, call);
      if (step != null) {
        return step;
      }
    }
    boolean refused =
        isSecret() ? registry.isAdded(action) : isStandalone() && registry.isFromExtension(action);
    return refused ? Step.BELL : action.run(this, call);
  }

  /** Counts work against {@link Limit#MACRO}, if a macro is running; a unit is 16 characters. */
  public void charge(long units) {
    if (!input.wasTyped()) {
      input.charge(units);
    }
  }

  /** Deletes between two offsets into the kill ring; {@code to} before {@code from} is backward. */
  public void kill(int from, int to) {
    copy(from, to);
    buffer.delete(from, to);
  }

  /** Saves text in the kill ring as {@link #kill} would. */
  public void copy(int from, int to) {
    if (!isSecret()) {
      String text = buffer.subSequence(Math.min(from, to), Math.max(from, to));
      killRing.add(text, from < to, mode().joinsKills());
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

  @Override
  public void report(String message, @Nullable Throwable cause) {
    report(new Diagnostic(null, 0, message, cause));
  }

  public void report(Diagnostic diagnostic) {
    Throwable cause = diagnostic.cause();
    if (options.diagnostics() != null) {
      try {
        options.diagnostics().accept(diagnostic);
        return;
      } catch (RuntimeException e) {
        cause = e;
      }
    }
    System.getLogger("dev.caretline").log(System.Logger.Level.DEBUG, diagnostic.toString(), cause);
  }

  @Override
  public void decorate(View view) {
    for (Plugin plugin : plugins()) {
      plugin.decorate(this, view);
    }
    if (waiting != null) {
      waiting.show(view);
    }
    if (!host.echoes() && !isSecret()) {
      view.showPromptAlone();
    }
  }

  /** The plug-ins that may see this line. */
  List<Plugin> plugins() {
    return isStandalone() ? registry.builtIn() : registry.plugins();
  }

  void beginLine(PromptOptions prompt) {
    request = prompt;
    ending = null;
    previous = null;
    overwriting = false;
    setMode(mode());
    region.deactivate();
    killRing.endCommand();
    specialKeys.refresh(host);
    buffer.reset(isSecret());
    screen.startLine();
  }

  void forgetLine() {
    buffer.reset(false);
    lineState.clear();
    request = null;
  }

  /** Why the line has ended; null while it goes on. */
  @Nullable Ending ending() {
    return ending;
  }

  /** What to show after the line that has ended. */
  String echo() {
    return echo;
  }

  void waitIn(Step.@Nullable Wait step) {
    waiting = step;
  }

  void notePrevious(@Nullable Action action) {
    previous = action;
  }

  /** Ends the line, unless it has ended, with a text to show after it. */
  public void end(Ending why, String shownAfter) {
    if (isEditing()) {
      ending = why;
      echo = shownAfter;
    }
  }

  public void acceptIfLongEnough() {
    int wanted = request == null ? Integer.MAX_VALUE : request.acceptAfter();
    if (buffer.length() >= wanted && buffer.step(0, wanted - 1) < buffer.length()) {
      accept();
    }
  }
}
