package dev.caretline.completion;

import static dev.caretline.completion.CommandsTest.GIT;
import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.virtual.Screen;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class BackgroundTest {
  private final Queue<Runnable> requests = new ArrayDeque<>();
  private final Completion slow = GIT.inBackground(requests::add);

  @Test
  void usesAnAnswerWhenItComes() {
    edit("ta TAB")
        .with(slow)
        .then(screen -> assertThat(screen.rows()).containsExactly("> ta"))
        .pause(1000)
        .then(screen -> assertThat(screen.rows()).containsExactly("> ta", "completing..."))
        .then(this::answer)
        .shows("> tag");
  }

  @Test
  void worksOnAnExecutorThatRunsAtOnce() {
    edit("ta TAB").with(GIT.inBackground(Runnable::run)).gives("tag |");
  }

  @Test
  void dropsAStaleAnswer() {
    edit("ta TAB x").with(slow).then(this::answer).gives("tax|").rings(0);
    edit("ta TAB RET ta").with(slow).then(this::answer).accepts("ta").gives("ta|");
    edit("ta TAB C-u conf TAB").with(slow).then(this::answer).then(this::answer).gives("config |");
  }

  @Test
  void listsForTwoTabsAndAsksOnce() {
    edit("sta TAB TAB")
        .with(slow)
        .then(this::answer)
        .shows("> sta", "stage   stash   status", "> sta");
    assertThat(requests).isEmpty();
  }

  @Test
  void narrowsTheMenuAtOnceAndAsksAgainAtAPause() {
    Completer growing = word -> word.text().length() < 3 ? List.of("abc", "ad") : List.of("abcd");
    edit("a TAB")
        .with(Completion.of(growing).withMenu().inBackground(requests::add))
        .then(this::answer)
        .press("bc")
        .then(screen -> assertThat(screen.rows()).containsExactly("> abc", " abc"))
        .pause(1000)
        .then(this::answer)
        .shows("> abc", " abcd");
    assertThat(requests).isEmpty();
  }

  @Test
  void reportsAFailure() {
    Completer failing =
        word -> {
          throw new IllegalStateException("no server");
        };
    edit("a TAB")
        .with(Completion.of(failing).inBackground(requests::add))
        .then(this::answer)
        .gives("a|")
        .rings(1)
        .reports("no server");
  }

  @Test
  void typingGoesOnAndInterruptsACompleterThatHangs() throws InterruptedException {
    CountDownLatch started = new CountDownLatch(1);
    CountDownLatch interrupted = new CountDownLatch(1);
    Completer hanging =
        word -> {
          started.countDown();
          try {
            new CountDownLatch(1).await();
            return List.of();
          } finally {
            interrupted.countDown();
          }
        };
    edit("a TAB")
        .with(Completion.of(hanging).inBackground())
        .then(screen -> await(started))
        .press("b RET")
        .accepts("ab")
        .reports();
    interrupted.await();
  }

  private void answer(Screen unused) {
    requests.remove().run();
  }

  private static void await(CountDownLatch latch) {
    try {
      latch.await();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
