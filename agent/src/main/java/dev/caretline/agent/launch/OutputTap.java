package dev.caretline.agent.launch;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;

/** A stream to the terminal that passes through the transcript. */
final class OutputTap extends OutputStream {
  private final OutputStream original;
  private final Transcript transcript;

  OutputTap(OutputStream original, Transcript transcript) {
    this.original = original;
    this.transcript = transcript;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    transcript.write(original, bytes, offset, length);
  }

  @Override
  public void flush() throws IOException {
    original.flush();
  }

  @Override
  public void close() throws IOException {
    original.close();
  }
}
