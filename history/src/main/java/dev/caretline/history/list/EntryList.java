package dev.caretline.history.list;

import dev.caretline.history.History;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** The entries of some blocks, each decoded when it is asked for. */
final class EntryList extends AbstractList<History.Entry> implements RandomAccess {
  private final int firstNumber;
  private final Block[] holders;
  private final int[] offsets;

  EntryList(List<Block> blocks, int firstNumber) {
    this.firstNumber = firstNumber;
    holders = new Block[blocks.stream().mapToInt(Block::count).sum()];
    offsets = new int[holders.length];
    int index = 0;
    for (Block block : blocks) {
      for (int at = block.firstFrom(0); at != Block.NONE; at = block.firstFrom(at + 1)) {
        holders[index] = block;
        offsets[index++] = at;
      }
    }
  }

  @Override
  public History.Entry get(int index) {
    Block block = holders[index];
    int offset = offsets[index];
    return new History.Entry(firstNumber + index, block.text(offset), block.time(offset));
  }

  @Override
  public int size() {
    return holders.length;
  }
}
