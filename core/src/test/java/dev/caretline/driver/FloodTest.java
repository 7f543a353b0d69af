package dev.caretline.driver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.ReadResult;
import dev.caretline.Session;
import dev.caretline.spi.Size;
import dev.caretline.spi.Terminal;
import dev.caretline.virtual.VirtualTerminal;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Another thread prints faster than the terminal shows it, and never stops. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FloodTest {
  private final LineReader.Builder builder = LineReader.builder("test");
  private final AtomicInteger sent = new AtomicInteger();
  private volatile boolean over;

  @AfterEach
  void stop() {
    over = true;
  }

  @Test
  void aReaderStillTakesKeysAndReturns() throws Exception {
    VirtualTerminal screen = new VirtualTerminal();
    InvocationHandler slow =
        (proxy, method, arguments) -> {
          if (method.getName().equals("write")) {
            awaitMoreText();
          }
          return method.invoke(screen, arguments);
        };
    Object terminal =
        Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {Terminal.class}, slow);
    LineReader reader = builder.terminal((Terminal) terminal).build();
    Consumer<String> printer =
        text -> {
          reader.printAbove(text);
          if (sent.get() == 50) {
            screen.press("a b RET");
          }
        };
    Prompt prompt = Prompt.of("> ").onStart((line, count) -> flood(printer));
    assertThat(screen.start(() -> reader.readLine(prompt)).get()).isEqualTo("ab");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSessionLetsItsEventLoopGo(boolean hasWakeUp) {
    Session session = builder.session("xterm", Size.DEFAULT, bytes -> awaitMoreText());
    if (hasWakeUp) {
      session.onWakeUp(() -> {});
    }
    CompletableFuture<ReadResult> result = new CompletableFuture<>();
    session.read(
        Prompt.of("> ").onStart((line, count) -> flood(session::printAbove)), result::complete);
    session.feed(new byte[] {'a', '\r'}, 0, 2);
    assertThat(result.join()).isEqualTo(new ReadResult.Accepted("a"));
  }

  private void flood(Consumer<String> printer) {
    new Thread(
            () -> {
              while (!over) {
                printer.accept("news");
                sent.incrementAndGet();
                LockSupport.parkNanos(100_000);
              }
            })
        .start();
  }

  /** Makes a write last until more text has come, unless its sender is waiting or is the writer. */
  private void awaitMoreText() {
    int before = sent.get();
    for (int pauses = 0; pauses < 20 && sent.get() == before; pauses++) {
      LockSupport.parkNanos(500_000);
    }
  }
}
