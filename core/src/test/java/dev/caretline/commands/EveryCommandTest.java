package dev.caretline.commands;

import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.Limit;
import dev.caretline.Prompt;
import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Plugin;
import dev.caretline.testing.Edit;
import dev.caretline.testing.ViEdit;
import dev.caretline.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for every command of core, on any key and in every keymap. */
class EveryCommandTest {
  private static final String[] KEYMAPS = {"emacs", "vi-insert", "vi-command"};
  private static final int RUN = 400;

  /** Counts the characters that are read or changed. */
  private static final class Meter implements Plugin {
    Editor editor;

    @Override
    public void attach(Editor attached) {
      editor = attached;
    }
  }

  private static List<String> commands() {
    Meter meter = new Meter();
    edit().with(meter).gives("|");
    return meter.editor.registry().commands().stream().map(Action::id).toList();
  }

  private static long work(String text, Consumer<Edit> keys) {
    Meter meter = new Meter();
    Edit edit = edit().size(20, 3).with(meter).prompt(Prompt.of("").initialText(text));
    keys.accept(edit.set("bell-style", "none"));
    assertThat(edit.pause(ViEdit.KEY_TIMEOUT).diagnostics()).allMatch(said -> said.cause() == null);
    return meter.editor.buffer().work();
  }

  @ParameterizedTest
  @ValueSource(strings = {"🇩", "\u0301", "😀\u200d", "😀\u200d\u200d", "कु", "क्", "'a' ", "ᄀ"})
  void workGrowsWithTheLineAndNotWithItsSquare(String unit) {
    String text = unit.repeat(RUN);
    List<String> commands = commands().stream().filter(id -> !id.startsWith("dump-")).toList();
    for (String command : commands) {
      // From the end and from the start, with a count, and with a key for those that take one.
      for (String start : List.of("", "\001")) {
        String keys =
            start + "\033" + RUN + "\017" + unit.substring(0, unit.offsetByCodePoints(0, 1));
        assertThat(work(text, edit -> edit.bind("\\C-o", command).type(keys)))
            .as(command)
            .isLessThan(100L * text.length());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"🇩", "\u0301", "😀\u200d\u200d", "कु", "क्"})
  void manyKeysOverALongRunCostNoMoreEach(String unit) {
    String text = unit.repeat(RUN);
    Map<String, String> modes =
        Map.of(
            "\177".repeat(RUN),
            "emacs",
            "\002".repeat(RUN),
            "emacs",
            "\0330R" + text + "\177".repeat(RUN),
            "vi",
            "\033" + RUN + "X",
            "vi");
    modes.forEach(
        (keys, mode) ->
            assertThat(work(text, edit -> edit.set("editing-mode", mode).type(keys)))
                .as(keys.substring(0, 3))
                .isLessThan(200L * text.length()));
    for (String scrolls : List.of("on", "off")) {
      assertThat(work(text, edit -> edit.set("horizontal-scroll-mode", scrolls).type("\002")))
          .isLessThan(100L * text.length());
    }
  }

  @Test
  void accentsPutInPlaceOfManyLettersCostNoMoreEach() {
    Consumer<Edit> keys = edit -> edit.set("editing-mode", "vi").type("\0330" + RUN + "r\u0301");
    assertThat(work("a".repeat(RUN), keys)).isLessThan(100L * RUN);
  }

  @Test
  void flagsPairOffAgainAfterAnEdit() {
    edit("🇩🇪🇫🇷🇮🇹|", "C-b C-a").type("🇺").press("C-e C-b").gives("🇺🇩🇪🇫🇷🇮|🇹");
    edit("🇩🇪🇫🇷🇮|", "C-b C-b x C-e C-b C-b").gives("🇩🇪x|🇫🇷🇮");
  }

  @Test
  void noCommandsInAnyOrderThrow() {
    List<String> commands = commands();
    List<String> texts =
        List.of("a", "bc d", "(", "é", "\u0301", "🇩", "कि", "\026\n", "2", "\033", "R", "u", ".");
    Random random = new Random(1);
    for (int round = 0; round < Integer.getInteger("rounds", 600); round++) {
      Edit edit = edit().set("editing-mode", round % 3 == 0 ? "emacs" : "vi");
      if (round % 2 == 0) {
        edit.configured(builder -> builder.multiLine(text -> false, ""));
      }
      if (round % 7 == 0) {
        edit.prompt(Prompt.of("> ").mask("*"));
      }
      int undo = round % 5 == 0 ? 100 : 10_000;
      edit.configured(builder -> builder.limit(Limit.UNDO, undo).limit(Limit.LINE, 300));
      List<String> chosen = new ArrayList<>(List.of("vi-overstrike", "vi-overstrike-delete"));
      random.ints(8, 0, commands.size()).forEach(i -> chosen.add(commands.get(i)));
      for (int i = 0; i < chosen.size(); i++) {
        String key = Character.toString(0x3b1 + i);
        String command = chosen.get(i);
        for (String keymap : KEYMAPS) {
          edit.configured(builder -> builder.bind(keymap, key, command));
        }
      }
      StringBuilder keys = new StringBuilder();
      for (int i = 0; i < 60; i++) {
        keys.append(
            random.nextBoolean()
                ? texts.get(random.nextInt(texts.size()))
                : Character.toString(0x3b1 + random.nextInt(chosen.size())));
      }
      assertThat(edit.type(keys.toString()).diagnostics())
          .as("%s with %s", Notation.format(keys.toString()), chosen)
          .allMatch(said -> said.cause() == null);
    }
  }

  @Test
  void overstrikeDeleteSurvivesAnUndoLogThatWasCut() {
    edit("C-o C-g C-k")
        .configured(builder -> builder.limit(Limit.UNDO, 70))
        .command("greet", (line, count) -> line.insert("hello"))
        .bind("\\C-o", "vi-overstrike")
        .bind("\\C-g", "greet")
        .bind("\\C-k", "vi-overstrike-delete")
        .reports();
  }
}
