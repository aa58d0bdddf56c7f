package org.leechcodes.constellation;

import org.leechcodes.code.LinearCode;

/** The infinite constellation of the paper's section VI-A, which sends codewords as they are. */
final class NoShaper implements Shaper {
  private final int p;

  NoShaper(LinearCode code) {
    p = code.parityChecks().field().order();
  }

  @Override
  public Moments measure(Constellation constellation) {
    return new Moments(new double[1], (p - 1) * (2 * p - 1) / 6.0, (p - 1) * (p - 1));
  }
}
