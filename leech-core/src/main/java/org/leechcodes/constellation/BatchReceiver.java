package org.leechcodes.constellation;

import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.decode.BatchDecoder;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.decode.Likelihoods;
import org.leechcodes.field.PrimeField;

/**
 * Decodes several frames at once, one in each lane. It belongs to one thread.
 *
 * <p>{@link #start} a frame in each lane, then {@link #iterate}. After each iteration, take the
 * {@link #result} of every lane that {@link #isFinished} and start another frame there. A result is
 * that of the latest iteration, so take it before the next.
 */
public final class BatchReceiver {
  private static final double LARGEST_SAMPLE = 1 << 29;

  private final Constellation constellation;
  private final DecoderSettings settings;
  private final BatchDecoder decoder;
  private final Likelihoods likelihoods;
  private final @Nullable Dither dither;
  private final boolean levels;
  private final double[] estimates;
  private final Decoded decoded;
  private final int[] iterations;

  /** For each lane, the lowest of the p integers nearest to each estimate. */
  private final int[][] windows;

  private int running;
  private int converged;

  BatchReceiver(Constellation constellation, DecoderSettings settings, int lanes) {
    this.constellation = constellation;
    this.settings = settings;
    decoder = new BatchDecoder(constellation.plan(settings.schedule()), lanes);
    likelihoods = new Likelihoods(constellation.field(), constellation.length());
    dither = Dither.of(constellation);
    levels = constellation.shaping() instanceof Shaping.Pam;
    estimates = new double[constellation.length()];
    decoded = new Decoded(constellation);
    iterations = new int[lanes];
    windows = new int[lanes][constellation.length()];
  }

  /** Returns how many frames the receiver holds. */
  public int lanes() {
    return iterations.length;
  }

  /**
   * Starts a frame in a lane, in place of any that was there. The samples are copied.
   *
   * @param frame the frame's number, which selects the dither if there is one
   */
  public void start(int lane, double[] samples, double noiseVariance, long frame) {
    if (samples.length != estimates.length) {
      throw new BadInputException(
          "a frame has %d samples, not %d", estimates.length, samples.length);
    }
    Moments moments = constellation.moments();
    boolean mmse = settings.mmse() && constellation.shaping() instanceof Shaping.Voronoi;
    // The Wiener coefficient w = SNR/(1 + SNR) leaves noise of variance wσ².
    double wiener =
        mmse && noiseVariance > 0 ? moments.power() / (moments.power() + noiseVariance) : 1;
    estimate(samples, wiener, moments.mean(), frame);
    if (levels) {
      likelihoods.setLevels(estimates, noiseVariance);
    } else {
      likelihoods.setLattice(estimates, wiener * noiseVariance);
      findWindows(windows[lane]);
    }
    decoder.load(lane, likelihoods);
    iterations[lane] = 0;
    running |= 1 << lane;
    converged &= ~(1 << lane);
  }

  private void estimate(double[] samples, double wiener, double[] mean, long frame) {
    for (int start = 0; start < estimates.length; start += mean.length) {
      for (int i = 0; i < mean.length; i++) {
        estimates[start + i] = wiener * samples[start + i] + mean[i];
      }
    }
    if (dither != null) {
      dither.start(frame);
      for (int i = 0; i < estimates.length; i++) {
        estimates[i] -= dither.next() / (double) dither.grid;
      }
    }
  }

  private void findWindows(int[] lowest) {
    double half = constellation.field().order() / 2.0;
    for (int i = 0; i < lowest.length; i++) {
      lowest[i] =
          (int) Math.ceil((Math.abs(estimates[i]) < LARGEST_SAMPLE ? estimates[i] : 0) - half);
    }
  }

  /** Runs one iteration on every frame that is not finished. */
  public void iterate() {
    int satisfied = decoder.iterate(running);
    converged |= satisfied;
    for (int lane = 0; lane < iterations.length; lane++) {
      if (!isFinished(lane) && ++iterations[lane] == settings.maxIterations()) {
        running &= ~(1 << lane);
      }
    }
    running &= ~satisfied;
  }

  /**
   * Returns whether a lane is free: it is empty, or its frame has converged or reached the limit.
   */
  public boolean isFinished(int lane) {
    return (running >>> lane & 1) == 0;
  }

  /** Lifts a lane's decided residues to their nearest integers, and demaps them. */
  public Decoded result(int lane) {
    int[] point = decoded.point();
    decoder.decisions(lane, point);
    PrimeField field = constellation.field();
    int[] lowest = windows[lane];
    for (int i = 0; i < point.length; i++) {
      point[i] = lowest[i] + field.reduce(point[i] - lowest[i]);
    }
    constellation.demapUnchecked(point, decoded.message());
    decoded.setOutcome((converged >>> lane & 1) != 0, iterations[lane]);
    return decoded;
  }
}
