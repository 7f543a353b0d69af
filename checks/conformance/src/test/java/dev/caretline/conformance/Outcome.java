package dev.caretline.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.caretline.virtual.Screen;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What an editor made of a case. */
record Outcome(Map<?, ?> fields) {
  /** The things that are compared. A case whose screen is null is not judged on it. */
  enum Aspect {
    TEXT("lines line point"),
    SCREEN("screen cursor styles"),
    BELL("bells");

    private final String names;

    Aspect(String names) {
      this.names = names;
    }

    List<String> names() {
      return List.of(names.split(" ", 0));
    }
  }

  /** From a job's reports, and the screen after the last key of the case. */
  static Outcome of(List<String> reports, Screen screen) {
    Map<String, Object> fields = new LinkedHashMap<>();
    List<String> lines = new ArrayList<>();
    fields.put("lines", lines);
    for (String report : reports) {
      String[] words = report.split(" ", -1);
      if (words[0].equals("state")) {
        fields.put("line", text(words[2]));
        fields.put("point", Integer.valueOf(words[1]));
      } else {
        lines.add(words[0].equals("eof") ? null : text(words[1]));
      }
    }
    fields.put("screen", screen.rows());
    fields.put("cursor", List.of(screen.cursor().row(), screen.cursor().column()));
    fields.put(
        "styles",
        screen.styles().stream()
            .map(run -> List.<Object>of(run.row(), run.start(), run.end(), run.style()))
            .toList());
    fields.put("bells", screen.bells());
    return new Outcome(fields);
  }

  boolean judges(Aspect aspect) {
    return fields.get(aspect.names().get(0)) != null;
  }

  /** Whether another outcome is the same in an aspect, as far as this one judges it. */
  boolean agrees(Outcome other, Aspect aspect) {
    return !judges(aspect) || part(aspect).equals(other.part(aspect));
  }

  /** The values that make up an aspect. */
  Map<String, Object> part(Aspect aspect) {
    Map<String, Object> part = new LinkedHashMap<>();
    aspect.names().forEach(name -> part.put(name, fields.get(name)));
    return part;
  }

  private static String text(String hex) {
    return new String(HexFormat.of().parseHex(hex), UTF_8);
  }
}
