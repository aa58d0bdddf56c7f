package org.leechcodes.arithmetic;

/**
 * Division by a fixed positive int, as a multiplication and a shift (Granlund and Montgomery,
 * "Division by invariant integers using multiplication", 1994).
 */
public final class Divisor {
  public final int value;

  private final int shift;
  private final long multiplier;

  public Divisor(int value) {
    this.value = value;
    shift = 2 * Integer.SIZE - 1 - Integer.numberOfLeadingZeros(value - 1);
    multiplier = ((1L << shift) - 1) / value + 1;
  }

  /** Returns ⌊x/value⌋ for any int. For a negative x that is ~⌊~x/value⌋. */
  public int floor(int x) {
    int sign = x >> 31;
    return ((int) (((x ^ sign) * multiplier) >>> shift)) ^ sign;
  }
}
