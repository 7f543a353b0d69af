package dev.caretline.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.caretline.Diagnostic;
import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.ReadResult;
import dev.caretline.ReadResult.Accepted;
import dev.caretline.ReadResult.EndOfInput;
import dev.caretline.Session;
import dev.caretline.spi.Size;
import dev.caretline.spi.StreamTerminal;
import dev.caretline.virtual.VirtualTerminal;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tries to break each promise of docs/threads.md. A hang fails by the tests' common timeout. */
class ThreadsTest {
  private final VirtualTerminal terminal = new VirtualTerminal(30, 6);
  private final List<Diagnostic> diagnostics = new CopyOnWriteArrayList<>();
  private final LineReader.Builder builder =
      LineReader.builder("test").diagnostics(diagnostics::add);

  private static void feed(Session session, String keys) {
    byte[] bytes = keys.getBytes(UTF_8);
    session.feed(bytes, 0, bytes.length);
  }

  private static void elsewhere(Runnable work) {
    CompletableFuture.runAsync(work, task -> new Thread(task).start()).join();
  }

  private static void await(CountDownLatch latch) {
    try {
      latch.await();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void promptFunctionsRunOnTheReadingThreadAlone() throws Exception {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    AtomicInteger rows = new AtomicInteger();
    UnaryOperator<String> text =
        line -> {
          threads.add(Thread.currentThread());
          return "n" + rows.get();
        };
    LineReader reader = builder.terminal(terminal).build();
    Future<Thread> reading =
        terminal.start(
            () -> {
              reader.readLine(Prompt.of(text).right(text).status(text));
              return Thread.currentThread();
            });
    assertThat(terminal.awaitScreen().rows()).last().isEqualTo("n0");
    rows.set(1);
    reader.printAbove("news");
    reader.refresh();
    assertThat(terminal.awaitScreen().rows()).startsWith("news").endsWith("n1");
    terminal.press("RET");
    assertThat(threads).containsExactly(reading.get());
  }

  @Test
  void printingUnderTheLockThatAPromptTakesIsNoDeadlock() throws Exception {
    Object lock = new Object();
    LineReader reader = builder.terminal(terminal).build();
    Future<String> line =
        terminal.start(
            () ->
                reader.readLine(
                    Prompt.of(
                        text -> {
                          synchronized (lock) {
                            return "> ";
                          }
                        })));
    for (int i = 0; i < 50; i++) {
      synchronized (lock) {
        terminal.press("x");
        reader.printAbove("news");
        reader.refresh();
      }
    }
    terminal.press("RET");
    assertThat(line.get()).isEqualTo("x".repeat(50));
    assertThat(terminal.screen().lines()).hasSize(51);
  }

  @Test
  void promptThatPrintsAndRefreshesIsAskedOnceForEachDraw() {
    LineReader reader = builder.terminal(terminal).build();
    terminal.press("a").press("RET");
    assertThat(
            reader.readLine(
                Prompt.of(
                    text -> {
                      reader.printAbove("asked");
                      reader.refresh();
                      return "> ";
                    })))
        .isEqualTo("a");
    assertThat(terminal.screen().lines()).contains("asked", "> a").hasSizeLessThan(6);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aCommandThatRefreshesHasTheSuggesterAskedAgain(boolean inSession) {
    AtomicReference<String> suggestion = new AtomicReference<>("a-old");
    AtomicReference<Runnable> refresh = new AtomicReference<>();
    builder.suggestions(text -> suggestion.get()).bind("\\C-o", "switch");
    builder.command(
        "switch",
        (line, count) -> {
          suggestion.set("a-new");
          refresh.get().run();
        });
    if (inSession) {
      Session session = builder.session("xterm", terminal.size(), terminal.out()::writeBytes);
      refresh.set(session::refresh);
      session.read(Prompt.of("> "), result -> {});
      feed(session, "a");
      feed(session, "\017");
      assertThat(terminal.screen().rows()).containsExactly("> a-new");
    } else {
      LineReader reader = builder.terminal(terminal).build();
      refresh.set(reader::refresh);
      List<String> shown = new ArrayList<>();
      terminal.press("a").then(screen -> shown.addAll(screen.rows()));
      terminal.press("C-o").then(screen -> shown.addAll(screen.rows()));
      terminal.press("RET");
      reader.readLine("> ");
      assertThat(shown).containsExactly("> a-old", "> a-new");
    }
  }

  @Test
  void sessionPromptThatPrintsDoesNotLoop() {
    Session session = builder.session("xterm", terminal.size(), terminal.out()::writeBytes);
    session.read(
        Prompt.of(
            text -> {
              session.printAbove("asked");
              session.refresh();
              return "> ";
            }),
        result -> {});
    assertThat(terminal.screen().rows()).containsExactly("asked", ">");
  }

  @Test
  void closeDoesNotWaitForASlowCommand() throws Exception {
    CountDownLatch started = new CountDownLatch(1);
    CountDownLatch closed = new CountDownLatch(1);
    builder.command(
        "slow",
        (line, count) -> {
          started.countDown();
          closed.await();
        });
    LineReader reader = builder.bind("\\C-o", "slow").terminal(terminal).build();
    terminal.press("a C-o RET");
    Future<ReadResult> result = terminal.start(() -> reader.read(Prompt.of("> ")));
    started.await();
    reader.close();
    closed.countDown();
    assertThat(result.get()).isEqualTo(new EndOfInput());
    assertThat(terminal.modes()).isEmpty();
  }

  @Test
  void sessionsMayCloseEachOtherFromTheirCallbacks() throws Exception {
    Session one = builder.session("xterm", Size.DEFAULT, bytes -> {});
    Session other = builder.session("xterm", Size.DEFAULT, bytes -> {});
    CountDownLatch both = new CountDownLatch(2);
    List<ReadResult> later = new CopyOnWriteArrayList<>();
    one.read(
        Prompt.of(""),
        result -> {
          both.countDown();
          await(both);
          other.close();
        });
    other.read(
        Prompt.of(""),
        result -> {
          both.countDown();
          await(both);
          one.close();
        });
    Thread thread = new Thread(() -> feed(one, "\r"));
    thread.start();
    feed(other, "\r");
    thread.join();
    one.read(Prompt.of(""), later::add);
    other.read(Prompt.of(""), later::add);
    assertThat(later).containsExactly(new EndOfInput(), new EndOfInput());
  }

  @Test
  void callsFromAnotherThreadNeverWaitForACallback() {
    List<ReadResult> results = new CopyOnWriteArrayList<>();
    Session session = builder.session("xterm", Size.DEFAULT, bytes -> {});
    session.read(
        Prompt.of(""),
        first ->
            elsewhere(
                () -> {
                  feed(session, "b\r");
                  session.resize(new Size(20, 5));
                  session.read(Prompt.of(""), results::add);
                  assertThat(session.timeout()).isPresent();
                }));
    feed(session, "\ra");
    assertThat(results).containsExactly(new Accepted("ab"));
  }

  @Test
  void outputThatThrowsWhilePrintingEndsTheRead() {
    AtomicBoolean gone = new AtomicBoolean();
    List<ReadResult> results = new ArrayList<>();
    Session session =
        builder.session(
            "xterm",
            Size.DEFAULT,
            bytes -> {
              if (gone.get()) {
                throw new IllegalStateException("gone");
              }
            });
    session.read(Prompt.of("> "), results::add);
    gone.set(true);
    session.printAbove("news");
    assertThat(results).containsExactly(new EndOfInput());
  }

  @Test
  void sessionWithAWakeUpWritesOnlyInTheServersCalls() {
    AtomicInteger wakeUps = new AtomicInteger();
    Session session = builder.session("xterm", terminal.size(), terminal.out()::writeBytes);
    session.onWakeUp(wakeUps::incrementAndGet);
    session.read(Prompt.of("> "), result -> {});
    elsewhere(() -> session.printAbove("news"));
    CompletableFuture<Boolean> edited = session.edit((line, count) -> line.insert("hi"));
    assertThat(terminal.screen().rows()).containsExactly(">");
    assertThat(wakeUps).hasValue(2);
    session.expire();
    assertThat(terminal.screen().rows()).containsExactly("news", "> hi");
    assertThat(edited).isCompletedWithValue(true);
  }

  @Test
  void textForATerminalThatDoesNotDrainIsBounded() throws Exception {
    CountDownLatch stuck = new CountDownLatch(1);
    CountDownLatch drains = new CountDownLatch(1);
    AtomicLong written = new AtomicLong();
    OutputStream out =
        new OutputStream() {
          @Override
          public void write(int next) {
            write(new byte[1], 0, 1);
          }

          @Override
          public void write(byte[] bytes, int offset, int length) {
            stuck.countDown();
            await(drains);
            written.addAndGet(length);
          }
        };
    LineReader reader =
        builder
            .terminal(new StreamTerminal(InputStream.nullInputStream(), out, "xterm", Size.DEFAULT))
            .build();
    Thread first = new Thread(() -> reader.printAbove("first"));
    first.start();
    stuck.await();
    String row = "x".repeat(100_000);
    for (int i = 0; i < 1000; i++) {
      reader.printAbove(row);
    }
    drains.countDown();
    first.join();
    reader.readLine("> ");
    assertThat(written.get()).isBetween(4_000_000L, 4_200_000L);
    assertThat(diagnostics).singleElement().asString().contains("960 messages were dropped");
  }

  @Test
  void callbackMayPrintMoreThanTheQueueHolds() {
    AtomicLong written = new AtomicLong();
    Session session =
        builder.session("xterm", Size.DEFAULT, bytes -> written.addAndGet(bytes.length));
    session.read(
        Prompt.of(""),
        result -> IntStream.range(0, 60).forEach(i -> session.printAbove("x".repeat(100_000))));
    feed(session, "\r");
    assertThat(written.get()).isGreaterThan(6_000_000);
    assertThat(diagnostics).isEmpty();
  }

  @Test
  void anotherThreadEditsAndAcceptsOnTheReadingThread() throws Exception {
    LineReader reader = builder.terminal(terminal).build();
    assertThat(reader.edit((line, count) -> line.insert("early"))).isCompletedWithValue(false);
    Future<String> read =
        terminal.start(() -> reader.readLine("> ") + Thread.currentThread().getName());
    assertThat(terminal.type("a").awaitScreen().rows()).containsExactly("> a");
    assertThatThrownBy(() -> reader.edit((line, count) -> line.setPoint(9)).get())
        .isInstanceOf(ExecutionException.class)
        .hasCauseInstanceOf(IndexOutOfBoundsException.class);
    AtomicReference<String> name = new AtomicReference<>();
    assertThat(
            reader
                .edit(
                    (line, count) -> {
                      name.set(Thread.currentThread().getName());
                      line.insert("b");
                      line.accept();
                    })
                .get())
        .isTrue();
    assertThat(read.get()).isEqualTo("ab" + name.get());
  }

  @Test
  void editNeverSplitsAPasteNorReachesASecret() {
    List<ReadResult> results = new ArrayList<>();
    Session session = builder.session("xterm", Size.DEFAULT, bytes -> {});
    session.read(Prompt.of("> "), results::add);
    feed(session, "\033[200~a\r");
    CompletableFuture<Boolean> edited = session.edit((line, count) -> line.accept());
    assertThat(edited).isNotDone();
    feed(session, "b\033[201~");
    assertThat(results).containsExactly(new Accepted("a\nb"));
    session.readPassword(Prompt.of("? "), secret -> {});
    assertThat(session.edit((line, count) -> line.accept())).isCompletedWithValue(false);
  }

  @Test
  void secondThreadOnTheSameTerminalGetsAClearError() throws Exception {
    LineReader one = builder.terminal(terminal).build();
    LineReader other = builder.build();
    Future<String> line = terminal.start(() -> one.readLine("> "));
    assertThat(terminal.type("a").awaitScreen().rows()).containsExactly("> a");
    assertThatThrownBy(() -> other.readLine("? "))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("already reading from this terminal");
    terminal.press("b RET");
    assertThat(line.get()).isEqualTo("ab");
    terminal.press("c RET");
    assertThat(other.readLine("? ")).isEqualTo("c");
  }

  @Property(tries = 25, seed = "1203")
  void readsPrintsResizesAndClosesAllFinish(@ForAll long seed, @ForAll boolean pushed)
      throws Exception {
    Object applicationLock = new Object();
    Prompt prompt =
        Prompt.of(
                text -> {
                  synchronized (applicationLock) {
                    return "> ";
                  }
                })
            .status("status");
    List<ReadResult> results = new CopyOnWriteArrayList<>();
    CountDownLatch ended = new CountDownLatch(1);
    Consumer<ReadResult> note =
        result -> {
          results.add(result);
          if (result instanceof EndOfInput) {
            ended.countDown();
          }
        };
    List<Runnable> calls;
    Runnable close;
    if (pushed) {
      Session session = LineReader.builder("test").session("xterm", Size.DEFAULT, bytes -> {});
      readAll(session, prompt, note);
      calls =
          List.of(
              () -> feed(session, "line\r"),
              () -> session.printAbove("news"),
              session::refresh,
              session::expire,
              () -> session.resize(new Size(20 + results.size() % 7, 5)),
              () -> session.set("show-mode-in-prompt", "on"));
      close = session::close;
    } else {
      VirtualTerminal own = new VirtualTerminal();
      LineReader reader = LineReader.builder("test").terminal(own).build();
      Future<?> unused =
          own.start(
              () -> {
                while (ended.getCount() > 0) {
                  note.accept(reader.read(prompt));
                }
                return null;
              });
      calls =
          List.of(
              () -> own.type("line\r"),
              () -> reader.printAbove("news"),
              reader::refresh,
              () -> own.resize(20 + results.size() % 7, 5),
              () -> reader.set("show-mode-in-prompt", "on"));
      close = reader::close;
    }
    List<CompletableFuture<Void>> workers = new ArrayList<>();
    for (int worker = 0; worker < 4; worker++) {
      Random random = new Random(seed + worker);
      workers.add(
          CompletableFuture.runAsync(
              () -> {
                for (int left = 40; left > 0; left--) {
                  Runnable call =
                      random.nextInt(150) == 0 ? close : calls.get(random.nextInt(calls.size()));
                  synchronized (random.nextBoolean() ? applicationLock : random) {
                    call.run();
                  }
                }
              },
              task -> new Thread(task).start()));
    }
    for (CompletableFuture<Void> worker : workers) {
      worker.get(100, TimeUnit.SECONDS);
    }
    close.run();
    assertThat(ended.await(100, TimeUnit.SECONDS)).as("the last read has ended").isTrue();
    assertThat(results)
        .isSubsetOf(new Accepted("line"), new EndOfInput())
        .containsOnlyOnce(new EndOfInput());
  }

  private static void readAll(Session session, Prompt prompt, Consumer<ReadResult> note) {
    session.read(
        prompt,
        result -> {
          note.accept(result);
          if (result instanceof Accepted) {
            readAll(session, prompt, note);
          }
        });
  }
}
