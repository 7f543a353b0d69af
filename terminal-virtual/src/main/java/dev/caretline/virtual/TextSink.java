package dev.caretline.virtual;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.function.Consumer;

/** Decodes bytes as they are written; a character may be split between two writes. */
final class TextSink extends OutputStream {
  private final CharsetDecoder decoder;
  private final Consumer<String> target;
  private ByteBuffer rest = ByteBuffer.allocate(0);

  TextSink(Charset charset, Consumer<String> target) {
    this.decoder =
        charset
            .newDecoder()
            .onMalformedInput(CodingErrorAction.REPLACE)
            .onUnmappableCharacter(CodingErrorAction.REPLACE);
    this.target = target;
  }

  @Override
  public void write(int octet) {
    write(new byte[] {(byte) octet}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    rest =
        ByteBuffer.allocate(rest.remaining() + length).put(rest).put(bytes, offset, length).flip();
    CharBuffer text = CharBuffer.allocate((int) (rest.remaining() * decoder.maxCharsPerByte()) + 1);
    decoder.decode(rest, text, false);
    target.accept(text.flip().toString());
  }
}
