package org.leechcodes.io.modem.search;

import java.util.Arrays;

/**
 * How frames lie in a recording: y = gain·e^(j·angle)·x, or the same of x's conjugate. Samples 2i
 * and 2i + 1 of the recording are one complex number.
 */
public final class Alignment {
  /** Where a frame starts. */
  public final long start;

  public final double gain;
  public final double angle;
  public final boolean mirrored;

  private final double cosine;
  private final double sine;

  public Alignment(long start, double gain, double angle, boolean mirrored) {
    this.start = start;
    this.gain = gain;
    this.angle = Math.IEEEremainder(angle, 2 * Math.PI);
    this.mirrored = mirrored;
    cosine = exact(StrictMath.cos(angle)) / gain;
    sine = exact(StrictMath.sin(angle)) / gain;
  }

  /** At a quarter turn a bad sample must not reach its partner. */
  private static double exact(double value) {
    return Math.abs(value) < 1e-9 ? 0 : value;
  }

  public Alignment at(long otherStart) {
    return new Alignment(otherStart, gain, angle, mirrored);
  }

  public Alignment adjusted(double factor, double turn) {
    return new Alignment(start, gain * factor, angle + turn, mirrored);
  }

  /** Returns x at a position, given the sample there and the other half of its complex number. */
  public double undo(long position, double own, double partner) {
    boolean imaginary = (position & 1) != 0;
    double value =
        (cosine == 0 ? 0 : cosine * own) + (sine == 0 ? 0 : (imaginary ? -sine : sine) * partner);
    return mirrored && imaginary ? -value : value;
  }

  public double[] undo(SampleWindow window, long from, int count) {
    double[] samples = new double[count];
    Arrays.setAll(samples, i -> undo(from + i, window.at(from + i), window.at((from + i) ^ 1)));
    return samples;
  }
}
