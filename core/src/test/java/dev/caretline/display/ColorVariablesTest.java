package dev.caretline.display;

import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.caretline.Refusal;
import dev.caretline.Span;
import dev.caretline.Style;
import dev.caretline.testing.Edit;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColorVariablesTest {
  private static Edit suggesting(String look) {
    return edit("a")
        .configured(builder -> builder.suggestions(line -> "abc"))
        .set("suggestion-color", look);
  }

  @ParameterizedTest
  @CsvSource({
    "red, fg1",
    "Bold  RED, bold+fg1",
    "on blue italic, italic+bg4",
    "bright-green on gray, fg10+bg8",
    "color208, fg208",
    "#FF8700 on #000001, fg#ff8700+bg#000001",
    "1;31, bold+fg1",
    "\\e[4m\\e[32m, underline+fg2",
    "\\1\\033[7m\\2, reverse"
  })
  void lookCanBeWrittenInManyWays(String look, String style) {
    suggesting(look).styled("0:3-5 " + style);
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "", "default"})
  void lookCanBePlain(String look) {
    suggesting(look).shows("> abc").styled();
  }

  @ParameterizedTest
  @ValueSource(strings = {"purpel", "color256", "#12345", "bright-", "\\e[2J", "\\e]0;x\\a", "on"})
  void unknownLookIsRefusedByName(String word) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> suggesting("bold " + word).screen())
        .withMessageContaining("suggestion-color")
        .withMessageContaining(word);
  }

  @ParameterizedTest
  @CsvSource({"bold red, bold", "black on cyan, dim"})
  void noColorLeavesAttributesOrElseTheDefaults(String look, String style) {
    suggesting(look)
        .terminal(terminal -> terminal.setEnvironment("NO_COLOR", "1"))
        .styled("0:3-5 " + style);
  }

  @Test
  void refusalHasTheLookThatWasSet() {
    edit("a RET")
        .configured(builder -> builder.validator(text -> new Refusal("no", 1)))
        .set("error-color", "magenta")
        .styled("1:0-2 fg5");
  }

  @Test
  void spanReachesThroughALongLine() {
    edit()
        .size(1000, 6)
        .configured(
            builder -> builder.highlighter(line -> List.of(new Span(1998, 4500, Style.RED))))
        .type("x".repeat(5000))
        .styled("2:0-1000 fg1", "3:0-1000 fg1", "4:0-502 fg1");
  }
}
