package org.leechcodes.link;

/**
 * What came of a frame. A worker reuses one, so that a frame makes no garbage.
 *
 * @since 0.2
 */
public final class Outcome {
  private int symbolErrors;
  private int bitErrors;
  private int iterations = 1;
  private boolean converged;

  /** Makes the outcome of a right frame. */
  public Outcome() {}

  /**
   * Records a frame, which is wrong if it has a wrong symbol.
   *
   * @param spent the decoder's iterations, at least 1
   * @param satisfied whether the receiver believes its decisions
   * @throws IllegalStateException if the counts contradict each other
   */
  public void set(int wrongSymbols, int wrongBits, int spent, boolean satisfied) {
    if (wrongSymbols < 0 || wrongBits < 0 || spent < 1 || (wrongSymbols == 0 && wrongBits > 0)) {
      throw new IllegalStateException(
          "a frame cannot have "
              + wrongSymbols
              + " wrong symbols and "
              + wrongBits
              + " wrong bits after "
              + spent
              + " iterations");
    }
    symbolErrors = wrongSymbols;
    bitErrors = wrongBits;
    iterations = spent;
    converged = satisfied;
  }

  /** Returns the wrong symbols. */
  public int symbolErrors() {
    return symbolErrors;
  }

  /** Returns the wrong message bits. */
  public int bitErrors() {
    return bitErrors;
  }

  /** Returns the decoder's iterations. */
  public int iterations() {
    return iterations;
  }

  /** Returns whether the receiver believes its decisions. */
  public boolean converged() {
    return converged;
  }
}
