package dev.caretline.inputrc.load;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Turns a file into text, however an editor saved it. A byte-order mark stays in the text. */
final class Encodings {
  private static final int SAMPLE = 512;

  private Encodings() {}

  /** Decodes by the file's own signs, else by the locale, and lines that fit neither as Latin-1. */
  static String decode(byte[] bytes, Charset locale) {
    Charset wide = wideCharset(bytes);
    if (wide != null) {
      return new String(bytes, wide);
    }
    Charset charset = startsWith(bytes, 0xef, 0xbb, 0xbf) ? StandardCharsets.UTF_8 : locale;
    String text = new String(bytes, charset);
    return text.indexOf(0xfffd) < 0 ? text : lineByLine(bytes, charset);
  }

  private static String lineByLine(byte[] bytes, Charset charset) {
    Charset legacy = Charset.forName("windows-1252"); // Latin-1, with the euro and curly quotes
    StringBuilder text = new StringBuilder();
    for (int start = 0, end = 0; start < bytes.length; start = end) {
      do {
        end++;
      } while (end < bytes.length && bytes[end - 1] != '\n');
      byte[] line = Arrays.copyOfRange(bytes, start, end);
      String decoded = new String(line, charset);
      text.append(
          Arrays.equals(decoded.getBytes(charset), line) ? decoded : new String(line, legacy));
    }
    return text.toString();
  }

  private static @Nullable Charset wideCharset(byte[] bytes) {
    if (startsWith(bytes, 0xff, 0xfe, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32BE");
    }
    // Without a mark, UTF-16 shows in the zero that is half of each ASCII character.
    int pairs = Math.min(bytes.length, SAMPLE) / 2;
    int zerosSecond = 0;
    for (int pair = 0; pair < pairs; pair++) {
      zerosSecond += (bytes[2 * pair + 1] == 0 ? 1 : 0) - (bytes[2 * pair] == 0 ? 1 : 0);
    }
    if (startsWith(bytes, 0xff, 0xfe) || zerosSecond > pairs / 4) {
      return StandardCharsets.UTF_16LE;
    }
    return startsWith(bytes, 0xfe, 0xff) || -zerosSecond > pairs / 4
        ? StandardCharsets.UTF_16BE
        : null;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i == bytes.length || (bytes[i] & 0xff) != mark[i]) {
        return false;
      }
    }
    return true;
  }
}
