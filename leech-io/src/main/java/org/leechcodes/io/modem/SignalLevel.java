package org.leechcodes.io.modem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.io.modem.packets.Framing;

/**
 * Measures the power of samples in a way that silence, NaN and bursts of huge values do not upset.
 */
public final class SignalLevel {
  private static final int STRETCH = 256;

  /** A stretch counts if its power is within this factor of the median. */
  private static final double TOLERANCE = 2;

  /** The most samples, and gains either side of the first guess, that {@link #gain} tries. */
  private static final int GRID_SAMPLES = 2000;

  private static final int MAX_GAIN_STEPS = 5000;

  /** The share by which a gain may differ from the one that the power suggests. */
  private static final double RANGE = 0.25;

  /** From this gain up, no alias of it is in range. */
  private static final double ALIASED_GAIN = 2.5;

  private SignalLevel() {}

  /**
   * Returns the mean square of the samples that a {@link Modulator} makes. The infinite
   * constellation sends its codewords.
   *
   * @since 0.2
   */
  public static double nominalPower(Constellation constellation) {
    return Framing.power(constellation);
  }

  /**
   * Returns the factor by which a modulator's samples have been multiplied, or NaN for silence.
   *
   * <p>Their power gives it only to within the scatter of a few frames. Clean samples lie on a
   * grid, and its spacing gives it exactly. For samples that are on none, the power has to do.
   *
   * @param position that of the first sample in its recording
   * @since 0.2
   */
  public static double gain(
      Constellation constellation, double[] samples, int count, long position) {
    double rough = Math.sqrt(power(samples, count) / nominalPower(constellation));
    Grid grid = new Grid(constellation.levels());
    double[] offsets =
        constellation.shaping().isLattice() ? constellation.offsets(0) : new double[1];
    double[] head = Arrays.copyOf(samples, Math.min(count, GRID_SAMPLES));
    double[] shifts =
        IntStream.range(0, head.length)
            .mapToDouble(i -> offsets[(int) ((position + i) % offsets.length)])
            .toArray();
    // Whole numbers lie on a grid of 1, on which the spacings g and g/(g − 1) look alike. There
    // only the power can tell, so the search stays within four of its standard errors.
    boolean aliased =
        rough * grid.spacing() < ALIASED_GAIN
            && Arrays.stream(head).allMatch(y -> y == Math.rint(y));
    double range = aliased ? Math.min(RANGE, 4 / Math.sqrt(2.0 * count)) : RANGE;
    // The step moves a sample of the usual size by a twentieth of the grid.
    double step = 0.05 / Math.sqrt(nominalPower(constellation) / Math.pow(grid.spacing(), 2) + 1);
    double gain = rough;
    double best = 0;
    for (int i = 0; i <= 2 * Math.min(MAX_GAIN_STEPS, range / step) && best < 0.95; i++) {
      double trial = rough * Math.exp((i % 2 == 0 ? i : -i - 1) * step / 2);
      double fit =
          IntStream.range(0, head.length)
              .mapToDouble(at -> Math.cos(2 * Math.PI * grid.index(head[at] / trial - shifts[at])))
              .average()
              .orElse(0);
      gain = fit > best ? trial : gain;
      best = fit > best ? fit : best;
    }
    double xx = 0;
    double xy = 0;
    for (int i = 0; i < head.length; i++) {
      double x = grid.nearest(head[i] / gain - shifts[i]) + shifts[i];
      xx += x * x;
      xy += x * head[i];
    }
    // Floats hold a gain to seven digits.
    return best < 0.6 ? rough : new BigDecimal(xy / xx).round(new MathContext(7)).doubleValue();
  }

  /** Returns the mean square of the ordinary stretches, or NaN if there is only silence. */
  public static double power(double[] samples, int count) {
    int stretches = Math.max(1, count / STRETCH);
    double[] powers =
        IntStream.range(0, stretches)
            .mapToDouble(
                i ->
                    Arrays.stream(
                            samples,
                            (int) ((long) i * count / stretches),
                            (int) ((i + 1L) * count / stretches))
                        .map(y -> y * y)
                        .average()
                        .orElse(0))
            .filter(power -> power > 0 && Double.isFinite(power))
            .sorted()
            .toArray();
    double median = powers.length == 0 ? Double.NaN : powers[(powers.length - 1) / 2];
    return Arrays.stream(powers)
        .filter(power -> power > median / TOLERANCE && power < median * TOLERANCE)
        .average()
        .orElse(Double.NaN);
  }
}
