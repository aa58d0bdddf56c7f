package org.leechcodes.constellation;

import java.util.Arrays;
import java.util.List;
import org.leechcodes.BadInputException;
import org.leechcodes.channel.GaussianChannel;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.decode.FrameDecoder;
import org.leechcodes.decode.Likelihoods;
import org.leechcodes.decode.SoftValues;
import org.leechcodes.field.PrimeField;

/**
 * Decodes several frames at once, one in each lane. It belongs to one thread.
 *
 * <p>{@link #start} a frame in each lane, then {@link #iterate}. After each iteration, take the
 * {@link #result} of every lane that {@link #isFinished} and start another frame there. A result is
 * that of the latest iteration, so take it before the next.
 *
 * <pre>{@code
 * BatchReceiver receiver = constellation.newBatchReceiver(DecoderSettings.DEFAULT, 1);
 * receiver.start(0, samples, noiseVariance, 0);
 * while (!receiver.isFinished(0)) {
 *   receiver.iterate();
 * }
 * int[] decided = receiver.result(0).message();
 * }</pre>
 */
public final class BatchReceiver {
  private static final double LARGEST_SAMPLE = 1 << 29;

  private final Constellation constellation;
  private final FrameDecoder decoder;
  private final Likelihoods likelihoods;
  private final Shaper.Reader reader;
  private final boolean levels;
  private final boolean mmse;
  private final double[] estimates;
  private final Decoded decoded;

  /** For each lane, the lowest of the p integers nearest to each estimate. */
  private final int[][] windows;

  private double[] table = new double[0];

  BatchReceiver(Constellation constellation, DecoderSettings settings, int lanes) {
    this.constellation = constellation;
    decoder = new FrameDecoder(constellation.plan(settings.schedule()), settings, lanes);
    likelihoods = new Likelihoods(constellation.field(), constellation.length());
    reader = constellation.shaper().newReader();
    levels = !constellation.shaping().isLattice();
    mmse = settings.mmse() && constellation.shaper().isGaussianLike();
    estimates = new double[constellation.length()];
    decoded = new Decoded(constellation);

    windows = new int[lanes][levels ? 0 : constellation.length()];
  }

  /** Returns how many frames the receiver holds. */
  public int lanes() {
    return windows.length;
  }

  /**
   * Starts a frame in a lane, in place of any that was there. The samples are copied.
   *
   * @param frame the frame's number, which selects the dither if there is one
   * @throws BadInputException if there are not n samples, or the variance is not positive and
   *     finite
   */
  public void start(int lane, double[] samples, double noiseVariance, long frame) {
    double wiener = mmse && noiseVariance > 0 ? constellation.moments().scaling(noiseVariance) : 1;
    scale(samples, wiener, 1);
    reader.removeDither(estimates, frame, 1);
    startGaussian(lane, wiener * noiseVariance);
  }

  /**
   * Starts a frame whose samples each have their own variance, as after fading has been undone.
   * Each is scaled by its own SNR.
   *
   * @throws BadInputException if there are not n of each, or a variance is not positive and finite
   * @since 0.3
   */
  public void start(int lane, double[] samples, double[] noiseVariances, long frame) {
    constellation.requireFrame(samples);
    constellation.requireFrame(noiseVariances);
    double[] left = new double[samples.length];
    for (int i = 0; i < left.length; i++) {
      double wiener =
          mmse && noiseVariances[i] > 0 ? constellation.moments().scaling(noiseVariances[i]) : 1;
      estimates[i] = wiener * samples[i];
      left[i] = wiener * noiseVariances[i];
    }
    Moments.add(1, constellation.moments().mean(), estimates);
    reader.removeDither(estimates, frame, 1);
    if (levels) {
      likelihoods.setLevels(estimates, left);
    } else {
      likelihoods.setLattice(estimates, left);
    }
    load(lane);
  }

  /**
   * Starts a relay's frame, whose result is the users' combination modulo the shaping lattice.
   *
   * @param frames for each user the number of its frame, which selects its dither. They should
   *     differ.
   * @throws BadInputException if there is no shaping lattice, or an argument does not fit
   * @since 0.2
   */
  public void start(
      int lane, double[] samples, double noiseVariance, Combination combination, long... frames) {
    constellation.nested();
    List<Integer> coefficients = combination.coefficients();
    if (frames.length != coefficients.size()) {
      throw new BadInputException(
          "there are %d frame numbers for %d users", frames.length, coefficients.size());
    }
    double snr = constellation.power() / new GaussianChannel(noiseVariance).noiseVariance();
    double scaling = combination.scaling(mmse ? snr : Double.POSITIVE_INFINITY);
    scale(samples, scaling, coefficients.stream().mapToDouble(a -> a).sum());
    for (int user = 0; user < frames.length; user++) {
      reader.removeDither(estimates, frames[user], coefficients.get(user));
    }
    startGaussian(lane, constellation.power() * combination.effectiveNoise(scaling, snr));
  }

  /**
   * Starts a frame from any memoryless channel. The receiver sums the density over the values that
   * each residue can stand for, and in place of MMSE scaling weighs them as the shaping does.
   *
   * @param samples where each density peaks, such as the samples with any fading undone
   * @param frame the frame's number, which selects the dither if there is one
   * @throws BadInputException if there are not n samples, or a density is negative or not finite
   * @since 0.2
   */
  public void start(int lane, double[] samples, Density density, long frame) {
    int p = constellation.field().order();
    scale(samples, 1, 1);
    reader.removeDither(estimates, frame, 1);
    double[] offsets = constellation.offsets(frame);
    table = table.length > 0 ? table : new double[Math.multiplyExact(samples.length, p)];
    double precision = mmse ? 0.5 / constellation.power() : 0;
    for (int i = 0; i < samples.length; i++) {
      // Residues further than p from the peak count for nothing beside their nearer twins.
      int first =
          levels
              ? 0
              : (int) Math.ceil(Math.abs(estimates[i]) < LARGEST_SAMPLE ? estimates[i] : 0) - p;
      // The least normal double makes a sample that every value rules out an erasure.
      Arrays.fill(table, i * p, (i + 1) * p, Double.MIN_NORMAL);
      for (int value = first; value < first + (levels ? p : 2 * p); value++) {
        double x = value + offsets[i];
        table[i * p + constellation.field().reduce(value)] +=
            density.of(i, x) * StrictMath.exp(-precision * x * x);
      }
    }
    likelihoods.set(table);
    load(lane);
  }

  /**
   * Starts a frame from likelihoods that the caller has worked out.
   *
   * @param values for each symbol, the likelihood of each residue, as for {@link Likelihoods#set}
   * @param centres estimates of the point: each decided residue is lifted to the integer nearest
   *     its own. PAM needs no lifting, and ignores their values.
   * @throws BadInputException if an array has the wrong length, or a likelihood is out of range
   * @since 0.2
   */
  public void start(int lane, double[] values, double[] centres) {
    scale(centres, 1, 0);
    likelihoods.set(values);
    load(lane);
  }

  /**
   * Sets the estimates to a multiple of the samples, plus a multiple of the mean that was removed.
   */
  private void scale(double[] samples, double factor, double means) {
    constellation.requireFrame(samples);
    for (int i = 0; i < estimates.length; i++) {
      estimates[i] = factor * samples[i];
    }
    Moments.add(means, constellation.moments().mean(), estimates);
  }

  private void startGaussian(int lane, double variance) {
    if (levels) {
      likelihoods.setLevels(estimates, variance);
    } else {
      likelihoods.setLattice(estimates, variance);
    }
    load(lane);
  }

  private void load(int lane) {
    int[] lowest = windows[lane];
    double half = constellation.field().order() / 2.0;
    for (int i = 0; i < lowest.length; i++) {
      double estimate = estimates[i];
      lowest[i] =
          (int)
              Math.ceil(
                  (Math.abs(estimate) < LARGEST_SAMPLE ? estimate : reader.fold(estimate)) - half);
    }
    decoder.start(lane, likelihoods);
  }

  /** Runs one iteration on every frame that is not finished. */
  public void iterate() {
    decoder.iterate();
  }

  /**
   * Returns whether a lane is free: it is empty, or its frame has converged or reached the limit.
   */
  public boolean isFinished(int lane) {
    return decoder.isFinished(lane);
  }

  /** Lifts a lane's decided residues to their nearest integers, and demaps them. */
  public Decoded result(int lane) {
    constellation.demapUnchecked(decisions(lane).point(), decoded.message(), reader);
    return decoded;
  }

  /**
   * Does as {@link #result}, but leaves the message as it was: a simulation has no need to demap a
   * point that is right.
   *
   * @since 0.2
   */
  public Decoded decisions(int lane) {
    int[] point = decoded.point();
    decoder.decisions(lane, point);
    PrimeField field = constellation.field();
    int[] lowest = windows[lane];
    for (int i = 0; i < lowest.length; i++) {
      point[i] = lowest[i] + field.reduce(point[i] - lowest[i]);
    }

    decoded.setOutcome(decoder.converged(lane), decoder.iterations(lane));
    return decoded;
  }

  /**
   * Keeps soft values for the frames that start from now on, which changes no decision.
   *
   * @since 0.3
   */
  public SoftValues keepSoftValues() {
    return decoder.keepSoftValues();
  }
}
