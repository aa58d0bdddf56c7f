package org.leechcodes.lattice.trellis;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;

/**
 * Names the cosets of a trellis lattice by their syndromes.
 *
 * <p>Reduction into the box divides by a generator polynomial, so one wrong coordinate would change
 * the box coordinates all the way to the block's start. The syndrome σ = g_1∗r_0 − g_0∗r_1 names
 * the same coset and is a plain filter: a wrong coordinate changes at most ν + 1 of its T + ν
 * entries. The endless recursion moves to the encoder, where nothing is wrong. This is the inverse
 * syndrome former of Forney's "Trellis shaping" (1992).
 *
 * <p>σ_(t+ν) takes the place of coordinate 2t, and the first ν entries take those of coordinates 1,
 * 3, …, 2ν − 1. With a scale α, only a coordinate's quotient by α is involved.
 */
public final class SyndromeLabels {
  private final int[][] taps;
  private final int memory;
  private final int mask;
  private final int steps;

  /** Gives the first 2ν coordinates from the first 2ν entries of the syndrome. */
  private final int[][] headInverse;

  public SyndromeLabels(ConvolutionalCode code, int n) {
    taps = code.taps;
    memory = code.memory;
    mask = code.ring - 1;
    steps = n / 2;
    headInverse = invertHead();
  }

  /** Returns the weight of coordinate i in σ_t. */
  private int weight(int t, int i) {
    int delay = t - i / 2;
    return delay < 0 || delay > memory ? 0 : i % 2 == 0 ? taps[1][delay] : -taps[0][delay];
  }

  /** This Sylvester matrix is invertible exactly when the code is not catastrophic. */
  private int[][] invertHead() {
    int size = 2 * memory;
    int[][] rows = new int[size][];
    Arrays.setAll(
        rows,
        t ->
            IntStream.range(0, 2 * size)
                .map(i -> i < size ? weight(t, i) : i - size == t ? 1 : 0)
                .toArray());
    for (int i = 0; i < size; i++) {
      int column = i;
      int pivot =
          IntStream.range(i, size)
              .filter(t -> rows[t][column] % 2 != 0)
              .findFirst()
              .orElseThrow(() -> new BadInputException("the convolutional code is catastrophic"));
      Collections.swap(Arrays.asList(rows), i, pivot);
      int[] own = rows[i];
      int unit = own[i];
      Arrays.setAll(own, j -> own[j] * unit & mask);
      for (int[] row : rows) {
        int factor = row == own ? 0 : row[i];
        Arrays.setAll(row, j -> (row[j] - factor * own[j]) & mask);
      }
    }
    return Arrays.stream(rows)
        .map(row -> Arrays.copyOfRange(row, size, 2 * size))
        .toArray(int[][]::new);
  }

  /** Replaces box coordinates by labels. Each σ needs only coordinates that are still in place. */
  public void label(int[] box, int offset, int alpha) {
    long head = 0;
    for (int t = 0; t < memory; t++) {
      head |= (long) syndrome(box, offset, alpha, t) << (2 * t);
    }
    for (int t = 0; t < steps; t++) {
      put(box, offset + 2 * t, alpha, syndrome(box, offset, alpha, t + memory));
    }
    for (int t = 0; t < memory; t++) {
      put(box, offset + 2 * t + 1, alpha, (int) (head >> (2 * t)));
    }
  }

  /** Replaces labels by box coordinates, from the last step to the first. */
  public void unlabel(int[] box, int offset, int alpha) {
    long head = 0;
    for (int t = 0; t < 2 * memory; t++) {
      int at = offset + (t < memory ? 2 * t + 1 : 2 * (t - memory));
      head |= (long) (box[at] / alpha) << (2 * t);
      put(box, at, alpha, 0);
    }
    for (int t = steps - 1; t >= memory; t--) {
      // The sum includes the label itself, with weight 1.
      put(
          box,
          offset + 2 * t,
          alpha,
          2 * (box[offset + 2 * t] / alpha) - syndrome(box, offset, alpha, t + memory));
    }
    long missing = 0;
    for (int t = 0; t < 2 * memory; t++) {
      missing |= (((head >> (2 * t)) - syndrome(box, offset, alpha, t)) & mask) << (2 * t);
    }
    for (int i = 0; i < 2 * memory; i++) {
      int sum = 0;
      for (int t = 0; t < 2 * memory; t++) {
        sum += headInverse[i][t] * (int) (missing >> (2 * t));
      }
      put(box, offset + i, alpha, sum);
    }
  }

  /** In the box, the odd coordinates from step ν on have no quotient. */
  private int syndrome(int[] box, int offset, int alpha, int t) {
    int sum = 0;
    for (int step = Math.max(0, t - memory); step <= Math.min(t, steps - 1); step++) {
      int even = box[offset + 2 * step];
      sum += taps[1][t - step] * (alpha == 1 ? even : even / alpha);
      sum -= step < memory ? taps[0][t - step] * (box[offset + 2 * step + 1] / alpha) : 0;
    }
    return sum & mask;
  }

  private void put(int[] box, int at, int alpha, int quotient) {
    box[at] = (alpha == 1 ? 0 : box[at] % alpha) + alpha * (quotient & mask);
  }
}
