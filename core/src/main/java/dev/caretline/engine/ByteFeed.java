package dev.caretline.engine;

import dev.caretline.input.Decoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Turns bytes into an engine's keys. It keeps its place, for a nested read to go on from there. */
final class ByteFeed {
  /** A paste's text goes to it in runs, short enough that a new JVM soon compiles their loop. */
  private static final int LONGEST_RUN = 128;

  private final Engine engine;
  private final Decoder decoder;
  private byte[] bytes = {};
  private int at;
  private int end;

  ByteFeed(Engine engine, Charset charset) {
    this.engine = engine;
    decoder = new Decoder(charset, engine);
  }

  void feed(byte[] next, int offset, int length) {
    bytes = next;
    at = offset;
    end = offset + length;
    feedRest();
  }

  void feedRest() {
    int undivided = 0;
    while (at < end) {
      int run =
          undivided == 0 && engine.readsInBulk()
              ? decoder.printable(bytes, at, Math.min(end, at + LONGEST_RUN))
              : 0;
      if (run > 1 && engine.takeText(new String(bytes, at, run, StandardCharsets.US_ASCII))) {
        at += run;
      } else {
        undivided = Math.max(0, Math.max(undivided, run) - 1);
        if (engine.isInMouseReport()) {
          decoder.decodeField(bytes[at++]);
        } else {
          decoder.decode(bytes[at++]);
        }
      }
    }
  }

  void endInput() {
    decoder.end();
  }
}
