package dev.caretline.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.ReadResult.Accepted;
import dev.caretline.Session;
import dev.caretline.spi.Size;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The engine alone, through the push API, with every module's default. */
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
public class EngineBenchmark {
  private static final int EDITORS = 10_000;

  /** A line as people type it, with a slip put right, a move back and an insertion. */
  private static final byte[] TYPING =
      "select nme\177\177ame from people where id = 42\002\002-\005;\r".getBytes(UTF_8);

  /** Many users, who take turns to type a key. */
  @State(Scope.Thread)
  public static class Crowd {
    final List<Session> sessions = Stream.generate(EngineBenchmark::open).limit(EDITORS).toList();
    int next;
  }

  /** One long line, with the cursor part of the way along it. */
  @State(Scope.Thread)
  public static class LongLine {
    @Param({"4000", "1000000"})
    public int length;

    @Param({"0", "50", "100"})
    public int percent;

    final Session session = open();

    @Setup
    public void fill() {
      byte[] keys =
          ("\033[200~"
                  + Workloads.text(length)
                  + "\033[201~\001\033"
                  + length / 100 * percent
                  + "\006")
              .getBytes(UTF_8);
      session.feed(keys, 0, keys.length);
    }
  }

  @Benchmark
  @Warmup(iterations = 8, time = 2) // On two cores the compiler is busy for some ten seconds.
  @Measurement(iterations = 10, time = 2)
  @OperationsPerInvocation(EDITORS)
  public void keysOfTenThousandEditors(Crowd crowd) {
    for (Session session : crowd.sessions) {
      session.feed(TYPING, crowd.next, 1);
    }
    crowd.next = (crowd.next + 1) % TYPING.length;
  }

  @Benchmark
  @BenchmarkMode(Mode.AverageTime)
  @OutputTimeUnit(TimeUnit.MICROSECONDS)
  @OperationsPerInvocation(2)
  public void keyInALongLine(LongLine line) {
    line.session.feed(new byte[] {'x'}, 0, 1);
    line.session.feed(new byte[] {0x7f}, 0, 1);
  }

  @Benchmark
  @BenchmarkMode(Mode.AverageTime)
  @OutputTimeUnit(TimeUnit.MILLISECONDS)
  @OperationsPerInvocation(2)
  public void keyInAStatementWithEveryExtra(LongStatement statement) {
    statement.session.feed(new byte[] {'1'}, 0, 1);
    statement.session.feed(new byte[] {0x7f}, 0, 1);
  }

  /** The heap that an editor holds at its prompt, after one line. */
  static long idleBytes() {
    open().close();
    long before = usedHeap();
    List<Session> sessions = new Crowd().sessions;
    sessions.forEach(session -> session.feed(TYPING, 0, TYPING.length));
    long bytes = (usedHeap() - before) / EDITORS;
    sessions.forEach(Session::close);
    return bytes;
  }

  private static long usedHeap() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  private static Session open() {
    Session session = LineReader.builder("benchmark").session("xterm", Size.DEFAULT, bytes -> {});
    readAll(session);
    return session;
  }

  private static void readAll(Session session) {
    session.read(
        Prompt.of("> "),
        result -> {
          if (result instanceof Accepted) {
            readAll(session);
          }
        });
  }
}
