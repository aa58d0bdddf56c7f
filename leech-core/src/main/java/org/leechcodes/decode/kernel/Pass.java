package org.leechcodes.decode.kernel;

/** The messages of the frames in flight, and the way that they are updated. */
public interface Pass {
  /** Returns how many frames it holds. */
  int lanes();

  /** Starts a frame in a lane. The caller may then reuse the likelihoods. */
  void load(int lane, Priors likelihoods);

  /**
   * Returns this pass, or an empty one that takes more memory and is quicker, which repays only a
   * long life.
   */
  default Pass forLongUse() {
    return this;
  }

  /** Runs one iteration in all lanes. */
  void iterate();

  /** Adds to each lane's count the checks in a range of rows that its decisions break. */
  void countBroken(int firstRow, int endRow, int[] counts);

  /** Writes a lane's decisions, as of the last iteration. */
  void decisions(int lane, int[] symbols);

  /** Makes the two methods below work, for the frames that are loaded from now on. */
  void keepPosteriors();

  /** Writes a lane's probability of value a for symbol i at i·p + a, as of the last iteration. */
  void posteriors(int lane, double[] probabilities);

  /** Writes ln P(0)/P(1) for each of a lane's symbols, as of the last iteration. */
  void logRatios(int lane, double[] llrs);
}
