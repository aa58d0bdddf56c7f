package org.leechcodes.lattice.kernel;

import org.leechcodes.arithmetic.Providers;
import org.leechcodes.lattice.leech.LeechSearch;
import org.leechcodes.lattice.leech.ScalarLeechSearch;
import org.leechcodes.lattice.trellis.ConvolutionalCode;
import org.leechcodes.lattice.trellis.PathMetrics;
import org.leechcodes.lattice.trellis.ScalarPathMetrics;

/**
 * Makes the quantizers' searches. This class makes them in plain Java, which is the fallback and
 * the definition that the vector kernels must match.
 */
public class QuantizerKernels {
  public static final QuantizerKernels SCALAR = new QuantizerKernels();

  /** The fastest kernels that this JVM runs. */
  public static QuantizerKernels best() {
    return Best.KERNELS;
  }

  private static final class Best {
    static final QuantizerKernels KERNELS = Providers.best(QuantizerKernels.class, SCALAR);
  }

  /** Returns the fastest Leech search that is exact at a scale. */
  public LeechSearch leechSearch(long scale) {
    return new ScalarLeechSearch();
  }

  /** Returns Viterbi metrics that are exact at a scale. */
  public PathMetrics pathMetrics(ConvolutionalCode code, long scale) {
    return new ScalarPathMetrics(code, scale);
  }
}
