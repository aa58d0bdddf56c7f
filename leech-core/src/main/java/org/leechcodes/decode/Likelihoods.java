package org.leechcodes.decode;

import org.leechcodes.BadInputException;
import org.leechcodes.decode.kernel.Priors;
import org.leechcodes.decode.kernel.SampleLaw;
import org.leechcodes.field.PrimeField;

/**
 * What the channel says about one frame: for each symbol, a likelihood for each value in F_p. It is
 * a reusable buffer, for one thread.
 *
 * <p>Ratios are clipped at 2^56. A sample that is NaN or infinite counts as an erasure.
 */
public final class Likelihoods {
  final Priors priors;
  private final SampleLaw lattice;
  private final SampleLaw levels;

  /**
   * Makes a buffer for n symbols, all erased. Its levels are 0 to p − 1, and its noise is Gaussian.
   */
  public Likelihoods(PrimeField field, int n) {
    this(field, n, new double[0], 0);
  }

  /**
   * Makes a buffer for other levels or other noise.
   *
   * @param levels the sample that stands for each value in {@link #setLevels}, or none for 0 to p −
   *     1
   * @param outliers as in {@link DecoderSettings#outliers}
   * @throws BadInputException if the levels do not fit the field, or the share is out of range
   * @since 0.3
   */
  public Likelihoods(PrimeField field, int n, double[] levels, double outliers) {
    DecoderSettings.requireOutliers(outliers);
    priors = new Priors(field, n);
    lattice = SampleLaw.lattice(field.order(), outliers);
    this.levels =
        SampleLaw.levels(
            levels.length == 0
                ? SampleLaw.evenLevels(field.order())
                : SampleLaw.requireLevels(levels, field.order()),
            outliers);
  }

  /**
   * Takes the likelihoods of any channel: that of value a for symbol i at i·p + a. Each symbol's
   * may have any scale.
   *
   * @throws BadInputException if there are not n·p, or one is negative or not finite, or all of a
   *     symbol's are zero
   */
  public void set(double[] values) {
    priors.set(values);
  }

  /**
   * Takes noisy lattice coordinates. The likelihood of a is the Gaussian density, summed over all
   * integers congruent to a, as in section VI of the paper.
   *
   * @throws BadInputException if there are not n, or the variance is not positive and finite
   */
  public void setLattice(double[] samples, double noiseVariance) {
    priors.setGaussian(lattice, samples, noiseVariance);
  }

  /**
   * Takes noisy copies of the symbols' levels.
   *
   * @throws BadInputException if there are not n, or the variance is not positive and finite
   */
  public void setLevels(double[] samples, double noiseVariance) {
    priors.setGaussian(levels, samples, noiseVariance);
  }

  /**
   * Takes noisy lattice coordinates that each have their own variance.
   *
   * @throws BadInputException if there are not n of each, or a variance is not positive and finite
   * @since 0.3
   */
  public void setLattice(double[] samples, double[] noiseVariances) {
    priors.setGaussian(lattice, samples, noiseVariances);
  }

  /**
   * Takes noisy levels that each have their own variance.
   *
   * @throws BadInputException if there are not n of each, or a variance is not positive and finite
   * @since 0.3
   */
  public void setLevels(double[] samples, double[] noiseVariances) {
    priors.setGaussian(levels, samples, noiseVariances);
  }
}
