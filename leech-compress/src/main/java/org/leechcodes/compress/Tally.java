package org.leechcodes.compress;

/**
 * The statistics of some values, in units of 2^exponent, so that no square overflows.
 *
 * @param spread the sum of their squared distances from their mean
 * @param error the sum of their squared errors
 */
record Tally(int exponent, long count, double mean, double spread, double error) {
  static final Tally NONE = new Tally(Double.MIN_EXPONENT, 0, 0, 0, 0);

  Tally plus(Tally other) {
    int common = Math.max(exponent, other.exponent);
    Tally a = in(common);
    Tally b = other.in(common);
    double share = (double) b.count / (a.count + b.count);
    double apart = b.mean - a.mean;
    return new Tally(
        common,
        a.count + b.count,
        a.mean + share * apart,
        a.spread + b.spread + apart * apart * a.count * share,
        a.error + b.error);
  }

  private Tally in(int unit) {
    int shift = exponent - unit;
    return new Tally(
        unit,
        count,
        Math.scalb(mean, shift),
        Math.scalb(spread, 2 * shift),
        Math.scalb(error, 2 * shift));
  }

  Tally withError(double other) {
    return new Tally(exponent, count, mean, spread, other);
  }

  double snrDb() {
    return error == 0 ? Double.POSITIVE_INFINITY : 10 * StrictMath.log10(spread / error);
  }
}
