package org.leechcodes.vector;

import java.util.Arrays;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.leechcodes.arithmetic.FrameKernels;
import org.leechcodes.decode.kernel.MinSumPass;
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
  private static final int PIECE = MinSumRows.PIECE;

  /** Where each entry's total is. */
  private final int[] places;

  /** The totals' signs, 16 symbols to a vector, if they are those of the last iteration. */
  private final short[] signs;

  private boolean signsFresh;
  private final byte[] packed;

  VectorMinSumPass(Layout plan, int lanes) {
    super(plan, lanes, W);

    places = Arrays.stream(checks.symbol).map(symbol -> totals + symbol * W).toArray();
    signs = new short[(n + Short.SIZE - 1) / Short.SIZE * W];
    packed = new byte[Short.BYTES * signs.length / W];
  }

  @Override
  public void iterate() {
    super.iterate();
    signsFresh = false;
  }

  /** Several lanes end in most iterations, so the signs are gathered for all at once. */
  @Override
  public void decisions(int lane, int[] symbols) {
    for (int first = 0; !signsFresh && first < n; first += Short.SIZE) {
      gatherSigns(first);
    }
    signsFresh = true;
    for (int i = 0, at = lane; i < packed.length; i += 2, at += W) {
      packed[i] = (byte) signs[at];
      packed[i + 1] = (byte) (signs[at] >> 8);
    }
    FrameKernels.best().unpack(packed, symbols, 0, n);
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

  @Override
  public void update(int row) {
    int first = checks.rowStart[row];
    int degree = checks.rowStart[row + 1] - first;
    // This leaves each row room for half its entries, rounded up.
    int at = answers + (first + row) / 2 * W;
    if (degree <= PIECE) {
      MinSumRows.whole(degree, store, places, first, at, inputs);
      return;
    }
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
  public void load(int lane, short[] logs, int[] rows) {
    short[] to = store;
    int first = totals + lane;
    for (int i = 0; i < rows.length; i++) {
      to[first + i * W] = logs[rows[i]];
    }
    to[KEPT + lane] = 0;
  }

  @Override
  public void countBroken(int firstRow, int endRow, int[] counts) {
    for (int start = firstRow; start < endRow; start += Short.MAX_VALUE) {
      Arrays.fill(store, BROKEN, BROKEN + W, (short) 0);
      for (int row = start; row < Math.min(endRow, start + Short.MAX_VALUE); row++) {
        countBroken(checks.rowStart[row], checks.rowStart[row + 1]);
      }
      for (int lane = 0; lane < counts.length; lane++) {
        counts[lane] += store[BROKEN + lane];
      }
    }
  }

  private void countBroken(int first, int end) {
    ShortVector.zero(SHORTS).intoArray(store, PARITY);
    for (int entry = first; entry < end; entry += PIECE) {
      MinSumRows.parity(Math.min(PIECE, end - entry), store, places, entry, 0, PARITY);
    }
    ShortVector.fromArray(SHORTS, store, BROKEN)
        .sub(ShortVector.fromArray(SHORTS, store, PARITY).lanewise(VectorOperators.ASHR, 15))
        .intoArray(store, BROKEN);
  }
}
