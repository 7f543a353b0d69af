package dev.caretline.docs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.Extension;
import dev.caretline.LineReader;
import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Plugin;
import dev.caretline.settings.Declaration;
import dev.caretline.settings.EditingMode;
import dev.caretline.settings.Variable;
import dev.caretline.text.Notation;
import dev.caretline.virtual.VirtualTerminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Generates the page of commands and variables from their declarations. */
class ReferencePageTest {
  private static final Path PAGE = Path.of("../../docs/reference.md");
  private static final int KEYS_SHOWN = 4;

  private static final String HEAD =
      """
      # Commands and variables

      Keys are spelt as in an [init file](init-files.md).
      This page is generated; see [CONTRIBUTING](../CONTRIBUTING.md).
      """;

  @Test
  void pageIsUpToDate() throws IOException {
    Writer writer = new Writer();
    LineReader.builder("test")
        .terminal(new VirtualTerminal())
        .externalEditor()
        .with(writer)
        .build()
        .close();
    if (Boolean.getBoolean("update")) {
      Files.writeString(PAGE, writer.page);
    }
    assertThat(Files.readString(PAGE))
        .as("run the tests with -Dupdate")
        .isEqualTo(writer.page.toString());
  }

  private static final class Writer implements Plugin {
    final StringBuilder page = new StringBuilder(HEAD);

    @Override
    public Class<? extends Extension> kind() {
      return Writer.class;
    }

    @Override
    public void configure(Editor editor) {
      for (String module : List.of("core", "history", "completion", "inputrc")) {
        page.append("\n## Commands of `caretline-").append(module).append("`\n\n");
        page.append("| Command | emacs | vi-insert | vi-command | What it does |\n|")
            .append(" --- |".repeat(5))
            .append('\n');
        for (Action command : of(module, editor.registry().commands())) {
          row(
              code(command.id()),
              keys(editor, EditingMode.EMACS, command),
              keys(editor, EditingMode.VI_INSERT, command),
              keys(editor, EditingMode.VI_COMMAND, command),
              command.description());
        }
        List<Variable> variables = of(module, editor.registry().variables());
        if (!variables.isEmpty()) {
          page.append("\n## Variables of `caretline-").append(module).append("`\n\n");
          page.append("| Variable | Default | What it does |\n|")
              .append(" --- |".repeat(3))
              .append('\n');
          variables.forEach(
              variable ->
                  row(
                      code(variable.id()),
                      code(variable.value(editor.settings())),
                      variable.description()));
        }
      }
    }

    private static <T extends Declaration> List<T> of(String module, List<T> all) {
      return all.stream().filter(named -> moduleOf(named).equals(module)).toList();
    }

    private static String moduleOf(Declaration named) {
      String part = named.getClass().getName().split("\\.", 0)[2];
      return List.of("history", "completion", "inputrc").contains(part) ? part : "core";
    }

    private static String keys(Editor editor, EditingMode mode, Action command) {
      List<String> keys =
          editor.keymaps().get(mode).bindings().entrySet().stream()
              .filter(entry -> command.equals(entry.getValue()))
              .map(entry -> code(Notation.format(entry.getKey()).replace(" ", "\\040")))
              .toList();
      return keys.stream()
          .limit(KEYS_SHOWN)
          .collect(joining(" ", "", keys.size() > KEYS_SHOWN ? " ..." : ""));
    }

    private static String code(String text) {
      return text.isEmpty() ? "" : text.contains("`") ? "`` " + text + " ``" : "`" + text + "`";
    }

    private void row(String... cells) {
      page.append(
          Stream.of(cells)
              .map(cell -> cell.replace("|", "\\|"))
              .collect(joining(" | ", "| ", " |\n")));
    }
  }
}
