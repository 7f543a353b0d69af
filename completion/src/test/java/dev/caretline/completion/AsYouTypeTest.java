package dev.caretline.completion;

import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.testing.Edit;
import dev.caretline.virtual.Screen;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.RejectedExecutionException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AsYouTypeTest {
  private static final Completion WORDS =
      Completion.ofWords("stage", "stash", "status", "tag").asYouType();

  private final Queue<Runnable> calls = new ArrayDeque<>();

  @Test
  void showsMatchesWithNoTab() {
    typing("s").shows("> s", " stage   stash   status").rings(0);
    typing("stas").shows("> stas", " stash");
    typing("stas DEL").shows("> sta", " stage   stash   status");
    edit("t.")
        .with(WORDS.withWordBreaks(" .").inBackground(Runnable::run))
        .shows("> t.", " stage   stash   status  tag");
  }

  @ParameterizedTest
  @CsvSource({"tag, tag", "z, z", "s SPC, s", "s Left, s", "s C-g, s", "ta C-a s, sta", "s ;, s;"})
  void showsNothingElsewhere(String keys, String line) {
    typing(keys).shows("> " + line);
  }

  @Test
  void takesNoKeyButTab() {
    typing("s RET").accepts("s").shows("> s", ">");
    typing("s Up Down C-n C-p")
        .configured(
            builder ->
                builder
                    .macro("\\e[A", "t")
                    .macro("\\e[B", "a")
                    .macro("\\C-n", "t")
                    .macro("\\C-p", "u"))
        .gives("statu|");
    typing("s C-c").shows("> s^C", ">");
    typing("st ESC").set("editing-mode", "vi").pause(500).shows("> st").gives("s|t");
    typing("").paste("st").shows("> st");
    typing("s RET t")
        .configured(builder -> builder.multiLine(text -> false, ". "))
        .shows("> s", ". t", " tag");
  }

  @Test
  void leavesTheSuggestion() {
    typing("s")
        .configured(builder -> builder.suggestions(text -> "stash it"))
        .shows("> stash it", " stage   stash   status");
    typing("s Right")
        .configured(builder -> builder.suggestions(text -> "stash it"))
        .gives("stash it|");
  }

  @Test
  void becomesAMenuAtTab() {
    typing("s TAB").gives("stage|").shows("> stage", " stage   stash   status");
    typing("s TAB TAB ;").gives("stash;|");
    typing("s TAB RET RET").accepts("stage ");
    typing("s TAB Right C-g").gives("s|").shows("> s");
    typing("t TAB").gives("tag |").shows("> tag");
    typing("TAB t").shows("> t", " tag");
  }

  @Test
  void neverWaitsAndNarrowsWhatItHasMeanwhile() {
    edit("s")
        .with(WORDS.inBackground(calls::add))
        .then(screen -> assertThat(screen.rows()).containsExactly("> s"))
        .press("t")
        .then(screen -> assertThat(calls).hasSize(1))
        .then(this::answer)
        .press("as")
        .then(screen -> assertThat(screen.rows()).containsExactly("> stas", " stash"))
        .press("RET")
        .then(this::answer)
        .accepts("stas")
        .shows("> stas", ">");
  }

  @Test
  void keepsItsRowsWhileTabWaits() {
    edit("s")
        .with(WORDS.inBackground(calls::add))
        .then(this::answer)
        .press("TAB")
        .shows("> s", " stage   stash   status");
  }

  @Test
  void asksOnceForABurst() {
    List<String> asked = new ArrayList<>();
    Completer spy =
        word -> {
          asked.add(word.kind() + " " + word.text());
          return List.of();
        };
    edit()
        .type("select na")
        .resize(60, 20)
        .with(Completion.of(spy).asYouType().inBackground(Runnable::run))
        .reports();
    assertThat(asked).containsExactly("AS_YOU_TYPE na");
  }

  @Test
  void leavesMostOfASmallScreenToTheLine() {
    List<String> numbers = IntStream.range(1000, 3000).mapToObj(n -> "n" + n).toList();
    edit("n")
        .with(Completion.ofWords(numbers).asYouType().inBackground(Runnable::run))
        .size(30, 8)
        .shows(
            "> n",
            " n1000  n1001  n1002  n1003",
            " n1004  n1005  n1006  n1007",
            " n1008  n1009  n1010  n1011",
            " 1-12 of 2000");
  }

  @Test
  void reportsAFailureOnceALineAndSilently() {
    Completion refused =
        WORDS.inBackground(
            task -> {
              throw new RejectedExecutionException("shut down");
            });
    edit("s")
        .pause(1)
        .press("t")
        .pause(1)
        .press("a")
        .with(refused)
        .gives("sta|")
        .rings(0)
        .reports("shut down");
  }

  private void answer(Screen unused) {
    calls.remove().run();
  }

  private static Edit typing(String keys) {
    return edit(keys).with(WORDS.inBackground(Runnable::run));
  }
}
