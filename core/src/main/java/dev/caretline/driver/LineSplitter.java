package dev.caretline.driver;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.Consumer;

/** Passes UTF-8 text on in whole lines. A flush sends no part of one; closing sends the rest. */
final class LineSplitter extends OutputStream {
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private final Consumer<String> receiver;

  LineSplitter(Consumer<String> receiver) {
    this.receiver = receiver;
  }

  @Override
  public void write(int next) {
    write(new byte[] {(byte) next}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    int start = offset;
    for (int i = offset; i < offset + length; i++) {
      if (bytes[i] == '\n') {
        line.write(bytes, start, i - start);
        send();
        start = i + 1;
      }
    }
    line.write(bytes, start, offset + length - start);
  }

  @Override
  public synchronized void close() {
    if (line.size() > 0) {
      send();
    }
  }

  private void send() {
    String text = line.toString(StandardCharsets.UTF_8);
    line.reset();
    receiver.accept(text.endsWith("\r") ? text.substring(0, text.length() - 1) : text);
  }
}
