package dev.caretline.all;

import static dev.caretline.testing.Edit.edit;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.Diagnostic;
import dev.caretline.Limit;
import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.Session;
import dev.caretline.Span;
import dev.caretline.Style;
import dev.caretline.completion.Completion;
import dev.caretline.testing.Edit;
import dev.caretline.virtual.Screen;
import dev.caretline.virtual.VirtualTerminal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class EditorPropertiesTest {
  private static final List<String> TEXTS =
      List.of(
          "a",
          "foo ",
          "Bar-baz",
          "0123456789 ",
          "日本",
          "é",
          "e\u0301",
          "\u0301",
          "👨‍👩‍👧",
          "🇫🇷",
          "\033\t",
          "\026\001",
          "\026\n",
          "\033[200~x\ty\rz 語\033[201~");

  private static final List<String> EDITS =
      List.of(
          "\001",
          "\005",
          "\002",
          "\006",
          "\033b",
          "\033f",
          "\0339\002",
          "\177",
          "\177",
          "\013",
          "\025",
          "\027",
          "\033d",
          "\031",
          "\031\033y",
          "\024",
          "\033t",
          "\033u",
          "\033c",
          "\033\\",
          "\030\030",
          "\033[2~",
          "\0333z",
          "\037");

  @Provide
  Arbitrary<List<String>> edits() {
    return Arbitraries.oneOf(Arbitraries.of(TEXTS), Arbitraries.of(EDITS)).list().ofMaxSize(40);
  }

  @Provide
  Arbitrary<String> prompts() {
    return Arbitraries.of(
        "> ",
        "",
        "\033[1;32m日本\033[0m$ ",
        "one\ntwo> ",
        "\033[4mopen: ",
        "a prompt that is longer than a row> ");
  }

  private static Edit withEverything(Edit edit, String prompt) {
    return edit.prompt(
            Prompt.of(line -> prompt + line.length() % 3)
                .right(Style.CYAN.paint("右"))
                .status(line -> line.length() % 2 == 0 ? "" : "odd\n" + Style.DIM.paint("length")))
        .configured(
            builder ->
                builder
                    .highlighter(
                        line ->
                            List.of(
                                new Span(
                                    line.length() / 3, line.length() / 2, Style.background(4))))
                    .suggestions(line -> line.length() % 4 == 0 ? line + " and 日本\nmore" : null)
                    .multiLine(line -> false, Style.RED.paint(". "))
                    .promptMarks()
                    .synchronizedOutput());
  }

  private static List<Object> looks(Screen screen) {
    List<Boolean> wraps =
        IntStream.range(0, screen.size().rows()).mapToObj(screen::isWrapped).toList();
    return List.of(screen.rows(), screen.cursor(), screen.styles(), wraps);
  }

  @Property(seed = "1", tries = 600)
  void diffedScreenEqualsARepaint(
      @ForAll("edits") List<String> keys,
      @ForAll("prompts") String prompt,
      @ForAll @IntRange(min = 1, max = 30) int columns,
      @ForAll @IntRange(min = 1, max = 8) int rows,
      @ForAll @IntRange(max = 4) int features) {
    Edit edit = edit().size(columns, rows).prompt(prompt);
    if (features == 0) {
      edit.set("horizontal-scroll-mode", "on");
    } else if (features > 2) {
      withEverything(edit, prompt);
    }
    keys.forEach(edit::type);
    List<Screen> diffed = new ArrayList<>();
    edit.then(diffed::add).terminal(terminal -> terminal.stopAndResume("\033[H\033[2J"));
    Screen repainted = edit.reports().screen();
    assertThat(looks(diffed.get(0))).isEqualTo(looks(repainted));
    assertThat(diffed.get(0).scrollback()).isEmpty();
  }

  @Property(seed = "2", tries = 100)
  void cursorIsOnItsCharacterAnywhereInALongLine(
      @ForAll List<@IntRange(min = -3000, max = 3000) Integer> moves) {
    Edit edit = edit().size(20, 5).paste("abcdefghij".repeat(300));
    moves.stream()
        .limit(8)
        .forEach(move -> edit.type("\033" + move + "\006" + (move % 2 == 0 ? "\177" : "XY")));
    Screen screen = edit.type("#\002").screen();
    assertThat(screen.cursor().column()).isEqualTo((edit.line().indexOf('|') + 2) % 20);
    assertThat(screen.rows().get(screen.cursor().row()).charAt(screen.cursor().column()))
        .isEqualTo('#');
    assertThat("> " + edit.line().replace("|", "")).contains(String.join("", screen.rows()));
  }

  @Property(seed = "3", tries = 150)
  void inputSplitAtAnyByteGivesTheSame(@ForAll("edits") List<String> keys, @ForAll long seed) {
    byte[] bytes = ("\030(" + String.join("", keys) + "\030)\030e").getBytes(UTF_8);
    Edit whole = edit().terminal(terminal -> terminal.send(bytes));
    Edit split = edit();
    Random random = new Random(seed);
    for (int at = 0; at < bytes.length; ) {
      byte[] part =
          Arrays.copyOfRange(bytes, at, Math.min(bytes.length, at + 1 + random.nextInt(3)));
      split.terminal(terminal -> terminal.send(part));
      at += part.length;
    }
    split.gives(whole.line()).rings(whole.screen().bells());
    assertThat(split.screen().lines().stream().map(String::stripTrailing).toList())
        .isEqualTo(whole.screen().lines().stream().map(String::stripTrailing).toList());
  }

  @Provide
  Arbitrary<List<String>> pasted() {
    return Arbitraries.of("a", "plain text ".repeat(13), "日本", "e\u0301", "\t", "\033[201", "x~")
        .list()
        .ofMaxSize(12);
  }

  @Property(seed = "6", tries = 200)
  void pasteComesWholeOrNotAtAll(
      @ForAll("pasted") List<String> parts, @ForAll @IntRange(min = 20, max = 600) int limit) {
    String text = String.join("", parts);
    edit()
        .configured(builder -> builder.limit(Limit.PASTE, limit))
        .type("\033[200~" + text + "\033[201~")
        .gives(text.length() > limit ? "|" : text + "|")
        .rings(text.length() > limit ? 1 : 0);
  }

  @Property(seed = "7", tries = 200)
  void accentStaysWithItsLetterAfterAnyRunOfPlainText(
      @ForAll @IntRange(max = 280) int before,
      @ForAll @IntRange(min = 100, max = 300) int columns) {
    String text = "x".repeat(before) + "e\u0301z";
    assertThat(String.join("", edit().size(columns, 5).paste(text).screen().rows()).strip())
        .isEqualTo("> " + text);
  }

  @Property(seed = "4", tries = 200)
  void undoingEverythingGivesTheStartingLine(@ForAll("edits") List<String> keys) {
    Edit edit = edit("the start|ing line", "");
    keys.forEach(edit::type);
    assertThat(edit.type("\037".repeat(200)).line().replace("|", ""))
        .isEqualTo("the starting line");
  }

  @Property(seed = "5", tries = 300)
  void noBytesMakeAnEditorFail(
      @ForAll long seed, @ForAll boolean vi, @ForAll @IntRange(min = 1, max = 40) int columns) {
    Random random = new Random(seed);
    byte[] bytes = new byte[300];
    for (int i = 0; i < bytes.length; i++) {
      int kind = random.nextInt(10);
      bytes[i] =
          (byte) (kind == 0 ? 0x1b : random.nextInt(kind < 3 ? 0x20 : kind < 9 ? 0x80 : 0x100));
    }
    List<Diagnostic> diagnostics = new ArrayList<>();
    VirtualTerminal terminal = new VirtualTerminal(columns, 1 + columns / 4);
    LineReader.Builder builder =
        LineReader.builder("test").diagnostics(diagnostics::add).limit(Limit.LINE, 5000);
    builder
        .with(Completion.ofWords("alpha", "alps", "日本").withMenu())
        .set("editing-mode", vi ? "vi" : "emacs");
    builder.bind("\\C-xr", "fuzzy-search-history").suggestions(line -> line + "x");
    Session session = builder.session("xterm", terminal.size(), terminal.out()::writeBytes);
    AtomicInteger reads = new AtomicInteger();
    readAll(session, reads);
    for (int at = 0; at < bytes.length; at += 3) {
      session.feed(bytes, at, 3);
    }
    assertThat(diagnostics).allMatch(diagnostic -> diagnostic.cause() == null);
    assertThat(terminal.screen().title()).isEmpty();
    int before = reads.get();
    for (int i = 0; i < 3; i++) {
      session.feed(new byte[] {3}, 0, 1);
    }
    assertThat(reads).hasValueGreaterThan(before);
  }

  private static void readAll(Session session, AtomicInteger reads) {
    reads.incrementAndGet();
    session.read(Prompt.of("> "), result -> readAll(session, reads));
  }
}
