package dev.caretline.completion.show;

import dev.caretline.text.Escapes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The colours of {@code LS_COLORS}. An entry that would do more than colour text is ignored. */
final class LsColours {
  private static final String PREFIX_KEY = "*.readline-colored-completion-prefix";
  private static final int LONGEST_ENDING = 255;

  private final Map<String, String> entries = new HashMap<>();
  private boolean linksAsTargets;

  LsColours(@Nullable String setting) {
    for (String entry : (setting == null ? "" : setting).split(":", 0)) {
      int equals = entry.indexOf('=');
      String sequence = "\033[" + entry.substring(equals + 1) + "m";
      if (equals > 0 && Escapes.isSgr(sequence, 0, sequence.length())) {
        entries.put(entry.substring(0, equals), entry.substring(equals + 1));
      }
      linksAsTargets |= entry.equals("ln=target");
    }
  }

  /** The colour of the start that matches share. */
  String ofPrefix() {
    String own = entries.getOrDefault(PREFIX_KEY, entries.get(PREFIX_KEY.replace(".", "")));
    return own != null ? own : of(FileType.SOCKET);
  }

  String of(Path file, String name) {
    FileType type = FileType.of(file);
    if (type == FileType.LINK && linksAsTargets) {
      type = targetType(file);
    }
    int from = Math.max(0, name.length() - LONGEST_ENDING);
    for (int i = from; type == FileType.PLAIN && i < name.length(); i++) {
      String byEnding = entries.get("*" + name.substring(i));
      if (byEnding != null) {
        return byEnding;
      }
    }
    return of(type == FileType.BROKEN_LINK && of(type).isEmpty() ? FileType.LINK : type);
  }

  static String paint(String colour, String text) {
    return colour.isEmpty() || text.isEmpty()
        ? text
        : "\033[" + colour + "m" + text + Escapes.RESET;
  }

  private String of(FileType type) {
    return entries.getOrDefault(type.key, type.colour);
  }

  private static FileType targetType(Path link) {
    try {
      return FileType.of(link.toRealPath());
    } catch (IOException e) {
      return FileType.BROKEN_LINK;
    }
  }
}
