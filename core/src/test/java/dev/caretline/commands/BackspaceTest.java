package dev.caretline.commands;

import static dev.caretline.testing.Edit.edit;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BackspaceTest {
  /** What GNU Readline 8.2 leaves. */
  @ParameterizedTest
  @CsvSource({
    "भाषा,DEL,भाष",
    "हिन्दी,DEL DEL,हिन्",
    "हिन्दी,DEL DEL DEL,हि",
    "क्ष,DEL,क्",
    "कु,DEL,''",
    "น้ำ,DEL,น้",
    "ที่,DEL,''",
    "க\u0bcb,DEL,க",
    "\u1100\u1161\u11a8,DEL,''",
    "ae\u0301,DEL,a",
    "भाषा,M-2 DEL C-y C-y,भाषाषा"
  })
  void syllableLosesOneLetterOrVowelAtATime(String text, String keys, String left) {
    edit(text + "|", keys).gives(left + "|").rings(0);
    edit(text + "|", keys.startsWith("M-") ? "" : keys)
        .set("editing-mode", "vi")
        .gives((keys.startsWith("M-") ? text : left) + "|");
  }

  @ParameterizedTest
  @ValueSource(strings = {"👨‍👩‍👧", "🇫🇷", "👍🏽", "🏳️‍🌈", "1️⃣", "❤️", "🏴󠁧󠁢󠁳󠁣󠁴󠁿"})
  void emojiAndFlagsGoWhole(String emoji) {
    edit(emoji + emoji + "|", "DEL").gives(emoji + "|");
  }
}
