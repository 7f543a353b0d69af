package dev.caretline.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a stream by the rules of {@link TextEncoding}, however its bytes are split. A line's end
 * comes out with its last byte, so that a reader of lines need never read past a line's end.
 *
 * <p>A stream cannot be sampled, so UTF-16 without a mark is known by its first four bytes alone,
 * and not at all if it is little-endian and starts with an empty line.
 */
public final class TextDecoder {
  private static final int HEAD = 4;
  private static final int CHUNK = 256;

  private final Charset usual;
  private final ByteBuffer in = ByteBuffer.allocate(CHUNK);
  private final CharBuffer decoded = CharBuffer.allocate(2 * CHUNK);
  private @Nullable CharsetDecoder decoder;

  /** For a stream in a charset, unless its first bytes show another. */
  public TextDecoder(Charset usual) {
    this.usual = usual;
  }

  TextDecoder(TextEncoding known) {
    usual = known.charset();
    use(known);
  }

  /** Appends the characters that some more bytes complete. */
  public void decode(byte[] bytes, int start, int end, StringBuilder out) {
    for (int at = start; at < end; ) {
      int length = decoder == null ? 1 : Math.min(in.remaining(), end - at);
      in.put(bytes, at, length);
      at += length;
      if (decoder != null || !needsMoreToTell()) {
        drain(out, false);
      }
    }
  }

  /** Appends what is left of a character that the end of the stream has cut short. */
  public void finish(StringBuilder out) {
    if (in.position() > 0) {
      drain(out, true).reset();
    }
  }

  /** A narrow line end is never held back: whoever sent it may be waiting for an answer. */
  private boolean needsMoreToTell() {
    byte[] head = in.array();
    int length = in.position();
    boolean mayBeWide =
        length == 1 ? head[0] != '\n' && head[0] != '\r' : (head[0] == 0) != (head[1] == 0);
    return TextEncoding.startsMark(head, length) || (length < HEAD && mayBeWide);
  }

  private CharsetDecoder drain(StringBuilder out, boolean atEnd) {
    in.flip();
    CharsetDecoder active = decoder;
    if (active == null) {
      TextEncoding encoding = TextEncoding.of(in.array(), in.limit(), usual);
      in.position(encoding.markLength());
      active = use(encoding);
    }
    CoderResult result;
    do {
      result = active.decode(in, decoded, atEnd);
      out.append(decoded.array(), 0, decoded.position());
      decoded.clear();
      if (result.isError()) {
        // Windows-1252 is Latin-1, with the euro and curly quotes in place of controls.
        out.append(new String(new byte[] {in.get()}, Charset.forName("windows-1252")));
      }
    } while (!result.isUnderflow());
    in.compact();
    return active;
  }

  private CharsetDecoder use(TextEncoding encoding) {
    CodingErrorAction action =
        encoding.unit() > 1 ? CodingErrorAction.REPLACE : CodingErrorAction.REPORT;
    decoder = encoding.charset().newDecoder().onMalformedInput(action);
    return decoder;
  }
}
