package org.leechcodes.io.matrices;

import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
import org.leechcodes.Memory;
import org.leechcodes.io.text.IntList;

/**
 * A binary matrix of Z × Z circulant blocks. The block of shift s has row r's 1 in column r + s mod
 * Z.
 */
final class Circulants {
  final int size;
  private final String name;

  /** The block row, block column and shift of each circulant. */
  private final IntList blocks = new IntList();

  private final IntList puncturedBlocks = new IntList();

  Circulants(String name, int size) {
    this.name = name;
    this.size = size;
  }

  void add(int row, int column, int shift) {
    IntStream.of(row, column, shift).forEach(blocks::add);
  }

  void puncture(int column) {
    puncturedBlocks.add(column);
  }

  MatrixEntries sized(int height, int width) {
    return new MatrixEntries(name).sized((long) height * size, (long) width * size);
  }

  MatrixEntries expand(int height, int width) {
    MatrixEntries entries;
    try {
      entries = sized(height, width);
      Memory.require(16L * blocks.size() * size, "the expanded matrix");
    } catch (BadInputException refusal) {
      throw refusal.at(name);
    }
    entries.statePrime(2);
    for (int i = 0; i < puncturedBlocks.size(); i++) {
      entries.punctured.set(puncturedBlocks.get(i) * size, (puncturedBlocks.get(i) + 1) * size);
    }
    for (int at = 0; at < blocks.size(); at += 3) {
      int shift = blocks.get(at + 2) % size;
      for (int r = 0; r < size; r++) {
        entries.add(
            blocks.get(at) * size + r, blocks.get(at + 1) * size + (r + shift) % size, 1, 0);
      }
    }
    return entries;
  }
}
