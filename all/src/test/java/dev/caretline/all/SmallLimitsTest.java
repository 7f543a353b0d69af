package dev.caretline.all;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.Command;
import dev.caretline.Limit;
import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.ReadResult;
import dev.caretline.Session;
import dev.caretline.completion.Completion;
import dev.caretline.spi.Size;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Any keys under small limits, with commands that throw: bounded work, and no invented line. */
class SmallLimitsTest {
  private static final int LINE = 40;

  /** Far more than the limits let one typed byte cause, and far less than a loop would. */
  private static final int MOST_WORK_A_BYTE = 4000;

  private static final List<String> KEYS =
      List.of(
          "a",
          "word ",
          "🇩",
          "é",
          "\r",
          "\t",
          "\033",
          "\0339",
          "\03399",
          "\033-",
          "\025",
          "\027",
          "\031",
          "\033y",
          "\037",
          "\033r",
          "\033R",
          "\033\n",
          "\005",
          "\030(",
          "\030)",
          "\030e",
          "\022",
          "\020",
          "\016",
          "\033.",
          "\033b",
          "\026",
          "\007",
          "R",
          "c",
          "w",
          ".",
          "p",
          "u",
          "\177",
          "\033[200~",
          "\033[201~",
          "\033[",
          "\017",
          "\017",
          "\024",
          "\034",
          "\035",
          "\036");

  private final List<String> lines = new ArrayList<>();
  private long work;
  private long mostWork;

  private LineReader.Builder builder() {
    lines.clear();
    work = 0;
    mostWork = MOST_WORK_A_BYTE;
    return LineReader.builder("test")
        .with(Completion.ofWords("alpha", "alps"))
        .limit(Limit.LINE, LINE)
        .limit(Limit.PASTE, 120)
        .limit(Limit.UNDO, 200)
        .limit(Limit.MACRO, 300)
        .limit(Limit.COUNT, 100)
        .limit(Limit.ESCAPE_SEQUENCE, 8)
        .diagnostics(diagnostic -> spend(1));
  }

  /** An error and not an exception, which the editor would swallow. */
  private void spend(int units) {
    work += units;
    assertThat(work).as("commands run, bytes written and diagnostics").isLessThan(mostWork);
  }

  private void feed(Session session, String keys) {
    byte[] bytes = keys.getBytes(UTF_8);
    mostWork += (long) MOST_WORK_A_BYTE * bytes.length;
    session.feed(bytes, 0, bytes.length);
  }

  private void read(Session session, BooleanSupplier again, AtomicBoolean reading) {
    reading.set(true);
    session.read(
        Prompt.of("> "),
        result -> {
          reading.set(false);
          if (result instanceof ReadResult.Accepted line) {
            lines.add(line.text());
          }
          if (again.getAsBoolean()) {
            read(session, again, reading);
          }
        });
  }

  @Property(seed = "1202", tries = 200)
  void anyKeysTakeBoundedWork(@ForAll long seed) {
    Random random = new Random(seed);
    Command unruly =
        (line, count) -> {
          spend(1);
          List<String> names = line.commands();
          for (int left = random.nextInt(4); left > 0; left--) {
            switch (random.nextInt(5)) {
              case 0 -> line.insert("x".repeat(random.nextInt(LINE)));
              case 1 -> line.run(random.nextBoolean() ? "revert-line" : "undo", 1);
              case 2 -> line.pushInput("\017\017");
              default -> {
                // A dump prints more than all the rest, though no less boundedly.
                String name = names.get(random.nextInt(names.size()));
                line.run(name.startsWith("dump-") || name.equals("unruly") ? "yank" : name, count);
              }
            }
          }
          if (random.nextBoolean()) {
            throw new IOException("oops");
          }
        };
    Session session =
        builder()
            .command("unruly", unruly)
            .bind("\\C-o", "unruly")
            .bind("vi-command", "\\C-o", "unruly")
            .command(
                "asks",
                (line, count) -> line.ask(Prompt.of("? "), (same, answer) -> unruly.run(same, 1)))
            .bind("\\C-t", "asks")
            .macro("\\034", "\\C-r\\C-ra\\034\\034")
            .macro("\\035", "\\e99\\C-xe\\C-o")
            .bind("\\036", "vi-overstrike-delete")
            .session("xterm", new Size(20, 5), bytes -> spend(bytes.length));
    read(session, () -> true, new AtomicBoolean());
    for (int left = 60; left > 0; left--) {
      feed(session, KEYS.get(random.nextInt(KEYS.size())));
    }
    assertThat(work).isPositive();
    assertThat(lines).allMatch(line -> line.length() <= LINE);
  }

  @Property(seed = "1204", tries = 200)
  void onlyWhatWasSentIsReturned(
      @ForAll long seed, @ForAll boolean multiLine, @ForAll boolean dumb) {
    Random random = new Random(seed);
    List<String> sent = new ArrayList<>();
    StringBuilder keys = new StringBuilder();
    for (int i = 0; i < 40; i++) {
      String padding = "x".repeat(random.nextInt(random.nextInt(12) == 0 ? 200 : 10));
      String statement =
          "<" + i + padding + (multiLine && random.nextBoolean() ? "\n" : " ") + i + ">;";
      sent.add(statement);
      String typed = statement.replace('\n', '\r');
      boolean pasted = !dumb && random.nextInt(4) == 0;
      keys.append(pasted ? "\033[200~" + typed + "\033[201~" : typed)
          .append(!dumb && random.nextInt(5) == 0 ? "\017\r" : "\r");
    }
    LineReader.Builder builder =
        builder()
            .command(
                "fails",
                (line, count) -> {
                  throw new IOException("oops");
                })
            .bind("\\C-o", "fails");
    if (multiLine) {
      builder.multiLine(text -> text.isEmpty() || text.endsWith(";"), "");
    }
    Session session = builder.session(dumb ? "dumb" : "xterm", Size.DEFAULT, bytes -> {});
    AtomicBoolean reading = new AtomicBoolean();
    for (int at = 0, end; at < keys.length(); at = end) {
      end = Math.min(keys.length(), at + 1 + random.nextInt(150));
      feed(session, keys.substring(at, end));
      if (!reading.get() && (random.nextBoolean() || end == keys.length())) {
        read(session, () -> random.nextInt(4) > 0, reading);
      }
    }
    // A paste that is refused leaves its Enter an empty line.
    lines.removeIf(String::isEmpty);
    assertThat(lines)
        .isSubsetOf(sent)
        .isSortedAccordingTo(Comparator.comparing(sent::indexOf))
        .doesNotHaveDuplicates();
  }
}
