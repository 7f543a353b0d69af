package dev.caretline.driver;

import dev.caretline.Command;
import dev.caretline.Extension;
import dev.caretline.LineReader;
import dev.caretline.Session;
import dev.caretline.application.ApplicationSetup;
import dev.caretline.application.ThirdPartyPlugin;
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
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The inside of a reader's builder. It puts an editor together from its plug-ins. */
public final class ReaderFactory {
  /** A broken class path could otherwise make the loader fail for ever. */
  private static final int MOST_FAILURES = 32;

  private final ReaderOptions options;
  private final ApplicationSetup setup = new ApplicationSetup();
  private final List<Extension> extensions = new ArrayList<>();

  public ReaderFactory(ReaderOptions options) {
    this.options = options;
  }

  public void add(Extension extension) {
    Class<?> kind = kindOf(extension);
    if (has(kind)) {
      throw new IllegalArgumentException("a reader has one " + kind.getSimpleName());
    }
    extensions.add(extension);
  }

  public void define(String name, Command body) {
    setup.define(name, body);
  }

  public void override(String name, Command body) {
    setup.override(name, body);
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
    TerminalChoice choice = given == null ? TerminalChoice.find() : TerminalChoice.given(given);
    try {
      return new BlockingReader(this, choice);
    } catch (Exception | Error e) {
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
    List<Plugin> all = new ArrayList<>();
    for (Extension extension : extensions) {
      if (extension instanceof Plugin plugin) {
        all.add(plugin);
      }
    }
    for (Plugin plugin : ServiceLoader.load(Plugin.class, Plugin.class.getClassLoader())) {
      if (!has(plugin.kind())) {
        all.add(plugin);
      }
    }
    for (Extension extension : extensions) {
      if (!(extension instanceof Plugin)) {
        all.add(new ThirdPartyPlugin(extension, host.isLocal()));
      }
    }
    List<Throwable> failures = findOthers(all, host);
    ReaderOptions own = options.copy();
    List<Plugin> builtIn = new ArrayList<>(setup.plugins());
    Collections.addAll(builtIn, new CommonPlugin(), new EmacsPlugin(own), new ViPlugin(own));
    Editor editor = new Editor(own, host, new Registry(setup.commands(), builtIn, all));
    for (Throwable failure : failures) {
      editor.report("an extension was left out: " + failure, failure);
    }
    return new Engine(editor, host.isPlain() ? new PlainLines(editor) : null, setup);
  }

  /** Lets the plug-ins, the application and then the init file have their say. */
  void configure(Engine engine) {
    engine.attach();
    setup.applyTo(engine.editor());
    engine.configure();
  }

  /** Adds the extensions that other jars provide, and returns why any could not be added. */
  private List<Throwable> findOthers(List<Plugin> all, Host host) {
    List<Throwable> failures = new ArrayList<>();
    Iterator<Extension> found =
        ServiceLoader.load(Extension.class, Extension.class.getClassLoader()).iterator();
    while (failures.size() < MOST_FAILURES) {
      try {
        if (!found.hasNext()) {
          break;
        }
        Extension extension = found.next();
        if (!has(extension.getClass())) {
          all.add(new ThirdPartyPlugin(extension, host.isLocal()));
        }
      } catch (Exception | LinkageError | ServiceConfigurationError e) {
        failures.add(e);
      }
    }
    return failures;
  }

  private boolean has(Class<?> kind) {
    for (Extension extension : extensions) {
      if (kindOf(extension).equals(kind)) {
        return true;
      }
    }
    return false;
  }

  private static Class<?> kindOf(Extension extension) {
    return extension instanceof Plugin plugin ? plugin.kind() : extension.getClass();
  }
}
