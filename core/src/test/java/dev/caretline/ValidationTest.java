package dev.caretline;

import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.virtual.VirtualTerminal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class ValidationTest {
  private static final Consumer<LineReader.Builder> ON =
      builder -> builder.validator(ValidationTest::noX);

  private static Refusal noX(String text) {
    return text.contains("x") ? new Refusal("no x here", text.indexOf('x')) : null;
  }

  @Test
  void editingGoesOnAtThePlace() {
    edit("axb RET")
        .configured(ON)
        .accepts()
        .gives("a|xb")
        .rings(1)
        .shows("> axb", "no x here")
        .styled("0:3-4 fg1", "1:0-9 fg1");
    edit("axb RET C-e").configured(ON).shows("> axb", "no x here");
    edit("axb RET C-d").configured(ON).shows("> ab").styled();
    edit("axb RET C-d RET").configured(ON).accepts("ab").shows("> ab", ">");
    edit("axb RET C-c").configured(ON).styled();
    edit("axb ESC RET x RET").configured(ON).set("editing-mode", "vi").accepts("ab");
  }

  @Test
  void noCommandGetsPastIt() {
    edit("x M-#").configured(ON).accepts();
    edit("x C-x RET").configured(ON.andThen(b -> b.multiLine(text -> false, ""))).accepts();
    edit("x C-o")
        .configured(ON)
        .command("go", (line, n) -> line.accept())
        .bind("\\C-o", "go")
        .accepts();
    edit("C-o")
        .configured(ON.andThen(b -> b.macro("\\C-o", "ax\\r\\C-k\\r")))
        .accepts()
        .gives("a|x");
  }

  @Test
  void incompleteTextIsNotAskedAbout() {
    edit("x RET")
        .configured(ON.andThen(b -> b.multiLine(text -> false, "")))
        .gives("x\n|")
        .rings(0);
  }

  @Test
  void anyMessageAndPlaceWillDo() {
    edit("a🇫🇷b RET").configured(b -> b.validator(text -> new Refusal("", 3))).gives("a|🇫🇷b");
    edit("ab C-a RET").configured(b -> b.validator(text -> new Refusal("", 99))).gives("ab|");
    edit("ab C-b RET")
        .size(12, 6)
        .configured(b -> b.validator(text -> new Refusal("this is too long\n\033[2J")))
        .gives("a|b")
        .shows("> ab", "this is too", "long", "^[[2J");
  }

  @Test
  void validatorThatThrowsRefusesNothing() {
    edit("a RET")
        .configured(b -> b.validator(text -> new Refusal(text.substring(5))))
        .accepts("a")
        .reports("the validator failed");
  }

  @Test
  void questionOnTheSideHasOnlyItsOwn() {
    edit("x RET").configured(ON).prompt(Prompt.of("? ").standalone()).accepts("x");
    edit("x RET").configured(ON).prompt(Prompt.of("? ").validator(text -> null)).accepts("x");
    edit("x RET")
        .prompt(Prompt.of("? ").mask("*").validator(ValidationTest::noX))
        .accepts()
        .shows("? *", "no x here");
    edit("x y").prompt(Prompt.of("? ").acceptAfter(1).validator(ValidationTest::noX)).accepts("y");
  }

  @Test
  void whereLinesAreOnlyReadTheNextOneIsAskedFor() {
    VirtualTerminal pipe =
        new VirtualTerminal().setType("dumb").type("x\na;\nb\nc;\nx;").endInput();
    List<Diagnostic> said = new ArrayList<>();
    LineReader.Builder builder = LineReader.builder("test").terminal(pipe).diagnostics(said::add);
    try (LineReader reader =
        builder.validator(ValidationTest::noX).multiLine(t -> t.endsWith(";"), ". ").build()) {
      assertThat(reader.readLine("> ")).isEqualTo("b\nc;");
      assertThat(reader.readLine("> ")).isNull();
    }
    assertThat(pipe.output().replace("\r", "")).isEqualTo("> . no x here\n> . > no x here\n");
    assertThat(said).hasSize(2);
  }
}
