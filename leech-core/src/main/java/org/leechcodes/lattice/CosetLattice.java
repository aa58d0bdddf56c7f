package org.leechcodes.lattice;

import java.util.Arrays;
import org.leechcodes.Parameters;

/**
 * A small lattice made of a binary code: the integer vectors that are congruent to a codeword
 * modulo 2 and, in Construction B, whose sum is also a multiple of 4.
 */
final class CosetLattice implements ShapingLattice {
  private final String name;
  private final int n;
  private final int[] words;
  private final boolean constructionB;
  private final TriangularBasis basis;

  /** Bit i of a generator is coordinate i, and no two generators have the same top bit. */
  CosetLattice(String name, int n, boolean constructionB, int... generators) {
    this.name = name;
    this.n = n;
    this.constructionB = constructionB;
    words = new int[1 << generators.length];
    for (int word = 1; word < words.length; word++) {
      words[word] = words[word & (word - 1)] ^ generators[Integer.numberOfTrailingZeros(word)];
    }
    int[][] rows = new int[n][n];
    for (int i = 0; i < n; i++) {
      rows[i][i] = 2;
      rows[i][0] += constructionB ? 2 : 0;
    }
    for (int generator : generators) {
      Arrays.setAll(rows[31 - Integer.numberOfLeadingZeros(generator)], i -> generator >> i & 1);
    }
    basis = TriangularBasis.of(rows);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Parameters parameters() {
    return Parameters.NONE;
  }

  @Override
  public TriangularBasis basis() {
    return basis;
  }

  @Override
  public Quantizer newQuantizer() {
    return new CosetQuantizer();
  }

  /**
   * Rounds each coordinate both ways, and finds the cheapest codeword from tables of four bits. In
   * Construction B a wrong sum is mended by moving the coordinate that is furthest out by 2.
   */
  private final class CosetQuantizer extends GridQuantizer {
    /** For each four coordinates and their bits: the cost, and the largest rounding error. */
    private final long[] costs = new long[(n + 3) / 4 * 16];

    private final long[] errors = new long[costs.length];

    CosetQuantizer() {
      super(n);
    }

    @Override
    void search(int[] floors, long[] remainders, long scale, int[] steps) {
      int odd = 0;
      int twos = 0;
      for (int i = 0; i < n; i++) {
        odd |= (floors[i] & 1) << i;
        twos ^= floors[i] >> 1;
      }
      fillTables(remainders, scale);
      long least = Long.MAX_VALUE;
      int bestUp = 0;
      boolean mend = false;
      for (int word : words) {
        // The coordinates that round up. From an odd floor that adds a two.
        int up = word ^ odd;
        long cost = 0;
        long error = 0;
        for (int group = 0; 4 * group < n; group++) {
          cost += costs[16 * group + (up >> (4 * group) & 15)];
        }
        boolean wrongSum = constructionB && ((twos + Integer.bitCount(up & odd)) & 1) != 0;
        for (int group = 0; wrongSum && cost < least && 4 * group < n; group++) {
          error = Math.max(error, errors[16 * group + (up >> (4 * group) & 15)]);
        }
        cost += wrongSum ? 4 * (scale - error) : 0;
        if (cost < least) {
          least = cost;
          bestUp = up;
          mend = wrongSum;
        }
      }
      int worst = 0;
      for (int i = 0; i < n; i++) {
        steps[i] = bestUp >> i & 1;
        worst =
            Math.abs(steps[i] * scale - remainders[i])
                    > Math.abs(steps[worst] * scale - remainders[worst])
                ? i
                : worst;
      }
      steps[worst] += mend ? 2 - 4 * steps[worst] : 0;
    }

    private void fillTables(long[] remainders, long scale) {
      for (int i = 0; i < n; i++) {
        int start = i / 4 * 16;
        int bit = 1 << (i % 4);
        errors[start] = bit == 1 ? 0 : errors[start];
        for (int at = start; at < start + bit; at++) {
          costs[at + bit] = costs[at] + scale - 2 * remainders[i];
          errors[at + bit] = Math.max(errors[at], scale - remainders[i]);
          errors[at] = Math.max(errors[at], remainders[i]);
        }
      }
    }
  }
}
