package org.leechcodes.io.text;

import java.util.Arrays;
import java.util.Objects;

/**
 * A growing list of ints, so that memory follows what a file holds and not what its header claims.
 */
public final class IntList {
  private int[] values = new int[16];
  private int size;

  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
    }
    values[size++] = value;
  }

  public int get(int index) {
    return values[Objects.checkIndex(index, size)];
  }

  public int size() {
    return size;
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }

  public void clear() {
    size = 0;
  }
}
