package dev.caretline.posix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.caretline.posix.Tty.Window;
import dev.caretline.spi.SpecialKey;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SttyTextTest {
  private static final String GNU = "500:5:bf:8a3b:3:1c:7f:15:4:0:1:0:11:13:1a:0:12:f:17:16:0:0:0";

  /** With {@code FLUSHO} and {@code PENDIN} set. */
  private static final String BSD =
      "gfmt1:cflag=4b00:iflag=6b02:lflag=208005cb:oflag=3:discard=f:dsusp=19:eof=4:eol=ff:eol2=ff"
          + ":erase=7f:intr=3:kill=15:lnext=16:min=1:quit=1c:reprint=12:start=11:status=14:stop=13"
          + ":susp=1a:time=0:werase=17:ispeed=9600:ospeed=9600";

  @ParameterizedTest
  @EnumSource(names = {"LINUX", "MACOS", "FREEBSD"})
  void readsTheUsualModes(Abi abi) throws IOException {
    Termios modes = SttyText.modes(abi, (abi.isBsd() ? BSD : GNU) + "\n24 80\n");
    for (SpecialKey key : SpecialKey.values()) {
      assertThat(modes.character(key)).as(key.name()).isEqualTo(key.usual());
    }
    assertThat(modes.addsCarriageReturns()).isTrue();
    assertThat(SttyText.undoingRaw(modes))
        .isEqualTo("-inpck -istrip -inlcr -igncr icrnl echo icanon isig iexten min 1 time 0");
    assertThat(SttyText.undoingRaw(modes.raw())).isEqualTo(SttyText.RAW);
  }

  @ParameterizedTest
  @EnumSource(names = {"MACOS", "FREEBSD"})
  void theKernelsOwnStateIsNotAModeToRestore(Abi abi) throws IOException {
    ByteBuffer termios = ByteBuffer.wrap(SttyText.modes(abi, BSD).bytes());
    assertThat(termios.order(ByteOrder.LITTLE_ENDIAN).getInt(3 * abi.flagBytes())).isEqualTo(0x5cb);
  }

  @Test
  void aKeyCanBeSwitchedOff() throws IOException {
    Termios modes = SttyText.modes(Abi.MACOS, BSD.replace("intr=3", "intr=ff"));
    assertThat(modes.character(SpecialKey.INTERRUPT)).isEqualTo(-1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "speed 38400 baud", "500:5:bf", GNU + ":x"})
  void guessesNoModes(String printed) {
    assertThatIOException().isThrownBy(() -> SttyText.modes(Abi.LINUX, printed));
  }

  @ParameterizedTest
  @CsvSource({"'24 80', 80, 24", "'', 0, 0", "no size, 0, 0"})
  void readsTheSize(String line, int columns, int rows) {
    assertThat(SttyText.window(GNU + "\n" + line + "\n")).isEqualTo(new Window(columns, rows));
  }
}
