package dev.caretline.driver;

import dev.caretline.Command;
import dev.caretline.Extension;
import dev.caretline.LineReader;
import dev.caretline.Session;
import dev.caretline.application.ApplicationSetup;
import dev.caretline.commands.CommonPlugin;
import dev.caretline.emacs.EmacsPlugin;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Engine;
import dev.caretline.engine.Plugin;
import dev.caretline.engine.Registry;
import dev.caretline.host.Host;
import dev.caretline.settings.ReaderOptions;
import dev.caretline.spi.Size;
import dev.caretline.spi.Terminal;
import dev.caretline.vi.ViPlugin;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The inside of a reader's builder. It puts an editor together from its plug-ins. */
public final class ReaderFactory {
  private final ReaderOptions options;
  private final ApplicationSetup setup = new ApplicationSetup();
  private final List<Plugin> extensions = new ArrayList<>();

  public ReaderFactory(ReaderOptions options) {
    this.options = options;
  }

  public void add(Extension extension) {
    if (!(extension instanceof Plugin plugin)) {
      throw new IllegalArgumentException("not one of Caretline's extensions: " + extension);
    }
    if (has(plugin.kind())) {
      throw new IllegalArgumentException("a reader has one " + plugin.kind().getSimpleName());
    }
    extensions.add(plugin);
  }

  public void define(String name, Command body) {
    setup.define(name, body);
  }

  /** As {@link ApplicationSetup#bind}. */
  public void bind(
      @Nullable String keymap, String keys, @Nullable String command, @Nullable String macro) {
    setup.bind(keymap, keys, command, macro);
  }

  public void set(String variable, String value) {
    setup.set(variable, value);
  }

  /** A reader on a terminal or, for null, on the process's own. */
  public LineReader reader(@Nullable Terminal given) {
    TerminalChoice choice =
        given == null ? EngineWarmUp.whileFindingTerminal(options) : TerminalChoice.given(given);
    try {
      return new BlockingReader(this, choice);
    } catch (RuntimeException e) {
      if (choice.owned()) {
        choice.terminal().close();
      }
      throw e;
    }
  }

  public Session session(String type, Size size, Consumer<byte[]> output) {
    return new PushSession(this, type, size, output);
  }

  /** A new engine, which is ready once {@link #configure} has had it. */
  Engine engine(Host host) {
    List<Plugin> all = new ArrayList<>(extensions);
    for (Plugin plugin : ServiceLoader.load(Plugin.class, Plugin.class.getClassLoader())) {
      if (!has(plugin.kind())) {
        all.add(plugin);
      }
    }
    ReaderOptions own = options.copy();
    List<Plugin> builtIn = List.of(new CommonPlugin(), new EmacsPlugin(own), new ViPlugin(own));
    Editor editor = new Editor(own, host, new Registry(setup.commands(), builtIn, all));
    return new Engine(editor, host.isPlain() ? new PlainLines(editor) : null);
  }

  /** Lets the plug-ins, the application and then the init file have their say. */
  void configure(Engine engine) {
    engine.attach();
    setup.applyTo(engine.editor());
    engine.configure();
  }

  private boolean has(Class<?> kind) {
    for (Plugin plugin : extensions) {
      if (plugin.kind().equals(kind)) {
        return true;
      }
    }
    return false;
  }
}
