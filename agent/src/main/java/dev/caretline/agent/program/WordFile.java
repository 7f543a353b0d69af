package dev.caretline.agent.program;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;

/** A file of words between blanks or line ends. */
final class WordFile {
  private static final int MOST_BYTES = 16 << 20;

  private WordFile() {}

  static List<String> read(Path file) throws IOException {
    byte[] bytes;
    try (InputStream in = new FileInputStream(file.toFile())) {
      bytes = in.readNBytes(MOST_BYTES + 1);
    }
    if (bytes.length > MOST_BYTES) {
      throw new IOException(file + " is larger than 16 MiB");
    }
    List<String> words = new ArrayList<>();
    StringTokenizer text = new StringTokenizer(decode(bytes), " \t\r\n\uFEFF");
    while (text.hasMoreTokens()) {
      words.add(text.nextToken());
    }
    return words;
  }

  /** The agent has only the exported API, and so cannot use the init file's decoder. */
  private static String decode(byte[] bytes) {
    String raw = new String(bytes, ISO_8859_1);
    int zero = raw.indexOf(0);
    boolean marked = raw.startsWith("\u00ff\u00fe") || raw.startsWith("\u00fe\u00ff");
    if (marked || zero >= 0) {
      boolean lowFirst = marked ? bytes[0] == (byte) 0xff : zero % 2 == 1;
      return new String(bytes, lowFirst ? UTF_16LE : UTF_16BE);
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException legacy) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }
}
