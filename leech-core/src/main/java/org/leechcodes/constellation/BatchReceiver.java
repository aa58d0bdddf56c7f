package org.leechcodes.constellation;

import java.util.Arrays;
import java.util.List;
import org.leechcodes.BadInputException;
import org.leechcodes.channel.GaussianChannel;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.decode.FrameDecoder;
import org.leechcodes.decode.Likelihoods;
import org.leechcodes.decode.SoftValues;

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
  /** With σ above p over this, a coordinate is lifted wrongly more than once in a hundred. */
  private static final double UNSURE = 5;

  private final Constellation constellation;
  private final FrameDecoder decoder;
  private final Likelihoods likelihoods;
  private final Shaper.Reader reader;

  /** The level of each residue, or none for a lattice. */
  private final double[] levels;

  private final boolean mmse;
  private final double[] estimates;
  private final Decoded decoded;

  private final Lifting lifting;
  private final int lanes;

  /** The size, over their RMS, past which estimates are erased. */
  private final double wildness;

  /**
   * An outer code's own copy of the decisions, as the caller may still be reading the last result.
   */
  private final int[] trial;

  private double[] table = new double[0];

  BatchReceiver(Constellation constellation, DecoderSettings settings, int lanes) {
    this.constellation = constellation;
    this.lanes = lanes;
    levels = constellation.shaper().levels();
    likelihoods =
        new Likelihoods(constellation.field(), constellation.length(), levels, settings.outliers());
    reader = constellation.shaper().newReader();

    mmse = settings.mmse() && constellation.shaper().isGaussianLike();
    estimates = new double[constellation.length()];
    decoded = new Decoded(constellation);

    lifting = new Lifting(constellation, reader, lanes);
    wildness =
        settings.outliers() > 0 ? constellation.shaper().wildness() : Double.POSITIVE_INFINITY;
    trial = new int[lifting.hasOuterCode() ? estimates.length : 0];
    decoder =
        new FrameDecoder(
            constellation.plan(settings.schedule()),
            settings,
            lanes,
            lifting.hasOuterCode() ? this::outerCodeAccepts : null);
  }

  /** Returns how many frames the receiver holds. */
  public int lanes() {
    return lanes;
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
    lifting.start(lane, estimates);
    double unsure = Math.pow(constellation.field().order() / UNSURE, 2);
    for (int i = 0; i < left.length; i++) {
      if (left[i] > unsure) {
        lifting.mark(lane, i);
      }
      eraseIfWild(lane, i, wildness * Math.sqrt(constellation.moments().power() + left[i]));
    }
    if (levels.length > 0) {
      likelihoods.setLevels(estimates, left);
    } else {
      likelihoods.setLattice(estimates, left);
    }
    decoder.start(lane, likelihoods);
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
          levels.length > 0
              ? 0
              : (int) Math.ceil(Math.abs(estimates[i]) < Lifting.LARGEST_SAMPLE ? estimates[i] : 0)
                  - p;
      // The least normal double makes a sample that every value rules out an erasure.
      Arrays.fill(table, i * p, (i + 1) * p, Double.MIN_NORMAL);
      for (int value = first; value < first + (levels.length > 0 ? p : 2 * p); value++) {
        double x = (levels.length > 0 ? levels[value] : value) + offsets[i];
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
    double[] mean = constellation.moments().mean();
    double constant = mean.length == 1 ? means * mean[0] : 0;
    for (int i = 0; i < estimates.length; i++) {
      estimates[i] = factor * samples[i] + constant;
    }
    Moments.add(mean.length == 1 ? 0 : means, mean, estimates);
  }

  private void startGaussian(int lane, double variance) {
    lifting.start(lane, estimates);
    double limit = wildness * Math.sqrt(constellation.moments().power() + variance);
    for (int i = 0; i < estimates.length && limit < Double.POSITIVE_INFINITY; i++) {
      eraseIfWild(lane, i, limit);
    }
    if (levels.length > 0) {
      likelihoods.setLevels(estimates, variance);
    } else {
      likelihoods.setLattice(estimates, variance);
    }
    decoder.start(lane, likelihoods);
  }

  /**
   * A lattice's likelihoods are periodic, and so do not see that an estimate is out of all range.
   */
  private void eraseIfWild(int lane, int i, double limit) {
    if (Math.abs(estimates[i]) > limit) {
      estimates[i] = Double.NaN;
      lifting.mark(lane, i);
    }
  }

  private void load(int lane) {
    lifting.start(lane, estimates);
    decoder.start(lane, likelihoods);
  }

  private boolean outerCodeAccepts(int lane, boolean satisfied) {
    decoder.decisions(lane, trial);
    return lifting.settle(lane, trial, satisfied);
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
    lifting.lift(lane, point);
    decoded.setOutcome(decoder, lane);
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
