package dev.caretline.all;

import static dev.caretline.testing.Edit.edit;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.Limit;
import dev.caretline.Prompt;
import dev.caretline.ReadResult;
import dev.caretline.Refusal;
import dev.caretline.Span;
import dev.caretline.Style;
import dev.caretline.completion.Completion;
import dev.caretline.history.History;
import dev.caretline.testing.Edit;
import dev.caretline.text.Notation;
import dev.caretline.virtual.Screen;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds with every extra of every module on. {@code -Drounds} runs more cases. */
class EveryExtraTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 120);

  private static final List<String> TEXT =
      List.of(
          "or",
          "order_",
          "pro",
          "sel",
          " ",
          " ",
          "(",
          ")",
          ";",
          "x",
          "日本",
          "e\\314\\201",
          "हिन्दी",
          "🇫🇷");

  private static final List<String> KEYS =
      words(
          "\\t \\t \\t \\e[Z \\r \\r \\d \\d \\C-w \\C-y \\C-a \\C-e \\C-k \\C-u \\C-g \\C-_ \\C-r \\C-t \\C-xr"
              + " \\C-c \\e[A \\e[B \\e[C \\e[D \\eOA \\e[3~ \\e[15~ \\eOP \\e[1;2D \\e[1;2A \\e[1;6C \\e[1;2H"
              + " \\e[13;2u \\e[27;5;13~ \\e[97;5u \\e[27u \\e[200~a\\tb\\rc\\e[201~ \\e[I \\e[M#!! \\e[<0;1;2M"
              + " \\e]11;rgb:0/0/0\\a");

  private static final List<String> EMACS =
      words(
          "\\e\\r \\C-x\\r \\e# \\ew \\eb \\ef \\e. \\e_ \\ey \\e? \\e2 \\C-o \\eP1$r0m\\e\\\\ \\C-x( \\C-x) \\C-xe");

  private static final List<String> VI =
      words("\\e \\e \\e \\ev \\eV \\e^ i A o d c y p w b j k J gg G u . 2 ZZ R iw");

  private static List<String> words(String text) {
    return List.of(text.split(" ", 0));
  }

  private static Edit everything(int round) {
    boolean vi = round % 2 == 1;
    History history = History.inMemory();
    List.of("select 1;", "select (\n  orders\n);", "products 日本;").forEach(history::add);
    Completion completion =
        Completion.ofWords("orders", "order_items", "order_events", "products", "select", "日本語")
            .withMenu()
            .withFuzzyMatching()
            .inBackground(Runnable::run)
            .asYouType();
    return edit()
        .size(8 + round % 73, 3 + round % 11)
        .set("editing-mode", vi ? "vi" : "emacs")
        .set("blink-matching-paren", round % 5 == 0 ? "on" : "off")
        .with(history)
        .with(completion)
        .bind("\\C-xr", "fuzzy-search-history")
        .prompt(
            Prompt.of("db\n> ")
                .right("右")
                .status(line -> "" + line.length())
                .placeholder("type")
                .transientPrompt("$ "))
        .configured(
            builder ->
                builder
                    .limit(Limit.LINE, 2000)
                    .limit(Limit.MACRO, 5000)
                    .highlighter(line -> List.of(new Span(0, line.length() / 2, Style.CYAN)))
                    .suggestions(line -> line.endsWith("sel") ? line + "ect *" : null)
                    .multiLine(text -> text.endsWith(";"), ". ")
                    .continuation((line, before) -> line + "> ")
                    .indentation((line, before) -> before.endsWith("(") ? "  " : "")
                    .validator(
                        text -> text.contains("x") ? new Refusal("no x", text.indexOf('x')) : null)
                    .matchBrackets()
                    .selection()
                    .clipboard()
                    .externalEditor(".sql")
                    .promptMarks()
                    .synchronizedOutput());
  }

  private static String keys(int round, Random random) {
    List<List<String>> kinds = List.of(TEXT, KEYS, round % 2 == 1 ? VI : EMACS);
    StringBuilder keys = new StringBuilder();
    for (int left = 2 + random.nextInt(30); left > 0; left--) {
      List<String> kind = kinds.get(random.nextInt(kinds.size()));
      keys.append(Notation.parse(kind.get(random.nextInt(kind.size()))));
    }
    return keys.toString();
  }

  private static Edit inBursts(Edit edit, byte[] bytes, Random random, int longest) {
    for (int at = 0; at < bytes.length; ) {
      byte[] burst =
          Arrays.copyOfRange(bytes, at, Math.min(bytes.length, at + 1 + random.nextInt(longest)));
      edit.terminal(terminal -> terminal.send(burst));
      at += burst.length;
    }
    return edit;
  }

  @Test
  void anySplitIntoBurstsGivesTheSameLines() {
    for (int round = 0; round < ROUNDS; round++) {
      Random random = new Random(round);
      String keys = keys(round, random);
      Edit whole = everything(round).type(keys).pause(2000);
      Edit split =
          inBursts(everything(round), keys.getBytes(UTF_8), random, 1 + round % 7).pause(2000);
      assertThat(List.of(split.results(), split.line()))
          .as("round %d: %s", round, Notation.format(keys))
          .isEqualTo(List.of(whole.results(), whole.line()));
    }
  }

  @Test
  void diffedScreenEqualsARepaint() {
    for (int round = 0; round < ROUNDS; round++) {
      Random random = new Random(round);
      // What an accepted line, an interrupt or a listing prints is not painted again.
      String keys =
          keys(round, random).replaceAll("\003|\017|\033[#?]|\030\r|ZZ|\033\\[27;5;13~", "");
      Edit edit = everything(round).configured(builder -> builder.multiLine(text -> false, ". "));
      List<Screen> diffed = new ArrayList<>();
      inBursts(edit, keys.getBytes(UTF_8), random, 4).pause(2000).then(diffed::add);
      Screen repainted =
          edit.terminal(terminal -> terminal.stopAndResume("\033[H\033[2J")).screen();
      if (edit.results().isEmpty()) {
        assertThat(looks(diffed.get(0)))
            .as("round %d: %s", round, Notation.format(keys))
            .isEqualTo(looks(repainted));
      }
    }
  }

  private static List<Object> looks(Screen screen) {
    return List.of(screen.text().stripTrailing(), screen.cursor(), screen.styles());
  }

  @Test
  void randomBytesNeverThrowOrHang() {
    for (int round = 0; round < ROUNDS; round++) {
      Random random = new Random(round);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      for (int i = 0; i < 150; i++) {
        int kind = random.nextInt(40);
        if (kind == 0) {
          bytes.writeBytes(keys(round, random).getBytes(UTF_8));
        } else {
          bytes.write(
              kind < 5 ? 0x1b : random.nextInt(kind < 13 ? 0x20 : kind < 37 ? 0x80 : 0x100));
        }
      }
      Edit edit = inBursts(everything(round), bytes.toByteArray(), random, 9);
      // One Ctrl-C may be quoted, and the next must end the read.
      edit.pause(2000).type("\003".repeat(20));
      assertThat(edit.diagnostics()).as("round %d", round).allMatch(said -> said.cause() == null);
      assertThat(edit.results())
          .as("round %d", round)
          .last()
          .isEqualTo(new ReadResult.Interrupted(""));
    }
  }

  /** A search, a question, the picker, a menu and the question before a long listing. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "C-r sel,ect RET",
        "M-p sel,ect RET",
        "C-x r sel,ect RET",
        "or TAB TAB,TAB ;",
        "M-?,n ;"
      })
  void commandThatWaitsIgnoresReportsAndObeysEncodedKeys(String keys) {
    String[] halves = keys.split(",", 0);
    Supplier<Edit> waiting =
        () -> everything(30).set("completion-query-items", "2").press(halves[0]);
    Edit undisturbed = waiting.get().press(halves[1]);
    for (String report :
        List.of(
            "\033[I", "\033[M !!", "\033]11;rgb:0/0/0\007", "\033P1$r0m\033\\", "\033^x\033\\")) {
      Edit edit =
          inBursts(waiting.get(), report.getBytes(UTF_8), new Random(1), 1).press(halves[1]);
      assertThat(List.of(edit.results(), edit.line()))
          .as(Notation.format(report))
          .isEqualTo(List.of(undisturbed.results(), undisturbed.line()));
    }
    assertThat(waiting.get().type("\033[99;5u").results())
        .singleElement()
        .isInstanceOf(ReadResult.Interrupted.class);
    assertThat(waiting.get().type("\033[27;5;103~x").line())
        .isEqualTo(waiting.get().press("C-g x").line());
  }
}
