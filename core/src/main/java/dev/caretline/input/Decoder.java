package dev.caretline.input;

import dev.caretline.text.Printable;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import org.jspecify.annotations.Nullable;

/** Turns bytes into characters, wherever they were split. What is invalid becomes U+FFFD. */
public final class Decoder {
  /** Gets each code point. */
  public interface Receiver {
    void receive(int key);
  }

  private final Charset charset;
  private final Receiver receiver;
  private @Nullable CharsetDecoder decoder;

  /** The bytes of a character that was begun, or null. */
  private @Nullable ByteBuffer partial;

  public Decoder(Charset charset, Receiver receiver) {
    this.charset = charset;
    this.receiver = receiver;
  }

  /**
   * Takes a byte of a mouse report, whose fields are one byte or at most two of UTF-8. A byte that
   * would start a longer character stands alone there.
   */
  public void decodeField(byte next) {
    decode(next < 0 && next >= (byte) 0xe0 ? (byte) '?' : next);
  }

  public void decode(byte next) {
    if (next >= 0 && partial == null) {
      receiver.receive(next);
    } else {
      ByteBuffer bytes = (partial == null ? ByteBuffer.allocate(8) : partial).put(next);
      // A stray first byte must not swallow the Enter or ESC behind it.
      convert(bytes, (next >= 0 && next < ' ') || !bytes.hasRemaining());
    }
  }

  /** How many bytes from {@code start} on are printable ASCII, and so need no decoding. */
  public int printable(byte[] bytes, int start, int end) {
    int at = start;
    while (partial == null && at < end && Printable.isAscii(bytes[at])) {
      at++;
    }
    return at - start;
  }

  /** Gives up on a character that was begun. */
  public void end() {
    if (partial != null) {
      convert(partial, true);
    }
  }

  private void convert(ByteBuffer bytes, boolean last) {
    if (decoder == null) {
      decoder =
          charset
              .newDecoder()
              .onMalformedInput(CodingErrorAction.REPLACE)
              .onUnmappableCharacter(CodingErrorAction.REPLACE);
    }
    byte end = bytes.get(bytes.position() - 1);
    boolean control = end >= 0 && end < ' ';
    bytes.flip().limit(bytes.limit() - (control ? 1 : 0));
    CharBuffer chars = CharBuffer.allocate(16);
    decoder.reset().decode(bytes, chars, last);
    partial = bytes.hasRemaining() ? bytes.compact() : null;
    String text = chars.flip().toString();
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      receiver.receive(text.codePointAt(i));
    }
    if (control) {
      receiver.receive(end);
    }
  }
}
