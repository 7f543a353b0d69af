package dev.caretline.engine;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import org.jspecify.annotations.Nullable;

/** Turns bytes into characters, wherever they were split. What is invalid becomes U+FFFD. */
final class Decoder {
  /** Gets each code point. */
  interface Receiver {
    void receive(int key);
  }

  private final Charset charset;
  private final Receiver receiver;
  private final ByteBuffer partial = ByteBuffer.allocate(8);
  private final CharBuffer chars = CharBuffer.allocate(16);
  private @Nullable CharsetDecoder decoder;

  Decoder(Charset charset, Receiver receiver) {
    this.charset = charset;
    this.receiver = receiver;
  }

  void decode(byte next) {
    if (next >= 0 && partial.position() == 0) {
      receiver.receive(next);
    } else {
      partial.put(next);
      // A stray first byte must not swallow the Enter or ESC behind it.
      convert((next >= 0 && next < ' ') || !partial.hasRemaining());
    }
  }

  /** Gives up on a character that was begun. */
  void end() {
    if (partial.position() > 0) {
      convert(true);
    }
  }

  private void convert(boolean last) {
    if (decoder == null) {
      decoder =
          charset
              .newDecoder()
              .onMalformedInput(CodingErrorAction.REPLACE)
              .onUnmappableCharacter(CodingErrorAction.REPLACE);
    }
    byte end = partial.get(partial.position() - 1);
    boolean control = end >= 0 && end < ' ';
    partial.flip().limit(partial.limit() - (control ? 1 : 0));
    decoder.reset().decode(partial, chars.clear(), last);
    partial.compact();
    String text = chars.flip().toString();
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      receiver.receive(text.codePointAt(i));
    }
    if (control) {
      receiver.receive(end);
    }
  }
}
