package dev.caretline.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextEncodingTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-8, false",
    "UTF-16LE, true",
    "UTF-16LE, false",
    "UTF-16BE, true",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "UTF-32BE, true",
    "windows-1252, false"
  })
  void givesTheSameTextWholeOrStreamedAndHoldsNoLineEndBack(String charset, boolean marked) {
    for (String text : List.of("café €\n", "a\n", "é\n", "ÿ\n", "ïð\r", "naïve ñ\n".repeat(99))) {
      byte[] bytes = ((marked ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset));
      assertThat(TextEncoding.decodeAll(bytes, UTF_8)).isEqualTo(text);
      for (int burst : new int[] {1, 3, 1000}) {
        TextDecoder decoder = new TextDecoder(UTF_8);
        StringBuilder out = new StringBuilder();
        for (int at = 0; at < bytes.length; at += burst) {
          decoder.decode(bytes, at, Math.min(bytes.length, at + burst), out);
        }
        assertThat(out).hasToString(text);
      }
    }
  }

  @Test
  void theEndOfAStreamBringsOutWhatWasHeld() {
    TextDecoder decoder = new TextDecoder(UTF_8);
    StringBuilder out = new StringBuilder();
    decoder.decode(new byte[] {'\n'}, 0, 1, out);
    assertThat(out).hasToString("\n");
    decoder.decode(new byte[] {(byte) 0xe9}, 0, 1, out);
    decoder.finish(out);
    assertThat(out).hasToString("\né");
  }
}
