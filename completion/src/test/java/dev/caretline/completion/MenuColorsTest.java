package dev.caretline.completion;

import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.virtual.Screen;
import java.util.List;
import org.junit.jupiter.api.Test;

class MenuColorsTest {
  @Test
  void itemsAndHeadingsHaveTheLooksThatWereSet() {
    List<Candidate> tables =
        List.of(Candidate.of("one").inGroup("tables"), Candidate.of("two").inGroup("tables"));
    Screen screen =
        edit("TAB")
            .with(Completion.of(word -> tables).withMenu())
            .set("menu-color", "green")
            .set("menu-heading-color", "blue")
            .screen();
    assertThat(screen.styleAt(1, screen.rows().get(1).indexOf("tables"))).isEqualTo("fg4");
    assertThat(screen.styleAt(2, screen.rows().get(2).indexOf("two"))).isEqualTo("fg2");
  }
}
