package dev.caretline.vi;

import static dev.caretline.testing.ViEdit.commandKeys;
import static dev.caretline.testing.ViEdit.inserting;
import static dev.caretline.testing.ViEdit.vi;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.Prompt;
import dev.caretline.testing.Edit;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RandomKeysTest {
  private static final String TEXT = "a(b [é]) \"x\"\n\n 日本 e\u0301 {😀}\nlast";

  private static final List<String> CHANGES =
      words(
          "x 3X 2rz 3~ D dd 2dd dw db de d% dj dk df) dTa diw daW di( da\" ci[X cwX 2sX SX RXYZ oX OX IX p 2P");

  private static final List<String> MOTIONS = words("h l 9l w 3w b e E 0 $ j k 2j % f( ;");

  private static final List<String> KEYS =
      words(
          "ESC ESC ESC ESC DEL C-w C-u C-t C-_ C-o C-r C-v RET Left Right Up Down Delete SPC é 😀 \u0301 h l w b e 0 $ ^ | % ; , f T m ` d c y i a A I o O R r s S x X ~ p P . . u U 2 3 ( ) \" j k q z");

  @Test
  void neverMakeACommandFail() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      String keys = some(random, KEYS, 60);
      Edit edit =
          inserting(keys)
              .configured(
                  commandKeys(
                      "\\C-r: redo",
                      "\\C-o: vi-yank-pop",
                      "q: vi-overstrike",
                      "z: vi-overstrike-delete"))
              .prompt(
                  round % 3 == 2 ? Prompt.of("> ").mask("*") : Prompt.of("> ").initialText(TEXT));
      if (round % 3 == 1) {
        edit.configured(builder -> builder.multiLine(text -> false, ""));
      }
      assertThat(edit.diagnostics()).as(keys).isEmpty();
    }
  }

  @Test
  void leaveChangesThatCanAllBeUndoneAndRedone() {
    Random random = new Random(2);
    for (int round = 0; round < 100; round++) {
      String keys =
          IntStream.range(0, 6)
              .mapToObj(step -> some(random, MOTIONS, 2) + " " + some(random, CHANGES, 1) + " ESC")
              .collect(Collectors.joining(" "));
      assertThat(textAfter(keys + " 99u")).as(keys).isEqualTo(TEXT);
      assertThat(textAfter(keys + " 99u 99 C-r")).as(keys).isEqualTo(textAfter(keys));
    }
  }

  private static String textAfter(String keys) {
    return vi("|" + TEXT, keys)
        .configured(builder -> builder.multiLine(text -> false, "").bind("vi", "\\C-r", "redo"))
        .line()
        .replace("|", "");
  }

  private static String some(Random random, List<String> keys, int count) {
    return random.ints(count, 0, keys.size()).mapToObj(keys::get).collect(Collectors.joining(" "));
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }
}
