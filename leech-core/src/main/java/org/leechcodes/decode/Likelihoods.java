package org.leechcodes.decode;

import org.leechcodes.BadInputException;
import org.leechcodes.decode.kernel.Priors;
import org.leechcodes.field.PrimeField;

/**
 * What the channel says about one frame: for each symbol, a likelihood for each value in F_p. It is
 * a reusable buffer, for one thread.
 *
 * <p>Ratios are clipped at 2^56. A sample that is NaN or infinite counts as an erasure.
 */
public final class Likelihoods {
  final Priors priors;

  /** Makes a buffer for n symbols, all erased. */
  public Likelihoods(PrimeField field, int n) {
    priors = new Priors(field, n);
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
    priors.setLattice(samples, noiseVariance);
  }

  /**
   * Takes noisy copies of the symbols themselves, as the levels 0 to p − 1.
   *
   * @throws BadInputException if there are not n, or the variance is not positive and finite
   */
  public void setLevels(double[] samples, double noiseVariance) {
    priors.setLevels(samples, noiseVariance);
  }

  /**
   * Takes noisy lattice coordinates that each have their own variance.
   *
   * @throws BadInputException if there are not n of each, or a variance is not positive and finite
   * @since 0.3
   */
  public void setLattice(double[] samples, double[] noiseVariances) {
    priors.setGaussian(samples, noiseVariances, true);
  }

  /**
   * Takes noisy levels that each have their own variance.
   *
   * @throws BadInputException if there are not n of each, or a variance is not positive and finite
   * @since 0.3
   */
  public void setLevels(double[] samples, double[] noiseVariances) {
    priors.setGaussian(samples, noiseVariances, false);
  }
}
