package dev.caretline.vi;

import static dev.caretline.testing.Edit.edit;
import static dev.caretline.testing.ViEdit.commandKeys;
import static dev.caretline.testing.ViEdit.inserting;
import static dev.caretline.testing.ViEdit.vi;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.Limit;
import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.testing.Edit;
import dev.caretline.virtual.VirtualTerminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExtrasTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          ab/c|d/ef  → 0           → ab/|cd/ef
          ab/|cd/ef  → $           → ab/c|d/ef
          ab/|cd/ef  → 9l          → ab/c|d/ef
          ab/c|d/ef  → 9h          → ab/|cd/ef
          ab/ c|d/ef → ^           → ab/ |cd/ef
          ab/|cd/ef  → 9|          → ab/c|d/ef
          ab|c/def/g → j           → abc/de|f/g
          a|b/cd     → w           → ab/|cd
          |ab/cd     → fd          → |ab/cd
          ab/|cd     → i ESC       → ab/|cd
          ab/|cd/ef  → AX          → ab/cdX|/ef
          ab/c|d/ef  → IX          → ab/X|cd/ef
          ab/|/ef    → aX          → ab/X|/ef
          ab/c|d/ef  → D           → ab/|c/ef
          ab/|cd/ef  → 9x          → ab/|/ef
          ab/c|d/ef  → 9X          → ab/|d/ef
          ab/|cd/ef  → 9rz         → ab/z|z/ef
          ab/c|d/ef  → RXYZ        → ab/cXYZ|/ef
          ab/|cd/ ef → dw          → ab/|/ ef
          ab/|cd/ef  → daw         → ab/|/ef
          ab/|cd/ef  → SX          → ab/X|/ef
          ab/|cd/ef  → dd          → ab/|ef
          ab/cd/|ef  → dd          → ab/|cd
          |ab/cd/ef  → 2dd         → |ef
          a|b/cd/ef  → dj          → |ef
          ab/cd/e|f  → dk          → |ab
          ab/c|d     → dj          → ab/c|d
          ab/c|d     → cjh         → ab/|cd
          |ab/cd     → ddp         → cd/|ab
          ab/c|d     → yykP        → |cd/ab/cd
          |ab/cd     → oX ESC .    → ab/X/|X/cd
          ab/|cd     → OX ESC u    → ab/|cd
          (a/|b/c)   → di(         → (|)
          a|b/cd     → RET X ESC u → a|b/cd
          """)
  void respectsTheLinesOfAMultiLineInput(String before, String keys, String after) {
    vi(before.replace('/', '\n'), keys)
        .configured(builder -> builder.multiLine(text -> false, ""))
        .gives(after.replace('/', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          gi Right  → git commit --amend|
          gi End    → git commit --amend|
          gi ESC l  → git commit --amen|d
          gi ESC $  → git commit --amen|d
          gi ESC w  → gi|t
          gi ESC 2e → git commi|t
          gi ESC 0$ → g|i
          gi ESC dl → |g
          gi ESC A  → gi|
          """)
  void acceptsSuggestions(String keys, String after) {
    inserting(keys)
        .configured(builder -> builder.suggestions(line -> "git commit --amend"))
        .gives(after);
  }

  @Test
  void showsTheSuggestionInCommandMode() {
    inserting("gi ESC")
        .configured(builder -> builder.suggestions(line -> "git"))
        .shows("> git")
        .cursorAt(0, 3);
  }

  @Test
  void bindsTheExternalEditorOnlyIfAllowed() {
    vi("|a", "qv")
        .configured(commandKeys("q: describe-key"))
        .configured(LineReader.Builder::externalEditor)
        .shows("\"v\": edit-and-execute-command", "> a");
    vi("|a", "qv").configured(commandKeys("q: describe-key")).shows("\"v\": (not bound)", "> a");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "ESC",
        "ESC Asecret ESC",
        "ESC 0cwsecret",
        "ESC 0Rsecret ESC",
        "ESC 0rs",
        "ESC 0yw",
        "ESC x~",
        "ESC dd",
        "C-w",
        "ESC 0fe"
      })
  void keepsNothingOfAPassword(String keys) {
    VirtualTerminal terminal =
        new VirtualTerminal()
            .press("ab ESC x a old RET")
            .press("secret " + keys + " RET")
            .press("ESC .p RET")
            .press("xex ESC 0;x RET");
    try (LineReader reader =
        LineReader.builder("test").terminal(terminal).set("editing-mode", "vi").build()) {
      assertThat(reader.readLine("> ")).isEqualTo("aold");
      reader.read(Prompt.of("password: ").mask("*"));
      assertThat(reader.readLine("> ")).isEqualTo("oldb");
      assertThat(reader.readLine("> ")).isEqualTo("ex");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          1000000w    → ab c|d
          1000000e    → ab c|d
          1000000fd   → ab c|d
          1000000x    → |
          1000000~    → AB C|d
          1000000rz   → zzzz|z
          1000000u    → |ab cd
          d1000000w   → |
          1000d1000iw → |
          """)
  void getsThroughTheLargestCount(String keys, String after) {
    vi("|ab cd", keys).gives(after).reports();
  }

  @Test
  void refusesCountsPastTheLimit() {
    vi("|ab", "1000001").gives("|ab").rings(1).reports("COUNT");
    vi("|ab", "1000d1001").gives("|ab").rings(1).reports("COUNT");
    vi("|ab", "d11").configured(builder -> builder.limit(Limit.COUNT, 10)).reports("COUNT");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Y1000000p",
        "Y1000000P",
        "Ra_long_first_word ESC 1000000.",
        "ia_long_first_word ESC u 1000000."
      })
  void refusesACountThatWouldMakeTheLineTooLong(String keys) {
    Edit edit = vi("|a_long_first_word", keys).rings(1).reports("LINE");
    assertThat(edit.line().replace("|", "")).isEqualTo("a_long_first_word");
  }

  @Test
  void ringsOnlySoOftenForAHugeCount() {
    vi("|.", "1000000~").rings(20);
  }
}
