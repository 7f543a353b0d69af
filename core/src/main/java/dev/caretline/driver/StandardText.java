package dev.caretline.driver;

import dev.caretline.text.TextDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * Standard input as people really save and pipe it, given out in the locale's charset with
 * newlines. Its encoding and line ends show only at its start, so the process's readers share one
 * of these.
 */
final class StandardText {
  /** When this many bytes in a row have stood for themselves, ASCII needs no decoding. */
  private static final int NARROW = 2;

  private static @Nullable StandardText current;

  private final StandardInput input;
  private final Charset charset;
  private final TextDecoder decoder;
  private final StringBuilder decoded = new StringBuilder();
  private final byte[] one = new byte[1];

  // Changed only under this object's lock.
  private ByteBuffer encoded = ByteBuffer.allocate(0);
  private boolean ended;
  private volatile boolean afterReturn;
  private volatile int asciiInARow;
  private boolean firstLine = true;

  /** Once a line has ended in a newline, a return on its own is text, as in a history file. */
  private boolean hasNewlines;

  private StandardText(InputStream stream, Charset charset) {
    input = new StandardInput(stream);
    this.charset = charset;
    decoder = new TextDecoder(charset);
  }

  @SuppressWarnings("ReferenceEquality")
  static synchronized StandardText of(InputStream stream, Charset charset) {
    if (current == null || current.input.stream != stream) {
      current = new StandardText(stream, charset);
    }
    return current;
  }

  /** As {@link StandardInput#read}. */
  int read(long millis) throws IOException {
    int next = take();
    while (next == StandardInput.NO_BYTE) {
      int raw = input.read(millis);
      if (raw >= ' ' && raw < 0x80 && asciiInARow >= NARROW && !afterReturn) {
        return raw;
      } else if (!decode(raw)) {
        break;
      }
      next = take();
      // The rest of a character is there already, or else the caller comes back with less time.
      millis = 0;
    }
    return next;
  }

  private synchronized boolean decode(int next) {
    if (next == StandardInput.END) {
      decoder.finish(decoded);
      ended = true;
    } else if (next >= 0) {
      one[0] = (byte) next;
      decoder.decode(one, 0, 1, decoded);
      boolean itself = next < 0x80 && decoded.length() == 1 && decoded.charAt(0) == next;
      asciiInARow = itself ? Math.min(asciiInARow + 1, NARROW) : 0;
    }
    return next != StandardInput.NO_BYTE;
  }

  private synchronized int take() throws IOException {
    while (!encoded.hasRemaining() && !decoded.isEmpty()) {
      int character = decoded.codePointAt(0);
      decoded.delete(0, Character.charCount(character));
      boolean endsPair = afterReturn && character == '\n';
      afterReturn = character == '\r' && !hasNewlines;
      hasNewlines |= character == '\n';
      if (!endsPair && (afterReturn || character == '\n')) {
        return endLine();
      } else if (!endsPair && character < 0x80) {
        return character;
      } else if (!endsPair) {
        encoded = charset.encode(CharBuffer.wrap(Character.toChars(character)));
      }
    }
    if (encoded.hasRemaining()) {
      return encoded.get() & 0xff;
    }
    boolean end = ended;
    ended = false;
    return end ? StandardInput.END : StandardInput.NO_BYTE;
  }

  /**
   * The newline of a first line's CR LF goes with it, and is not left for the stream's next reader.
   */
  private int endLine() throws IOException {
    while (firstLine && afterReturn && decoded.isEmpty() && !ended && decode(input.read(0))) {
      // Until a whole character has come.
    }
    firstLine = false;
    input.recount();
    return '\n';
  }

  void wake() {
    input.wake();
  }
}
