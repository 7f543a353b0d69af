package dev.caretline.windows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.when;

import dev.caretline.windows.ConsoleApi.View;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.InOrder;

/** The window shows rows 100 to 104 of a buffer ten cells wide. */
class LegacyScreenTest {
  private final ConsoleApi console = mock();
  private final TypedBytes replies = new TypedBytes();
  private final LegacyScreen screen = new LegacyScreen(console, replies);

  private void cursorAt(int column, int row) throws IOException {
    when(console.view()).thenReturn(new View(10, 100, 104, column, row));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\033[?2004h\033[?2004l",
        "\033[?2026h\033[?5h\033[?1h\033[?1034h",
        "\033=\033>\033(B",
        "\033[6 q",
        "\033]133;A\007\033]8;;file:///a\033\\",
        "\033[99999999999A",
        "\033[",
        "\033"
      })
  void dropsWhatTheConsoleCannotDo(String sequences) throws IOException {
    screen.write(sequences);
    verifyNoInteractions(console);
  }

  @ParameterizedTest
  @CsvSource({"A,4,101", "9A,4,100", "9B,4,104", "2C,6,102", "20C,9,102", "9D,0,102", "H,0,100"})
  void movesWithinTheScreen(String sequence, int column, int row) throws IOException {
    cursorAt(4, 102);
    screen.write("\033[" + sequence);
    verify(console).moveCursor(column, row);
  }

  @Test
  void returnsToTheSavedPlace() throws IOException {
    cursorAt(4, 102);
    screen.write("\0337");
    cursorAt(9, 104);
    screen.write("\0338");
    verify(console).moveCursor(4, 102);
  }

  @Test
  void indexGoesDownAndKeepsTheColumn() throws IOException {
    when(console.view()).thenReturn(new View(10, 100, 104, 4, 104), new View(10, 101, 105, 0, 105));
    screen.write("\033D");
    verify(console).write("\n");
    verify(console).moveCursor(4, 105);
  }

  @Test
  void cutsTextOffWhileWrappingIsOff() throws IOException {
    cursorAt(7, 102);
    screen.write("\033[?7labcdef\033[?7h");
    verify(console).write("ab");
    verify(console).write("c");
    verify(console, never()).write("\r\n");
  }

  @Test
  void movesFromTheCursorWhenTheWindowIsScrolledAway() throws IOException {
    cursorAt(4, 200);
    screen.write("\033[A");
    verify(console).moveCursor(4, 199);
  }

  @ParameterizedTest
  @CsvSource({"z,1", "中,2"})
  void theLastColumnWrapsOnlyWithTheNextCharacter(String last, int cells) throws IOException {
    cursorAt(10 - cells, 104);
    screen.write("a" + last + "\033[0m");
    verify(console).put(last, cells, 10 - cells, 104);
    verify(console, never()).write("\r\n");

    cursorAt(0, 105);
    screen.write("b");
    InOrder order = inOrder(console);
    order.verify(console).write("\r\n");
    order.verify(console).write("b");
  }

  @Test
  void aCarriageReturnCallsTheWrapOff() throws IOException {
    cursorAt(9, 104);
    screen.write("z\r");
    cursorAt(0, 104);
    screen.write("b");
    verify(console, never()).write("\r\n");
  }

  @Test
  void hidesTheCursor() throws IOException {
    screen.write("\033[?25l");
    verify(console).showCursor(false);
  }

  @Test
  void answersWhereTheCursorIs() throws IOException {
    cursorAt(4, 102);
    screen.write("\033[6n");
    byte[] reply = new byte[20];
    assertThat(new String(reply, 0, replies.take(reply, 20), UTF_8)).isEqualTo("\033[3;5R");
  }
}
