package dev.caretline.history;

import static dev.caretline.history.Histories.texts;
import static dev.caretline.testing.Edit.edit;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.ReadResult;
import dev.caretline.Session;
import dev.caretline.spi.Size;
import dev.caretline.testing.pty.Command;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Who waits for the file, and for what. */
class WaitingTest {
  private static final int MANY = 40_000;

  private final FaultyFiles files = new FaultyFiles();
  private final CompletableFuture<Void> gate = new CompletableFuture<>();
  private final CompletableFuture<Void> held = new CompletableFuture<>();
  private Path file;

  @BeforeEach
  void choose(@TempDir Path folder) {
    file = folder.resolve("history");
  }

  /** The holder stops at the worst moment: it has made sure of the file, and is about to rename. */
  @Test
  void aStoppedHolderOfTheLockCostsNoEntryAndBringsNoSecretBack() throws Exception {
    Files.writeString(file, "theirs\nsecret\n" + "old\n".repeat(998));
    Process holder =
        new ProcessBuilder(Command.javaWords(List.of(), Holder.class, file.toString())).start();
    try {
      assertThat(holder.getInputStream().read()).isEqualTo('>');
      History history = History.inFile(file);
      history.removeIf("secret"::equals);
      assertThat(file).content().doesNotContain("secret");
      edit("a RET b RET c RET")
          .with(history.limit(1000))
          .then(screen -> assertThat(texts(file)).endsWith("a", "b", "c"))
          .then(screen -> release(holder))
          .reports();
    } finally {
      holder.destroyForcibly();
    }
    assertThat(texts(file))
        .hasSize(1000)
        .endsWith("a", "b", "c")
        .containsOnly("old", "a", "b", "c");
  }

  @Test
  void aSessionNeverUsesTheFileOnItsCallersThread() throws IOException {
    Files.writeString(file, "old\n");
    Set<Thread> users = ConcurrentHashMap.newKeySet();
    files.onOpen = path -> users.add(Thread.currentThread());
    History history = History.inFile(files.wrap(file)).limit(2).share().eraseDuplicates();
    Session session =
        LineReader.builder("test").with(history).session("xterm", new Size(80, 24), bytes -> {});
    history.save();
    files.onOpen = files.onOpen.andThen(path -> gate.join());
    List<ReadResult> results = new ArrayList<>();
    for (String keys : List.of("a\r", "b\r", "\020\020\r")) {
      session.read(Prompt.of("> "), results::add);
      session.feed(keys.getBytes(UTF_8), 0, keys.length());
    }
    session.close();
    assertThat(results).endsWith(new ReadResult.Accepted("a"));
    assertThat(users).doesNotContain(Thread.currentThread());
    gate.complete(null);
    history.save();
    assertThat(texts(file)).containsExactly("b", "a");
  }

  @Test
  void anExitWaitsForWhatIsBeingWrittenInTheBackground() throws Exception {
    List<String> command = Command.javaWords(List.of(), Leaver.class, file.toString());
    assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
    assertThat(texts(file)).containsExactly("bye");
  }

  @Test
  void theNewestEntriesOfALargeFileShowBeforeTheRestIsRead() throws IOException {
    writeMany();
    holdOtherThreads();
    History history = History.inFile(files.wrap(file));
    edit("Up Up")
        .with(history)
        .then(screen -> assertThat(screen.rows()).containsExactly("> entry " + (MANY - 1)))
        .then(screen -> gate.complete(null))
        .press("! C-r 17 C-r C-g M-< M-> Up Up")
        .gives("entry " + (MANY - 1) + "!|");
    assertThat(history.entry(MANY).text()).isEqualTo("entry " + MANY);
  }

  @ParameterizedTest
  @ValueSource(strings = {"M-<", "M-1 C-x f", "C-r y SPC 1 M-<", "M-9 9 9 9 9 Up"})
  void keysThatNeedOlderEntriesWaitForThem(String keys) throws IOException {
    writeMany();
    edit(keys).with(History.inFile(file)).bind("\\C-xf", "fetch-history").gives("entry 1|");
  }

  @ParameterizedTest
  @ValueSource(strings = {"appended", "rewritten", "deleted"})
  void aFileThatChangesBeforeTheRestIsReadIsNeverMisread(String change) throws IOException {
    writeMany();
    holdOtherThreads();
    History history = History.inFile(files.wrap(file)).limit(MANY - 10);
    edit("Up").with(history).gives("entry " + MANY + "|");
    held.join();
    switch (change) {
      case "appended" -> Files.writeString(file, "more\n", StandardOpenOption.APPEND);
      case "rewritten" -> Files.writeString(file, "other\n" + Files.readString(file));
      default -> Files.delete(file);
    }
    gate.complete(null);
    int offset = change.equals("rewritten") ? 1 : 0;
    assertThat(history.entries())
        .hasSize(change.equals("deleted") ? 0 : MANY - 10)
        .allMatch(entry -> entry.text().equals("entry " + (entry.number() - offset)))
        .allMatch(entry -> entry.time() != null);
  }

  private void writeMany() throws IOException {
    Files.write(file, IntStream.rangeClosed(1, MANY).mapToObj(n -> "#7\nentry " + n).toList());
  }

  private void holdOtherThreads() {
    Thread mine = Thread.currentThread();
    files.onOpen =
        path -> {
          if (!Thread.currentThread().equals(mine)) {
            held.complete(null);
            gate.join();
          }
        };
  }

  private static void release(Process holder) {
    try {
      holder.getOutputStream().close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    assertThat(holder.onExit().join().exitValue()).isZero();
  }

  /** Exits before its file lets an entry be written. */
  static final class Leaver {
    private Leaver() {}

    public static void main(String[] arguments) {
      FaultyFiles files = new FaultyFiles();
      CompletableFuture<Void> exiting = new CompletableFuture<>();
      Runtime.getRuntime().addShutdownHook(new Thread(() -> exiting.complete(null)));
      files.onOpen = path -> exiting.join();
      History.inFile(files.wrap(Path.of(arguments[0]))).inBackground().add("bye");
      System.exit(0);
    }
  }

  /** Removes an entry, and stands still before its rename until its input ends. */
  static final class Holder {
    private Holder() {}

    public static void main(String[] arguments) throws IOException {
      FaultyFiles files = new FaultyFiles();
      files.beforeRename =
          () -> {
            System.out.print('>');
            System.out.flush();
            try {
              System.in.readAllBytes();
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          };
      History history = History.inFile(files.wrap(Path.of(arguments[0])));
      history.removeIf("theirs"::equals);
      history.save();
    }
  }
}
