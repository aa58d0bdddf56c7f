package org.leechcodes.io;

import java.util.Arrays;
import java.util.Objects;

/**
 * A growing list of ints, so that memory follows what a file holds and not what its header claims.
 */
final class IntList {
  private int[] values = new int[16];
  private int size;

  void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
    }
    values[size++] = value;
  }

  int get(int index) {
    return values[Objects.checkIndex(index, size)];
  }

  int size() {
    return size;
  }

  int[] toArray() {
    return Arrays.copyOf(values, size);
  }

  void clear() {
    size = 0;
  }
}
