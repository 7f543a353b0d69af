package dev.caretline.engine;

import dev.caretline.Diagnostic;
import dev.caretline.Extension;
import dev.caretline.Limit;
import dev.caretline.Refusal;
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
import dev.caretline.settings.KeymapName;
import dev.caretline.settings.LimitExceeded;
import dev.caretline.settings.PromptOptions;
import dev.caretline.settings.ReaderOptions;
import dev.caretline.settings.Settings;
import dev.caretline.text.Printable;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** All that a command can see and change. One thread has it at a time. */
public final class Editor implements Drawable {
  private static final int DEEPEST = 4;

  private final ReaderOptions options;
  private final Host host;
  private final Buffer buffer;
  private final KillRing killRing;
  private final Input input;
  private final Keymaps keymaps;
  private final Registry registry;
  private final ScreenEffects screen;
  private final Settings settings;
  private final Region region = new Region();
  private final SpecialKeys specialKeys = new SpecialKeys();
  private final PluginState state;
  private final PluginState lineState = new PluginState();
  private final ActivePlugins plugins;
  private final int depth;
  private final CommandTrail trail;
  private boolean overwriting;
  private @Nullable PromptOptions request;
  private @Nullable Ending ending;
  private String echo = "";
  private Step.@Nullable Wait waiting;
  private String message = "";

  public Editor(ReaderOptions options, Host host, Registry registry) {
    this(options, host, registry, null);
  }

  /** An editor for a read nested in another's, with the same keys, settings and screen. */
  Editor(Editor outer) {
    this(outer.options, outer.host, outer.registry, outer);
  }

  private Editor(ReaderOptions options, Host host, Registry registry, @Nullable Editor outer) {
    this.options = options;
    this.host = host;
    this.registry = registry;
    depth = outer == null ? 0 : outer.depth + 1;
    buffer = new Buffer(options.limit(Limit.LINE), options.limit(Limit.UNDO));
    killRing = outer == null ? new KillRing(options.limit(Limit.UNDO)) : outer.killRing;
    trail = new CommandTrail(killRing);
    input = outer == null ? new Input(options.limit(Limit.MACRO)) : outer.input;
    keymaps = outer == null ? new Keymaps(registry) : outer.keymaps;
    settings = outer == null ? new Settings() : outer.settings;
    state = outer == null ? new PluginState() : outer.state;
    plugins = new ActivePlugins(this, registry, outer != null);
    screen = new ScreenEffects(this, outer == null ? null : outer.screen);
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
    return plugins.stateOf(kind);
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
    return trail.previous();
  }

  public CommandTrail trail() {
    return trail;
  }

  /** Shows rows below the line until the next key. */
  public void showMessage(String text) {
    message = text;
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
    return !isMultiLine() || isComplete(buffer);
  }

  /** The same for some other text. */
  public boolean isComplete(CharSequence text) {
    try {
      Predicate<String> test = options.isComplete();
      return test == null || isStandalone() || test.test(text.toString());
    } catch (Exception | StackOverflowError | LinkageError e) {
      reportFailure("the test for complete input", e);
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
    if (allows(action)) {
      return action.run(this, call);
    }
    Action instead = StandIn.of(action, call.keys(), this);
    return instead == null ? Step.BELL : run(instead, call);
  }

  /** Whether this edits a read that is nested in another. */
  public boolean isNested() {
    return depth > 0;
  }

  /** Refuses a further nested read, so that a key that is held down cannot fill the memory. */
  public void checkNesting() {
    if (depth >= DEEPEST) {
      throw new LimitExceeded("reads are nested more than " + DEEPEST + " deep");
    }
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

  /**
   * Ends the read with this line once the command is finished, complete or not.
   *
   * @return false if the application's validator refuses the line, so that the read goes on
   */
  public boolean accept() {
    Function<String, @Nullable Refusal> validator = isEditing() ? validator() : null;
    if (validator != null && !Validation.passes(this, validator)) {
      return false;
    }
    end(Ending.ACCEPTED, "");
    return true;
  }

  /** The read's own validator, or else the reader's unless the read is standalone. */
  private @Nullable Function<String, @Nullable Refusal> validator() {
    Function<String, @Nullable Refusal> own = request == null ? null : request.validator();
    return own != null || isStandalone() ? own : options.validator();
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
    Diagnostics.send(diagnostic, options.diagnostics());
  }

  /** Reports that something which may have seen the line has thrown. */
  public void reportFailure(String what, Throwable cause) {
    report(Diagnostics.ofFailure(what, cause, isSecret()));
  }

  @Override
  public void decorate(View view) {
    if (validator() != null) {
      Validation.decorate(this, view);
    }
    if (!message.isEmpty()) {
      view.insertBelow(List.of(Printable.message(message, true, "\n").split("\n", 0)));
    }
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
  Plugin[] plugins() {
    return plugins.inOrder();
  }

  /** Whether a command has a part in this read. */
  boolean allows(Action action) {
    return isSecret() ? !registry.isAdded(action) : !plugins.lacks(action);
  }

  ActivePlugins activePlugins() {
    return plugins;
  }

  void beginLine(PromptOptions prompt) {
    request = prompt;
    ending = null;
    overwriting = false;
    message = "";
    settings.setTarget(KeymapName.of(mode()));
    region.deactivate();
    trail.startLine();
    specialKeys.refresh(host);
    buffer.reset(isSecret());
    screen.startLine();
    plugins.startLine(prompt);
  }

  void forgetLine() {
    buffer.reset(false);
    lineState.clear();
    plugins.endLine();
    screen.forgetLine();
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

  void finishCommand(boolean aborted) {
    trail.finish(aborted);
    input.endCommand();
    region.endCommand();
    for (Plugin plugin : plugins()) {
      plugin.commandEnded(this, aborted);
    }
    if (isLongEnough()) {
      accept();
    }
  }

  /** Ends the line, unless it has ended, with a text to show after it. */
  public void end(Ending why, String shownAfter) {
    if (isEditing()) {
      ending = why;
      echo = shownAfter;
    }
  }

  /** Whether the line has as many characters as the read asks for, and needs no Enter. */
  public boolean isLongEnough() {
    int wanted = request == null ? Integer.MAX_VALUE : request.acceptAfter();
    return buffer.length() >= wanted && buffer.step(0, wanted - 1) < buffer.length();
  }
}
