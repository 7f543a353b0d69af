package dev.caretline.agent.jline;

import static org.jline.reader.LineReader.EMACS;
import static org.jline.reader.LineReader.MAIN;
import static org.jline.reader.LineReader.VICMD;
import static org.jline.reader.LineReader.VIINS;

import dev.caretline.LineReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jline.keymap.KeyMap;
import org.jline.reader.Binding;
import org.jline.reader.LineReader.Option;
import org.jline.reader.LineReader.SuggestionType;
import org.jline.reader.Reference;
import org.jline.reader.impl.LineReaderImpl;
import org.jspecify.annotations.Nullable;

/**
 * Finds the keys to which the program has given a meaning of its own. All others are Readline's.
 */
final class ProgramBindings {
  /**
   * A key of the program's.
   *
   * @param keymap JLine's name for the keymap
   * @param command Readline's command if that does the same, or null to run JLine's binding
   */
  record Key(String keymap, String keys, @Nullable String command) {}

  /** What an editor is built with, and has to be built anew for. */
  record Setup(
      String application, Map<String, String> variables, boolean suggests, List<Key> keys) {
    void applyTo(LineReader.Builder builder, Supplier<WidgetRunner> widgets) {
      variables.forEach(builder::set);
      for (int i = 0; i < keys.size(); i++) {
        Key key = keys.get(i);
        String command = key.command();
        if (command == null) {
          command = "jline-widget-" + (i + 1);
          builder.command(command, (line, count) -> widgets.get().runKey(key, line, count));
        }
        String keymap =
            switch (key.keymap()) {
              case VIINS -> "vi-insert";
              case VICMD -> "vi-command";
              default -> "emacs";
            };
        builder.bind(keymap, notation(key.keys()), command);
        // JLine has the terminal send the arrows in their application form; Readline does not.
        if (key.keys().matches("\033O[A-DFH]")) {
          builder.bind(keymap, notation(key.keys().replace('O', '[')), command);
        }
      }
    }
  }

  private final LineReaderImpl reader;
  private @Nullable Map<String, KeyMap<Binding>> defaults;

  ProgramBindings(LineReaderImpl reader) {
    this.reader = reader;
  }

  Setup current() {
    Map<String, KeyMap<Binding>> keymaps = reader.getKeyMaps();
    boolean vi = keymaps.get(MAIN) == keymaps.get(VIINS);
    Map<String, String> variables = new LinkedHashMap<>();
    variables.put("editing-mode", vi ? "vi" : "emacs");
    variables.put("completion-ignore-case", reader.isSet(Option.CASE_INSENSITIVE) ? "on" : "off");
    variables.put("enable-bracketed-paste", reader.isSet(Option.BRACKETED_PASTE) ? "on" : "off");
    List<Key> keys = new ArrayList<>();
    collect(vi ? EMACS : MAIN, keys);
    collect(VIINS, keys);
    collect(VICMD, keys);
    return new Setup(
        String.valueOf(reader.getAppName()),
        variables,
        reader.getAutosuggestion() == SuggestionType.HISTORY,
        keys);
  }

  private void collect(String keymap, List<Key> into) {
    defaults = defaults != null ? defaults : reader.defaultKeyMaps();
    KeyMap<Binding> now = reader.getKeyMaps().get(keymap);
    KeyMap<Binding> before = defaults.get(keymap);
    if (now == null || before == null) {
      return;
    }
    Map<String, Binding> usual = before.getBoundKeys();
    for (Map.Entry<String, Binding> bound : now.getBoundKeys().entrySet()) {
      String keys = bound.getKey();
      boolean isUsual = bound.getValue().equals(usual.get(keys));
      if (bound.getValue() instanceof Reference widget) {
        String builtIn = WidgetRunner.builtIn(reader, widget.name());
        boolean isReplaced = builtIn == null && reader.getWidgets().containsKey(widget.name());
        if (isUsual
            ? isReplaced && !widget.name().equals(org.jline.reader.LineReader.SELF_INSERT)
            : isReplaced || builtIn != null) {
          into.add(new Key(keymap, keys, ReadlineNames.commandFor(builtIn)));
        } else if (keys.equals("\t") && !keymap.equals(VICMD) && reader.isSet(Option.INSERT_TAB)) {
          into.add(new Key(keymap, keys, null));
        }
      } else if (!isUsual) {
        into.add(new Key(keymap, keys, null));
      }
    }
  }

  private static String notation(String keys) {
    StringBuilder written = new StringBuilder();
    for (int i = 0; i < keys.length(); i++) {
      written.append('\\').append(Integer.toOctalString(01000 + keys.charAt(i)).substring(1));
    }
    return written.toString();
  }
}
