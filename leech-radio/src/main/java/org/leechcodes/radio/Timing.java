package org.leechcodes.radio;

/** When a block's symbols arrive: symbol k is at sample start + k·step. */
record Timing(double start, double step) {
  /** Returns a filter's output at the times of the reference symbols. */
  double[] sample(Filter filter, double[] samples, ReferenceSymbols references) {
    double[] values = new double[references.values.length];
    for (int i = 0; i < references.places.length; i++) {
      filter.apply(samples, start + references.places[i] * step, values, i);
    }
    return values;
  }
}
