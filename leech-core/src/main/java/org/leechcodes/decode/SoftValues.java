package org.leechcodes.decode;

import java.util.Objects;
import org.leechcodes.BadInputException;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.decode.kernel.Pass;

/**
 * What a decoder believes of each lane's symbols, as of its last iteration: the channel and all the
 * checks together. After a retry, a few guessed symbols count as known.
 *
 * @since 0.3
 */
public final class SoftValues {
  private final Pass pass;
  private final ParityCheckMatrix matrix;

  SoftValues(Pass pass, ParityCheckMatrix matrix) {
    this.pass = pass;
    this.matrix = matrix;
    pass.keepPosteriors();
  }

  /** Returns the probability of value a for symbol i, at i·p + a. */
  public double[] posteriors(int lane) {
    double[] probabilities =
        new double[Math.multiplyExact(matrix.columns(), matrix.field().order())];
    pass.posteriors(Objects.checkIndex(lane, pass.lanes()), probabilities);
    return probabilities;
  }

  /**
   * Returns ln P(0)/P(1) for each bit.
   *
   * @throws BadInputException if the code is not binary
   */
  public double[] llrs(int lane) {
    if (matrix.field().order() != 2) {
      throw new BadInputException("a code over %s has no LLRs", matrix.field());
    }
    double[] llrs = new double[matrix.columns()];
    pass.logRatios(Objects.checkIndex(lane, pass.lanes()), llrs);
    return llrs;
  }
}
