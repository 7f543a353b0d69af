package dev.caretline.input;

import dev.caretline.host.Host;
import dev.caretline.spi.SpecialKey;
import org.jspecify.annotations.Nullable;

/** The terminal's {@code stty} characters, read again for each line. */
@SuppressWarnings("EnumOrdinal") // An array, since it is consulted for every key.
public final class SpecialKeys {
  private static final SpecialKey[] ALL = SpecialKey.values();

  private final int[] characters = new int[ALL.length];

  public void refresh(Host host) {
    for (SpecialKey key : ALL) {
      characters[key.ordinal()] = host.character(key);
    }
  }

  /** The character that has a meaning, or -1. */
  public int of(SpecialKey key) {
    return characters[key.ordinal()];
  }

  public boolean is(int character, SpecialKey key) {
    return characters[key.ordinal()] == character;
  }

  public @Nullable SpecialKey signalOf(int character) {
    if (is(character, SpecialKey.INTERRUPT)) {
      return SpecialKey.INTERRUPT;
    }
    if (is(character, SpecialKey.SUSPEND)) {
      return SpecialKey.SUSPEND;
    }
    return is(character, SpecialKey.QUIT) ? SpecialKey.QUIT : null;
  }
}
