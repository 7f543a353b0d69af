package dev.caretline.all;

import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.LineReader;
import dev.caretline.completion.Completion;
import dev.caretline.history.History;
import dev.caretline.testing.Edit;
import dev.caretline.virtual.VirtualTerminal;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A command that only runs another does what a key bound to that one does. */
class LineRunTest {
  private static final String KEY = "\017";

  /** What comes before the key, and what follows it; the key is pressed again in some. */
  private static final List<String> SCRIPTS =
      List.of(
          "al" + KEY + KEY + KEY + "x\037\037",
          "one two\027ls al\002" + KEY + KEY + "\031\r" + KEY,
          "one\027two\027\031" + KEY + "a\037",
          "ls one\033b\0332" + KEY + "a\033-" + KEY + "b\037",
          "\020x" + KEY + "\016\020\037");

  static List<String> commands() {
    try (LineReader reader = LineReader.builder("test").terminal(new VirtualTerminal()).build()) {
      return reader.commands();
    }
  }

  @ParameterizedTest
  @MethodSource("commands")
  void doesWhatTheBoundKeyDoes(String name) {
    for (String script : SCRIPTS) {
      assertThat(play(name, name, script, "emacs"))
          .as("%s on %s", name, script)
          .isEqualTo(play(name, "through", script, "emacs"));
    }
    String vi = "one al\033b" + KEY + "l" + KEY + "w\033u";
    assertThat(play(name, name, vi, "vi"))
        .as("%s in vi mode", name)
        .isEqualTo(play(name, "through", vi, "vi"));
  }

  private static List<Object> play(String name, String bound, String keys, String mode) {
    History history = History.inMemory();
    List.of("also a b", "ls c d", "alps e f").forEach(history::add);
    Edit edit =
        edit()
            .with(history)
            .with(Completion.ofWords("alpha", "alps", "one"))
            .set("editing-mode", mode)
            .command("through", (line, count) -> line.run(name, count))
            .configured(builder -> builder.bind("\\C-o", bound).bind("vi-command", "\\C-o", bound))
            .type(keys + "\033[201~")
            .pause(1000);
    // These print the name of what the key is bound to.
    boolean showsBindings = name.equals("dump-functions") || name.equals("describe-key");
    return List.of(
        edit.line(),
        showsBindings ? List.of() : edit.screen().lines(),
        edit.screen().bells(),
        history.entries().stream().map(History.Entry::text).toList());
  }
}
