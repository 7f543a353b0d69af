package dev.caretline.windows;

import static dev.caretline.windows.KeyTranslationTest.down;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.anyLong;
import static org.mockito.ArgumentMatchers.intThat;
import static org.mockito.Mockito.clearInvocations;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import dev.caretline.spi.Size;
import dev.caretline.spi.SpecialKey;
import dev.caretline.spi.Terminal;
import dev.caretline.windows.ConsoleApi.Event;
import dev.caretline.windows.ConsoleApi.KeyRecord;
import dev.caretline.windows.ConsoleApi.Resize;
import dev.caretline.windows.ConsoleApi.View;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.InOrder;

class WindowsTerminalTest {
  private static final int USER_INPUT = 0x1f7;
  private static final int USER_OUTPUT = 0x3;

  private final ConsoleApi console = mock();
  private final ConsoleModes modes = new ConsoleModes();
  private final Queue<Event> records = new ArrayDeque<>();

  @BeforeEach
  void aConsoleWithVtProcessing() throws IOException {
    when(console.inputMode()).thenReturn(USER_INPUT);
    when(console.outputMode()).thenReturn(USER_OUTPUT);
    when(console.setInputMode(anyInt())).thenReturn(true);
    when(console.setOutputMode(anyInt())).thenReturn(true);
    when(console.view()).thenReturn(new View(120, 100, 129, 0, 110));
    when(console.hasInput()).thenAnswer(call -> !records.isEmpty());
    when(console.take(1)).thenAnswer(call -> List.of(records.remove()));
  }

  private Terminal open() throws IOException {
    Terminal terminal = new WindowsTerminal(console, modes, true);
    clearInvocations(console);
    return terminal;
  }

  @Test
  void setsTheModesAndPutsThemBackOnClosing() throws IOException {
    try (Terminal terminal = open()) {
      terminal.enterRawMode("on", "off");
    }
    InOrder order = inOrder(console);
    order.verify(console).setInputMode(0x3f8);
    order.verify(console).setOutputMode(0x7);
    order.verify(console).write("on");
    order.verify(console).write("off");
    order.verify(console).setInputMode(USER_INPUT);
    order.verify(console).setOutputMode(USER_OUTPUT);
    order.verify(console).close();
  }

  @Test
  void theApplicationsOwnNewlinesStillReturnTheCursorDuringARead() throws IOException {
    int disableNewlineAutoReturn = 0x8;
    try (Terminal terminal = open()) {
      terminal.enterRawMode("", "");
    }
    verify(console, never()).setOutputMode(intThat(mode -> (mode & disableNewlineAutoReturn) != 0));
  }

  @Test
  void theExtrasAreErasedOnlyIfTheProcessExitsInTheMiddleOfARead() throws IOException {
    try (WindowsTerminal terminal = new WindowsTerminal(console, modes, true)) {
      terminal.enterRawMode("", "off");
      terminal.setParting("stale");
      terminal.enterRawMode("", "off");
      terminal.setParting("erase");
      terminal.exiting();
    }
    InOrder order = inOrder(console);
    order.verify(console).write("erase");
    order.verify(console).write("off");
    verify(console, never()).write("stale");
  }

  @Test
  void tellsWhetherTheModesAreTheUsualOnes() throws IOException {
    try (Terminal terminal = open()) {
      assertThat(terminal.isCooked()).isTrue();
      when(console.inputMode()).thenReturn(USER_INPUT & ~ConsoleApi.ENABLE_ECHO_INPUT);
      assertThat(terminal.isCooked()).isFalse();
    }
  }

  @Test
  void restoresTheModesThoughTheLastWriteFails() throws IOException {
    doThrow(new IOException("gone")).when(console).write("off");
    try (Terminal terminal = open()) {
      terminal.enterRawMode("on", "off");
      assertThatIOException().isThrownBy(terminal::leaveRawMode);
      verify(console).setInputMode(USER_INPUT);
    }
  }

  @Test
  void theLastOfTwoReadersRestoresTheModes() throws IOException {
    try (Terminal first = open();
        Terminal second = open()) {
      first.enterRawMode("", "");
      when(console.inputMode()).thenReturn(0x3f8);
      second.enterRawMode("", "");
      first.leaveRawMode();
      verify(console, never()).setInputMode(USER_INPUT);
      second.leaveRawMode();
      verify(console).setInputMode(USER_INPUT);
    }
  }

  @Test
  void sequencesWorkBetweenTwoReadsToo() throws IOException {
    try (Terminal terminal = open()) {
      terminal.write("\033[1m");
    }
    InOrder order = inOrder(console);
    order.verify(console).setOutputMode(0x7);
    order.verify(console).write("\033[1m");
    order.verify(console).setOutputMode(USER_OUTPUT);
  }

  @Test
  void jansiDrawsWhereVtProcessingIsRefused() throws IOException {
    when(console.setOutputMode(0x7)).thenReturn(false);
    try (Terminal terminal = open()) {
      terminal.enterRawMode("\033[?2004h", "");
      terminal.write("\033[K");
    }
    verify(console).setInputMode(0x1f8);
    verify(console).emulate("\033[K");
    verify(console, never()).write(any());
  }

  @Test
  void declinesWhenJansiIsNeededAndDoesNotLoad() throws IOException {
    doThrow(new IOException("no Jansi")).when(console).emulate(any());
    assertThatIOException().isThrownBy(() -> new WindowsTerminal(console, modes, false));
    verify(console).close();
  }

  @Test
  void theSizeIsTheBuffersWidthAndTheWindowsHeight() throws IOException {
    try (Terminal terminal = open()) {
      assertThat(terminal.size()).isEqualTo(new Size(120, 30));
      when(console.view()).thenThrow(new IOException("gone"));
      assertThat(terminal.size()).isEqualTo(Size.DEFAULT);
    }
  }

  @Test
  void joinsSurrogatePairsAcrossRecordsAndDropsStrayHalves() throws IOException {
    records.addAll(List.of(down(0, 0xdf15, 0), down(0, 0xd83c, 0), down(0, 'é', 0)));
    records.addAll(List.of(down(0, 0xd83c, 0), new KeyRecord(false, 1, 0, (char) 0xd83c, 0)));
    records.add(down(0, 0xdf15, 0));
    ByteArrayOutputStream read = new ByteArrayOutputStream();
    try (Terminal terminal = open()) {
      byte[] one = new byte[1];
      while (terminal.read(one, 1, 0) == 1) {
        read.write(one[0]);
      }
    }
    assertThat(read.toString(UTF_8)).isEqualTo("é🌕");
  }

  @Test
  void leavesWhatFollowsAKeyInTheConsole() throws IOException {
    records.addAll(List.of(new Resize(), down(0x0d, '\r', 0), down('Q', 'q', 0)));
    try (Terminal terminal = open()) {
      assertThat(terminal.read(new byte[1], 1, Terminal.FOREVER)).isEqualTo(Terminal.RESIZED);
      assertThat(terminal.read(new byte[1], 1, Terminal.FOREVER)).isEqualTo(1);
    }
    assertThat(records).containsExactly(down('Q', 'q', 0));
  }

  @Test
  void aConsoleThatHasGoneIsTheEndOfInput() throws IOException {
    when(console.hasInput()).thenThrow(new IOException("gone"));
    try (Terminal terminal = open()) {
      assertThat(terminal.read(new byte[1], 1, Terminal.FOREVER)).isEqualTo(Terminal.END);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"wake", "interrupt", "close"})
  void anotherThreadEndsAWait(String way) throws Exception {
    Semaphore waiting = new Semaphore(0);
    Semaphore event = new Semaphore(0);
    doAnswer(
            call -> {
              waiting.release();
              event.acquireUninterruptibly();
              return null;
            })
        .when(console)
        .await(anyLong());
    doAnswer(
            call -> {
              event.release();
              return null;
            })
        .when(console)
        .wake();
    Terminal terminal = open();
    FutureTask<Integer> read =
        new FutureTask<>(() -> terminal.read(new byte[1], 1, Terminal.FOREVER));
    Thread reader = new Thread(read);
    reader.start();
    waiting.acquire();
    switch (way) {
      case "wake" -> terminal.wakeUp();
      case "interrupt" -> reader.interrupt();
      default -> terminal.close();
    }
    assertThat(read.get()).isEqualTo(way.equals("close") ? Terminal.END : Terminal.NOTHING);
    terminal.close();
    verify(console).close();
  }

  @Test
  void onlyCtrlCMakesASignal() throws IOException {
    try (Terminal terminal = open()) {
      assertThat(terminal.character(SpecialKey.SUSPEND)).isEqualTo(-1);
      terminal.signal(SpecialKey.SUSPEND);
      verify(console, never()).interrupt();
      terminal.wakeUp();
      terminal.signal(SpecialKey.INTERRUPT);
      verify(console).interrupt();
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void saysWhyItDoesNotServeElsewhere() {
    assertThatIOException()
        .isThrownBy(new WindowsTerminalProvider()::open)
        .withMessage("not made for Linux");
  }
}
