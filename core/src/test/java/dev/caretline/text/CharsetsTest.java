package dev.caretline.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CharsetsTest {
  @ParameterizedTest
  @CsvSource({
    "C, ANSI_X3.4-1968, UTF-8",
    "POSIX, US-ASCII, UTF-8",
    "xx_YY.nonsense, ANSI_X3.4-1968, UTF-8",
    "xx_YY., '', UTF-8",
    "en_US.utf8, ANSI_X3.4-1968, UTF-8",
    "de_DE, ISO-8859-1, ISO-8859-1",
    "de_DE@euro, ISO-8859-15, ISO-8859-15",
    "de_DE.iso885915@euro, ANSI_X3.4-1968, ISO-8859-15",
    "de_DE.ISO8859-1, UTF-8, ISO-8859-1",
    "ru_RU.koi8r, ANSI_X3.4-1968, KOI8-R",
    "ja_JP.eucJP, ANSI_X3.4-1968, EUC-JP",
    "zh_CN.gb18030, ANSI_X3.4-1968, GB18030"
  })
  void findsTheCharset(String locale, String reportedByTheJvm, String charset) {
    assertThat(Charsets.of(locale, reportedByTheJvm).name()).isEqualTo(charset);
  }
}
