package dev.caretline.windows;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Characters that have left the console's queue and not yet been read, kept as UTF-8. */
final class TypedBytes {
  private byte[] bytes = new byte[64];
  private int start;
  private int end;

  /** The first half of a surrogate pair, whose second comes in another record; or else 0. */
  private char high;

  synchronized void add(String text) {
    StringBuilder whole = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char unit = text.charAt(i);
      if (Character.isHighSurrogate(unit)) {
        high = unit;
      } else if (!Character.isLowSurrogate(unit)) {
        high = 0;
        whole.append(unit);
      } else if (high != 0) {
        // The first half is kept, since a repeat count repeats each half by itself.
        whole.append(high).append(unit);
      }
    }
    byte[] more = whole.toString().getBytes(StandardCharsets.UTF_8);
    if (end + more.length > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * (end + more.length));
    }
    System.arraycopy(more, 0, bytes, end, more.length);
    end += more.length;
  }

  /** Returns the number of bytes taken, which may be 0. */
  synchronized int take(byte[] into, int most) {
    int count = Math.min(most, end - start);
    System.arraycopy(bytes, start, into, 0, count);
    start += count;
    if (start == end) {
      // It may have been a password.
      Arrays.fill(bytes, 0, end, (byte) 0);
      start = 0;
      end = 0;
    }
    return count;
  }
}
