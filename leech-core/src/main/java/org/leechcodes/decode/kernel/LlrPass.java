package org.leechcodes.decode.kernel;

import org.leechcodes.decode.plan.Layout;
import org.leechcodes.decode.plan.SyndromeTable;

/**
 * A serial pass over a binary code, row by row, with one integer for a message. A symbol's
 * <em>total</em> and a check's <em>answers</em> are log₂(P(0)/P(1)) in fixed steps, so an old
 * answer comes out of a total exactly.
 */
public abstract class LlrPass implements Pass {
  public final SyndromeTable checks;
  public final int n;

  private final int lanes;
  private final double natsAStep;

  LlrPass(Layout plan, int lanes, int stepsABit) {
    checks = plan.syndrome;
    n = plan.matrix.columns();
    this.lanes = lanes;
    natsAStep = StrictMath.log(2) / stepsABit;
  }

  /** Returns what the channel adds to a total, for a ratio of likelihoods. */
  abstract int steps(float ratio);

  /**
   * Writes that for the pairs of likelihoods that start at some interval in a table, each at its
   * own offset.
   */
  final short[] logRatios(float[] table, int interval, short[] logs) {
    for (int i = 0; i < table.length - 1; i += interval) {
      logs[i] = (short) steps(table[i] / table[i + 1]);
    }
    return logs;
  }

  @Override
  public final void load(int lane, Priors likelihoods) {
    load(lane, likelihoods.logRatios(this), likelihoods.rows, 0);
  }

  /** Returns that for the rows of a Gaussian table. A lattice's row may start at an odd offset. */
  short[] logRatios(GaussianTable table) {
    return logRatios(table.values, 1, new short[table.values.length]);
  }

  /**
   * Writes what some samples add to a total, from an offset on.
   *
   * @param buffer for as many symbols as there are samples, which fill whole vectors of shorts
   */
  public void write(
      SampleLaw law, double[] samples, double variance, Priors buffer, short[] to, int at) {
    buffer.setGaussian(law, samples, variance);
    short[] logs = buffer.logRatios(this);
    int[] rows = buffer.rows;
    for (int i = 0; i < rows.length; i++) {
      to[at + i] = logs[rows[i]];
    }
  }

  /**
   * Loads several lanes from one table, in whose rows some frames lie side by side. A vector of
   * shorts must fit from the start of any row.
   *
   * @param frames for each lane, its frame's place in a row, or −1 to leave the lane alone
   */
  public void load(int[] frames, short[] logs, int[] rows) {
    for (int lane = 0; lane < lanes; lane++) {
      if (frames[lane] >= 0) {
        load(lane, logs, rows, frames[lane]);
      }
    }
  }

  /** Sets a lane's totals, and forgets its answers. Symbol i has logs[rows[i] + offset]. */
  abstract void load(int lane, short[] logs, int[] rows, int offset);

  /** Returns a symbol's total. */
  abstract int total(int lane, int symbol);

  @Override
  public final int lanes() {
    return lanes;
  }

  /** This serves a pass with one lane. */
  @Override
  public void countBroken(int firstRow, int endRow, int[] counts) {
    for (int row = firstRow; row < endRow; row++) {
      int signs = 0;
      for (int entry = checks.rowStart[row]; entry < checks.rowStart[row + 1]; entry++) {
        signs ^= total(0, checks.symbol[entry]);
      }
      counts[0] += signs >>> 31;
    }
  }

  @Override
  public void decisions(int lane, int[] symbols) {
    for (int i = 0; i < n; i++) {
      symbols[i] = total(lane, i) >>> 31;
    }
  }

  /** Writes a lane's decisions, 64 to a word from the lowest bit, with zeros in the spare bits. */
  public void packDecisions(int lane, long[] words) {
    for (int word = 0; word < words.length; word++) {
      long own = 0;
      for (int i = Math.min(n, Long.SIZE * (word + 1)) - 1; i >= Long.SIZE * word; i--) {
        own = own << 1 | total(lane, i) >>> 31;
      }
      words[word] = own;
    }
  }

  /** The totals are the posteriors. */
  @Override
  public final void keepPosteriors() {}

  @Override
  public final void posteriors(int lane, double[] probabilities) {
    for (int i = 0; i < n; i++) {
      double llr = natsAStep * total(lane, i);
      probabilities[2 * i] = 1 / (1 + StrictMath.exp(-llr));
      probabilities[2 * i + 1] = 1 / (1 + StrictMath.exp(llr));
    }
  }

  @Override
  public final void logRatios(int lane, double[] llrs) {
    for (int i = 0; i < n; i++) {
      llrs[i] = natsAStep * total(lane, i);
    }
  }
}
