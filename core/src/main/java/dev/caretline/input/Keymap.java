package dev.caretline.input;

import dev.caretline.text.Notation;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A trie of key sequences, by code point. A node may have both a binding and children.
 *
 * <p>It is immutable and a change copies only one path, so all editors share the default keys.
 */
public final class Keymap {
  /** The longest sequence that can be bound. */
  public static final int LONGEST = 256;

  public static final Keymap EMPTY = new Keymap(null, new int[0], new Keymap[0], null);

  private final @Nullable Binding binding;
  private final int[] keys;
  private final Keymap[] children;

  /** The child for each character beyond ASCII that has none of its own. */
  private final @Nullable Keymap others;

  private Keymap(
      @Nullable Binding binding, int[] keys, Keymap[] children, @Nullable Keymap others) {
    this.binding = binding;
    this.keys = keys;
    this.children = children;
    this.others = others;
  }

  /** A keymap in which every printable character has one binding. */
  public static Keymap ofPrintable(Binding binding) {
    Keymap leaf = EMPTY.with("", binding);
    int[] keys = new int[0x7f - ' '];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = ' ' + i;
    }
    Keymap[] children = new Keymap[keys.length];
    Arrays.fill(children, leaf);
    return new Keymap(null, keys, children, leaf);
  }

  public @Nullable Binding binding() {
    return binding;
  }

  /** Whether longer sequences start here. */
  public boolean isPrefix() {
    return keys.length > 0;
  }

  /** The node one key on; {@link #EMPTY} if there is none. */
  public Keymap child(int key) {
    int index = Arrays.binarySearch(keys, key);
    return index >= 0 ? children[index] : key >= 0xa0 && others != null ? others : EMPTY;
  }

  /** The node at the end of a sequence; {@link #EMPTY} if there is none. */
  public Keymap at(String sequence) {
    Keymap node = this;
    for (int i = 0; i < sequence.length(); i = sequence.offsetByCodePoints(i, 1)) {
      node = node.child(sequence.codePointAt(i));
    }
    return node;
  }

  /** A copy with one sequence bound, or unbound for null. Longer and shorter ones stay. */
  public Keymap with(String sequence, @Nullable Binding bound) {
    if (sequence.isEmpty()) {
      return new Keymap(bound, keys, children, others);
    }
    int key = sequence.codePointAt(0);
    Keymap child = child(key).with(sequence.substring(Character.charCount(key)), bound);
    if (child.binding == null && key >= 0xa0 && others != null) {
      // As in Readline, where it is several bytes, an unbound "é" still types itself.
      child = child.with("", others.binding);
    }
    int index = Arrays.binarySearch(keys, key);
    if (child.binding == null && !child.isPrefix() && others == null) {
      return index < 0 ? this : spliced(index, index + 1, key, null);
    }
    return index < 0 ? spliced(~index, ~index, key, child) : spliced(index, index + 1, key, child);
  }

  /** A copy with sequences bound, given in an init file's notation with a space between them. */
  public Keymap bind(String sequences, Binding bound) {
    Keymap keymap = this;
    for (String sequence : sequences.split(" ", 0)) {
      keymap = keymap.with(Notation.parse(sequence), bound);
    }
    return keymap;
  }

  /** Every bound sequence, in the order of its keys, a prefix after what it leads to. */
  public Map<String, Binding> bindings() {
    Map<String, Binding> all = new LinkedHashMap<>();
    collect("", all);
    return all;
  }

  private void collect(String prefix, Map<String, Binding> all) {
    for (int i = 0; i < keys.length; i++) {
      children[i].collect(prefix + Character.toString(keys[i]), all);
    }
    if (binding != null) {
      all.put(prefix, binding);
    }
  }

  private Keymap spliced(int start, int end, int key, @Nullable Keymap child) {
    int rest = child == null ? start : start + 1;
    int[] newKeys = Arrays.copyOf(keys, rest + keys.length - end);
    Keymap[] newChildren = new Keymap[newKeys.length];
    System.arraycopy(keys, end, newKeys, rest, keys.length - end);
    System.arraycopy(children, 0, newChildren, 0, start);
    System.arraycopy(children, end, newChildren, rest, keys.length - end);
    if (child != null) {
      newKeys[start] = key;
      newChildren[start] = child;
    }
    return new Keymap(binding, newKeys, newChildren, others);
  }
}
