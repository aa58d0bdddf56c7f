package org.leechcodes.vector;

import java.util.Arrays;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;
import org.leechcodes.arithmetic.FrameKernels;
import org.leechcodes.decode.kernel.MinSumPass;
import org.leechcodes.decode.kernel.Ramp;
import org.leechcodes.decode.plan.Layout;

/** {@link MinSumPass} with a frame in each lane, of which there are twice as many as for floats. */
final class VectorMinSumPass extends MinSumPass {
  static final VectorSpecies<Short> SHORTS = VectorMessageKernel.FLOATS.withLanes(short.class);
  static final int W = 2 * VectorMessageKernel.W;
  static final Class<? extends ShortVector> S = ShortVector.zero(SHORTS).getClass();

  /**
   * The scratch vectors: the lanes that are kept, and a long row's parity and three least sizes.
   */
  static final int KEPT = ORIGIN;

  static final int PARITY = KEPT + W;
  static final int LEAST = PARITY + W;
  static final int SECOND = LEAST + W;
  static final int THIRD = SECOND + W;
  private static final int BROKEN = THIRD + W;

  /** Between rows two of those say where each lane is loaded from, and whether it is. */
  private static final int SOURCES = LEAST;

  private static final int FRESH = SECOND;

  private static final int PIECE = MinSumRows.PIECE;

  /** The most rows for one call. With more, the JIT would first compile a method in mid-loop. */
  private static final int RUN = 16;

  /** Where each entry's total is. */
  private final int[] places;

  /** For each row, how many rows from there on have its degree and are counted in one call. */
  private final byte[] runs;

  /** The totals' signs, 16 symbols to a vector, if they are those of the last iteration. */
  private final short[] signs;

  private boolean signsFresh;
  private final long[] words;
  private final byte[] packed;

  VectorMinSumPass(Layout plan, int lanes) {
    super(plan, lanes, W);

    places = Arrays.stream(checks.symbol).map(symbol -> totals + symbol * W).toArray();
    runs = new byte[checks.rows];
    for (int row = runs.length - 1; row >= 0; row--) {
      boolean same = row + 1 < runs.length && degree(row) == degree(row + 1);
      runs[row] = (byte) (same && degree(row) <= PIECE ? Math.min(RUN, runs[row + 1] + 1) : 1);
    }
    words = new long[(n + Long.SIZE - 1) / Long.SIZE];
    signs = new short[4 * words.length * W];
    packed = new byte[Long.BYTES * words.length];
  }

  @Override
  public void decisions(int lane, int[] symbols) {
    packDecisions(lane, words);
    for (int word = 0; word < words.length; word++) {
      FrameKernels.LONGS.set(packed, Long.BYTES * word, words[word]);
    }
    FrameKernels.best().unpack(packed, symbols, 0, n);
  }

  /** Several lanes end in most iterations, so the signs are gathered for all at once. */
  @Override
  public void packDecisions(int lane, long[] to) {
    for (int first = 0; !signsFresh && first < n; first += Short.SIZE) {
      gatherSigns(first);
    }
    signsFresh = true;
    for (int word = 0, at = lane; word < to.length; word++, at += 4 * W) {
      to[word] =
          (signs[at] & 0xffffL)
              | (signs[at + W] & 0xffffL) << 16
              | (signs[at + 2 * W] & 0xffffL) << 32
              | (long) signs[at + 3 * W] << 48;
    }
  }

  private void gatherSigns(int first) {
    ShortVector word = ShortVector.zero(SHORTS);
    for (int symbol = Math.min(n, first + Short.SIZE) - 1; symbol >= first; symbol--) {
      word =
          ShortVector.fromArray(SHORTS, store, totals + symbol * W)
              .lanewise(VectorOperators.LSHR, 15)
              .add(word)
              .add(word);
    }
    S.cast(word).intoArray(signs, first / Short.SIZE * W);
  }

  private int degree(int row) {
    return checks.rowStart[row + 1] - checks.rowStart[row];
  }

  @Override
  public void updateRows() {
    for (int row = 0, at = answers; row < runs.length; row++) {
      int degree = degree(row);
      if (degree <= PIECE) {
        MinSumRows.whole(degree, store, places, checks.rowStart[row], at, inputs);
      } else {
        updateLong(checks.rowStart[row], degree, at);
      }
      at += (degree + 1) / 2 * W;
    }
    signsFresh = false;
  }

  private void updateLong(int first, int degree, int at) {
    startRow();
    for (int j = 0; j < degree; j += PIECE) {
      MinSumRows.forward(
          Math.min(PIECE, degree - j), store, places, first + j, at + j / 2 * W, inputs + j * W);
    }
    MinSumRows.sizes(store);
    for (int j = 0; j < degree; j += PIECE) {
      MinSumRows.backward(
          Math.min(PIECE, degree - j), store, places, first + j, at + j / 2 * W, inputs + j * W);
    }
  }

  private void startRow() {
    ShortVector most = ShortVector.broadcast(SHORTS, (short) SURE);
    ShortVector.zero(SHORTS).intoArray(store, PARITY);
    most.intoArray(store, LEAST);
    most.intoArray(store, SECOND);
    most.intoArray(store, THIRD);
  }

  @Override
  public boolean follow(Ramp ramp, double[] samples, short[] to, int at) {
    return VectorRamp.follow(ramp, samples, to, at);
  }

  /** One pass over the totals serves all the lanes that start. */
  @Override
  public void load(int[] frames, short[] logs, int[] rows) {
    for (int lane = 0; lane < frames.length; lane++) {
      store[SOURCES + lane] = (short) Math.max(0, frames[lane]);
      store[FRESH + lane] = (short) ~(frames[lane] >> 31);
      store[KEPT + lane] &= (short) (frames[lane] >> 31);
    }
    moveIn(logs, rows);
  }

  private void moveIn(short[] logs, int[] rows) {
    VectorShuffle<Short> sources = ShortVector.fromArray(SHORTS, store, SOURCES).toShuffle();
    ShortVector fresh = ShortVector.fromArray(SHORTS, store, FRESH);
    for (int i = 0; i < rows.length; i++) {
      ShortVector old = ShortVector.fromArray(SHORTS, store, totals + i * W);
      ShortVector moved = ShortVector.fromArray(SHORTS, logs, rows[i]).rearrange(sources);
      S.cast(old.lanewise(VectorOperators.XOR, moved).and(fresh).lanewise(VectorOperators.XOR, old))
          .intoArray(store, totals + i * W);
    }
  }

  @Override
  public void countBroken(int firstRow, int endRow, int[] counts) {
    for (int start = firstRow; start < endRow; start += Short.MAX_VALUE) {
      Arrays.fill(store, BROKEN, BROKEN + W, (short) 0);
      int end = Math.min(endRow, start + Short.MAX_VALUE);
      for (int row = start; row < end; row += runs[row]) {
        if (degree(row) <= PIECE) {
          MinSumRows.count(
              degree(row),
              store,
              places,
              checks.rowStart[row],
              BROKEN,
              Math.min(runs[row], end - row));
        } else {
          countLong(checks.rowStart[row], checks.rowStart[row + 1]);
        }
      }
      for (int lane = 0; lane < counts.length; lane++) {
        counts[lane] += store[BROKEN + lane];
      }
    }
  }

  private void countLong(int first, int end) {
    ShortVector.zero(SHORTS).intoArray(store, PARITY);
    for (int entry = first; entry < end; entry += PIECE) {
      MinSumRows.parity(Math.min(PIECE, end - entry), store, places, entry, 0, PARITY);
    }
    ShortVector.fromArray(SHORTS, store, BROKEN)
        .sub(ShortVector.fromArray(SHORTS, store, PARITY).lanewise(VectorOperators.ASHR, 15))
        .intoArray(store, BROKEN);
  }
}
