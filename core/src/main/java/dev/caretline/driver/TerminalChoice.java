package dev.caretline.driver;

import dev.caretline.spi.Terminal;
import dev.caretline.spi.TerminalProvider;
import java.io.IOException;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/** The terminal that a reader uses, and what each back end had to say. */
record TerminalChoice(Terminal terminal, boolean owned, Map<String, String> reasons) {
  /** A broken class path could otherwise make the loader fail for ever. */
  private static final int MOST_PROVIDERS = 32;

  static TerminalChoice given(Terminal terminal) {
    return new TerminalChoice(terminal, false, Map.of("given", "chosen by the application"));
  }

  /** The first back end that opens, or else the standard streams. */
  static TerminalChoice find() {
    Map<String, String> reasons = new LinkedHashMap<>();
    Terminal terminal = null;
    Iterator<TerminalProvider> providers =
        ServiceLoader.load(TerminalProvider.class, TerminalProvider.class.getClassLoader())
            .iterator();
    for (int tried = 1; tried <= MOST_PROVIDERS; tried++) {
      String name = "back end " + tried;
      try {
        if (!providers.hasNext()) {
          break;
        }
        TerminalProvider provider = providers.next();
        name = provider.name();
        if (terminal == null) {
          terminal = provider.open();
          reasons.put(name, "chosen");
        } else {
          reasons.put(name, "not tried");
        }
      } catch (IOException e) {
        reasons.put(name, String.valueOf(e.getMessage()));
      } catch (RuntimeException | LinkageError | ServiceConfigurationError e) {
        reasons.put(name, "failed to load: " + e);
      }
    }
    if (terminal == null) {
      String why = reasons.isEmpty() ? "no terminal module is present" : "no back end opened";
      reasons.put("plain", "chosen, since " + why);
      terminal = new StandardStreams();
    }
    return new TerminalChoice(terminal, true, Collections.unmodifiableMap(reasons));
  }
}
