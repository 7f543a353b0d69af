package dev.caretline.commands;

import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.caretline.LineReader;
import dev.caretline.testing.Edit;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the editors are sh commands")
class ExternalEditorTest {
  private static Edit editing(String keys, String editor) {
    return edit("old|", keys)
        .configured(builder -> builder.externalEditor())
        .terminal(terminal -> terminal.setLocal(true).setEnvironment("EDITOR", "false"))
        .terminal(terminal -> terminal.setEnvironment("VISUAL", editor));
  }

  @Test
  void acceptsWhatTheEditorSaved() {
    editing("C-x C-e", "printf 'new\\r\\n\\n' >>").accepts("old\nnew");
    editing("ESC v", "echo new >").set("editing-mode", "vi").accepts("new");
  }

  @Test
  void canLeaveTheResultToBeEdited() {
    editing("C-o", "echo new >").bind("\\C-o", "edit-command-line").gives("new|").accepts();
    editing("C-o C-_", "echo new >").bind("\\C-o", "edit-command-line").gives("old|");
  }

  @Test
  void fileIsPrivateAndThenGone() {
    String line =
        editing("C-o", "f() { ls -l \"$1\" >\"$1\"; }; f")
            .bind("\\C-o", "edit-command-line")
            .line();
    assertThat(line).startsWith("-rw-------");
    assertThat(Path.of(line.substring(line.indexOf('/'), line.length() - 1))).doesNotExist();
  }

  @Test
  void failingEditorLeavesTheLine() {
    editing("C-x C-e", "").gives("old|").accepts().rings(1).reports("false ended with status 1");
  }

  @Test
  void isOffUnlessAskedFor() {
    edit("old|", "C-o")
        .bind("\\C-o", "edit-and-execute-command")
        .terminal(terminal -> terminal.setLocal(true).setEnvironment("VISUAL", "echo new >"))
        .gives("old|")
        .rings(1);
  }

  @Test
  void fileHasTheSuffixThatTheApplicationChose() {
    for (String suffix : List.of(".sql", "sql")) {
      Edit edit =
          editing("C-o", "f() { echo \"$1\" >\"$1\"; }; f").bind("\\C-o", "edit-command-line");
      assertThat(edit.configured(builder -> builder.externalEditor(suffix)).line())
          .matches("[^.]*\\.sql\\|");
    }
    for (String suffix : List.of("", ".", "/x", ".a b", ".%x%")) {
      assertThatThrownBy(() -> LineReader.builder("test").externalEditor(suffix))
          .hasMessageContaining("suffix");
    }
  }
}
