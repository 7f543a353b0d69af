package dev.caretline.inputrc;

import static dev.caretline.testing.Edit.edit;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DumpsTest {
  /** What the three dump commands print, with an argument, under an init file. */
  private static String dump(String text) {
    return edit("M-1 F1 M-1 F2 M-1 F3")
        .bind("\\eOP", "dump-variables")
        .bind("\\eOQ", "dump-functions")
        .bind("\\eOR", "dump-macros")
        .prompt("PROMPT")
        .with(InitFile.ofText(text))
        .reports()
        .screen()
        .lines()
        .stream()
        .filter(line -> !line.contains("PROMPT") && !line.startsWith("(arg"))
        .collect(joining("\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "set bell-style none",
        "set enable-active-region off",
        "set enable-bracketed-paste off\nset enable-active-region on",
        "set keyseq-timeout 25",
        "set comment-begin \" -- \"",
        "set comment-begin a \"b\" \\",
        "set emacs-mode-string \"\\1\\e[1m\\2\\\"é\\\\ \"",
        "set emacs-mode-string",
        "set active-region-start-color \\e[01;33m",
        "\"\\C-x\\\"\": \"\\\"\\\"\\C-b\\\\\"",
        "\"\\C-x\\C-\\\\\": \"\\d\\0 \\e\\r'#\"",
        "\"\\C-x\\\\C-a\": \"\\\\M-\\302\\233\"",
        "\"日本\": kill-line",
        "\"\\C-t\": \"\"",
        "C-x: undo\n\"\\C-tz\": yank",
        "Meta-Rubout: universal-argument"
      })
  void aDumpReadsBackToTheSameState(String text) {
    String dumped = dump(text);
    assertThat(dumped).isNotEqualTo(dump(""));
    assertThat(dump(dumped)).isEqualTo(dumped);
  }
}
