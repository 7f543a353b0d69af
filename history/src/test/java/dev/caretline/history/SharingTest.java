package dev.caretline.history;

import static dev.caretline.history.Histories.texts;
import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.testing.pty.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SharingTest {
  private static final int WRITERS = 8;

  private Path file;

  @BeforeEach
  void choose(@TempDir Path folder) {
    file = folder.resolve("history");
  }

  @Test
  void twoWritersTrimToTheNewestOfBoth() throws IOException {
    Files.writeString(file, "1\n2\n3\n");
    History first = History.inFile(file).limit(3);
    History second = History.inFile(file).limit(3);
    assertThat(first.entries()).isEqualTo(second.entries());
    first.add("a");
    second.add("b");
    assertThat(texts(file)).containsExactly("3", "a", "b");
    assertThat(texts(second)).containsExactly("2", "3", "b");
  }

  @Test
  void othersEntriesComeAtTheNextPromptIfAskedFor() {
    History history = History.inFile(file).share();
    History other = History.inFile(file);
    edit("a RET").with(history).then(screen -> other.add("b")).press("RET Up").gives("b|");
    other.add("c");
    history.add("d");
    assertThat(texts(history)).containsExactly("a", "b", "c", "d");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "x\n", "xxx\nyyy\n", "a much longer line\nand another\n"})
  void aFileRewrittenUnderAReaderIsNeverMisread(String content) throws IOException {
    Files.writeString(file, "one\ntwo\n");
    History alone = History.inFile(file);
    History shared = History.inFile(file).share();
    assertThat(alone.size()).isEqualTo(shared.size());
    Files.writeString(file, content);
    alone.add("new");
    edit("Up").with(shared).gives("new|");
    assertThat(texts(alone)).containsExactly("one", "two", "new");
    assertThat(texts(shared)).isEqualTo((content + "new").lines().toList());
  }

  @Test
  void threadsWithOneHistoryOrSeveralLoseNothing() throws Exception {
    History common = History.inFile(file).limit(150).share();
    List<Callable<Object>> writers = new ArrayList<>();
    for (int writer = 0; writer < WRITERS; writer++) {
      History history = writer % 2 == 0 ? common : History.inFile(file).limit(150);
      String keys =
          IntStream.range(0, 25)
              .mapToObj(n -> "%1$d:" + n + " RET C-r : C-g")
              .collect(Collectors.joining(" "))
              .formatted(writer);
      writers.add(() -> edit(keys).with(history).reports());
    }
    ExecutorService threads = Executors.newFixedThreadPool(WRITERS);
    try {
      for (Future<Object> done : threads.invokeAll(writers)) {
        done.get();
      }
    } finally {
      threads.shutdown();
    }
    assertThat(texts(file)).hasSize(150);
    for (int writer = 0; writer < WRITERS; writer++) {
      List<Integer> kept = numbers(texts(file), writer);
      assertThat(kept).isEqualTo(IntStream.range(25 - kept.size(), 25).boxed().toList());
    }
  }

  /**
   * The file starts at its limit, with old entries enough for all the trimming, so every addition
   * replaces the file and yet every acknowledged one must be in it at the end.
   */
  @Test
  void eightProcessesAppendAndTrimWhileSomeAreKilled() throws Exception {
    Files.writeString(file, "old\n".repeat(Writer.LIMIT));
    List<Process> writers = new ArrayList<>();
    int[] acknowledged = new int[WRITERS];
    Random random = new Random(1);
    try {
      for (int writer = 0; writer < WRITERS; writer++) {
        writers.add(java(Writer.class, "-Xmx32m", file.toString(), "" + writer).start());
      }
      for (Process writer : writers) {
        assertThat(writer.getInputStream().read()).isEqualTo('>');
      }
      for (Process writer : writers) {
        writer.getOutputStream().close();
      }
      for (int victim = 0; victim < WRITERS / 2; victim++) {
        Process process = writers.get(victim);
        acknowledged[victim] = process.getInputStream().readNBytes(1 + random.nextInt(10)).length;
        LockSupport.parkNanos(random.nextInt(3_000_000));
        process.toHandle().destroyForcibly();
      }
      for (int writer = 0; writer < WRITERS; writer++) {
        acknowledged[writer] += writers.get(writer).getInputStream().readAllBytes().length;
        writers.get(writer).waitFor();
      }
    } finally {
      writers.forEach(Process::destroyForcibly);
    }
    History.inFile(file).limit(Writer.LIMIT).add("last");
    List<String> entries = texts(file);
    assertThat(entries)
        .hasSize(Writer.LIMIT)
        .allMatch(entry -> entry.matches("old|last|\\d:\\d+\n.{100}"));
    assertThat(acknowledged)
        .endsWith(Writer.ENTRIES, Writer.ENTRIES, Writer.ENTRIES, Writer.ENTRIES);
    for (int writer = 0; writer < WRITERS; writer++) {
      List<Integer> kept = numbers(entries, writer);
      assertThat(kept).hasSizeBetween(acknowledged[writer], acknowledged[writer] + 1);
      assertThat(kept).isEqualTo(IntStream.range(0, kept.size()).boxed().toList());
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskLeavesNoHalfEntry() throws Exception {
    ProcessBuilder builder = java(Writer.class, "-XX:-UsePerfData", file.toString(), "0");
    builder.command().addAll(0, List.of("sh", "-c", "ulimit -f 1; exec \"$@\"", "sh"));
    Process writer = builder.start();
    writer.getOutputStream().close();
    assertThat(writer.waitFor()).isZero();
    assertThat(texts(file)).hasSizeBetween(1, 10).allMatch(entry -> entry.matches("0:\\d\n.{100}"));
  }

  private static List<Integer> numbers(List<String> entries, int writer) {
    return entries.stream()
        .filter(entry -> entry.startsWith(writer + ":"))
        .map(entry -> Integer.valueOf(entry.split("[:\n]", 0)[1]))
        .toList();
  }

  private static ProcessBuilder java(Class<?> main, String option, String... arguments) {
    List<String> options = List.of(option);
    return new ProcessBuilder(new ArrayList<>(Command.javaWords(options, main, arguments)))
        .redirectError(ProcessBuilder.Redirect.INHERIT);
  }

  /** Waits for the end of its input, and then prints a dot for each entry that it has added. */
  static final class Writer {
    static final int LIMIT = 1000;
    static final int ENTRIES = 60;

    private Writer() {}

    public static void main(String[] arguments) throws IOException {
      History history = History.inFile(Path.of(arguments[0])).limit(LIMIT);
      System.out.print('>');
      System.out.flush();
      System.in.readAllBytes();
      for (int n = 0; n < ENTRIES; n++) {
        history.add(arguments[1] + ":" + n + "\n" + "x".repeat(100));
        System.out.print('.');
        System.out.flush();
      }
    }
  }
}
