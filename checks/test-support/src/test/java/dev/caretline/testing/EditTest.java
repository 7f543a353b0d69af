package dev.caretline.testing;

import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.caretline.ReadResult;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class EditTest {
  @Test
  void saysWhatAnEditDid() {
    edit("foo bar|", "M-b C-k").gives("foo |").shows("> foo").cursorAt(0, 6).rings(0).reports();
    edit("a|b", "x RET C-b").accepts("axb").gives("|").rings(1);
    edit("ab C-c C-d").ends(new ReadResult.Interrupted("ab"), new ReadResult.EndOfInput());
    edit().size(6, 3).prompt("$ ").paste("abcde").styled("0:2-6 reverse", "1:0-1 reverse");
  }

  @Test
  void everyAssertionCanFail() {
    List<Consumer<Edit>> wrong =
        List.of(
            edit -> edit.gives("|a"),
            edit -> edit.shows("> b"),
            edit -> edit.cursorAt(0, 0),
            edit -> edit.styled("0:2-3 bold"),
            edit -> edit.rings(1),
            edit -> edit.accepts("a"),
            edit -> edit.reports("anything"));
    for (Consumer<Edit> assertion : wrong) {
      assertThatThrownBy(() -> assertion.accept(edit("a"))).isInstanceOf(AssertionError.class);
    }
  }
}
