package org.leechcodes.design;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
import org.leechcodes.code.CodeFamily;
import org.leechcodes.code.IrregularFamily;
import org.leechcodes.code.RegularFamily;
import org.leechcodes.code.RowTypeFamily;
import org.leechcodes.code.RowTypeFamily.RowType;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.decode.Schedule;
import org.leechcodes.field.PrimeField;
import org.leechcodes.lattice.ShapingLattices;
import org.leechcodes.lattice.TrellisLattice;

/** The named designs. What a name, its parameters and a seed give never changes. */
public final class Presets {
  /** The rates of {@link #strong(int, double)}, in bits a dimension, to one decimal. */
  public static final List<Double> STRONG_RATES = List.of(2.2, 2.7, 3.2, 3.7, 4.2, 4.7, 5.2, 5.7);

  /**
   * From this rate up the gaussian design has Gaussian shaping, and below it geometric shaping.
   *
   * @since 0.3
   */
  public static final double LOWEST_MATCHED_RATE = 2.3;

  private static final int SHORTEST_STRONG = 500;

  private static final int SHORTEST_GAUSSIAN = 100;
  private static final double LOWEST_GAUSSIAN_RATE = 0.25;
  private static final String GAUSSIAN = "gaussian";

  /** Retries help short frames most, and these keep the time that a lost frame takes the same. */
  private static final int MOST_RETRIES = 256;

  private static final int RETRIED_SYMBOLS = 256_000;

  private static final int SHORT = 500;
  private static final int MEDIUM = 5000;
  private static final int LONG = 50_000;

  private Presets() {}

  /**
   * Returns the design of di Pietro and Boutros, "Leech Constellations of Construction-A Lattices"
   * (IEEE Trans. Commun., 2017): p = 13, d_c = 2, d_r = 1 and Leech shaping with α = 1. It carries
   * 2.7335 bits a dimension.
   *
   * @param n a multiple of 24, or of 3 if the shaping is then removed
   */
  public static Design paper(int n) {
    return Design.of(
            n, PrimeField.of(13), new RegularFamily(2, 1), Shaping.by(ShapingLattices.leech()))
        .withName("paper");
  }

  /**
   * Returns this project's design at the paper's rate, 2.72 bits a dimension or a little more: an
   * irregular code over F_11, shaped by a trellis lattice.
   *
   * @param n any even number from 500 up
   * @throws BadInputException if n is any other
   */
  public static Design strong(int n) {
    return strong(n, 2.7);
  }

  /**
   * Returns the strong design at one of {@link #STRONG_RATES}. All rates share one code: the binary
   * trellis adds half a bit, the one over Z₄ a whole bit, and each doubling of α one more.
   *
   * @param rate within 0.1 of one of the rates
   * @throws BadInputException if the length or the rate is none of the design's
   */
  public static Design strong(int n, double rate) {
    if (n < SHORTEST_STRONG || n % 2 != 0) {
      throw new BadInputException(
          "n = %d does not fit the strong design, whose length is even and at least %d; the nearest %s",
          n,
          SHORTEST_STRONG,
          n < SHORTEST_STRONG ? "is " + SHORTEST_STRONG : "are " + (n - 1) + " and " + (n + 1L));
    }
    int halfBits =
        IntStream.range(0, STRONG_RATES.size())
            .filter(i -> Math.abs(STRONG_RATES.get(i) - rate) <= 0.1 + 1e-9)
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "the strong design's rates are %s, not %s; the gaussian design has any from 0.25 to 8",
                        STRONG_RATES, rate));
    TrellisLattice trellis =
        halfBits % 2 == 0
            ? TrellisLattice.of(2, 1024, n)
            : TrellisLattice.of(4, n < LONG ? 1024 : 4096, n);
    Shaping shaping = new Shaping.Voronoi(trellis, 1 << (halfBits / 2), false);
    return Design.of(n, PrimeField.of(11), strongFamily(n), shaping).withName("strong");
  }

  /** Heavy columns lower the threshold but widen the waterfall, so longer codes get more. */
  private static IrregularFamily strongFamily(int n) {
    return new IrregularFamily(0.498, Map.of(12, n < MEDIUM ? 0 : n < LONG ? 0.02 : 0.028));
  }

  /**
   * Returns the design that comes closest to capacity, at 2.72 bits a dimension: a code over F_11
   * with Gaussian shaping. Decode it with {@link #decoder}.
   *
   * @throws BadInputException if n is below 100
   * @since 0.2
   */
  public static Design gaussian(int n) {
    return gaussian(n, Shaping.Gaussian.USUAL_RATE);
  }

  /**
   * Returns the Gaussian design at any rate. From {@value #LOWEST_MATCHED_RATE} bits up all rates
   * share one code. Below that each has its own, and its symbols are sent as the levels of {@link
   * Shaping.Geometric}.
   *
   * @param rate from 0.25 to 8 bits a dimension. A frame carries ⌈n·rate⌉ bits, or with geometric
   *     shaping up to 4 more.
   * @throws BadInputException if n is below 100, or the rate is out of range
   * @since 0.2
   */
  public static Design gaussian(int n, double rate) {
    if (n < SHORTEST_GAUSSIAN) {
      throw new BadInputException(
          "n = %d does not fit the gaussian design, whose length is at least %d",
          n, SHORTEST_GAUSSIAN);
    }
    if (!(rate >= LOWEST_GAUSSIAN_RATE && rate <= Shaping.Gaussian.MAX_RATE)) {
      throw new BadInputException(
          "the gaussian design's rate must be from %s to %s bits a dimension, not %s",
          LOWEST_GAUSSIAN_RATE, Shaping.Gaussian.MAX_RATE, rate);
    }
    if (rate < LOWEST_MATCHED_RATE) {
      return LowRates.design(n, rate).withName(GAUSSIAN);
    }
    return Design.of(n, PrimeField.of(11), gaussianFamily(n), new Shaping.Gaussian(rate))
        .withName(GAUSSIAN);
  }

  /**
   * The long code is a winner of the degree search, of degree 8. Shorter ones get lighter columns,
   * which narrow the waterfall, and were chosen by simulation.
   */
  private static CodeFamily gaussianFamily(int n) {
    if (n < SHORT) {
      return new RowTypeFamily(new IrregularFamily(0.45, Map.of()), List.of());
    }
    return n < MEDIUM
        ? new RowTypeFamily(
            new IrregularFamily(0.46, Map.of(6, 0.04)), List.of(new RowType(0, 2, 0.14)))
        : new RowTypeFamily(
            new IrregularFamily(0.45, Map.of(8, 0.04)), List.of(new RowType(0, 2, 0.09)));
  }

  /**
   * Returns the decoder that a design has on the command line: the default one, with retries if it
   * is the gaussian design.
   *
   * @since 0.2
   */
  public static DecoderSettings decoder(Design design) {
    return DecoderSettings.DEFAULT.withRetries(
        design.name().equals(GAUSSIAN)
            ? Math.min(MOST_RETRIES, RETRIED_SYMBOLS / design.length())
            : 0);
  }

  /**
   * Returns a design by its name, at its usual rate.
   *
   * @throws BadInputException if there is no such design, or the length does not fit it
   * @since 0.2
   */
  public static Design named(String name, int n) {
    return switch (name) {
      case "paper" -> paper(n);
      case "strong" -> strong(n);
      case GAUSSIAN -> gaussian(n);
      default ->
          throw new BadInputException("the designs are paper, strong and gaussian, not '%s'", name);
    };
  }

  /**
   * Returns a design's {@link #decoder(Design)} with a schedule. Flooding converges half as fast,
   * and gets twice the iterations.
   *
   * @since 0.3
   */
  public static DecoderSettings decoder(Design design, Schedule schedule) {
    DecoderSettings usual = decoder(design);
    return usual
        .withSchedule(schedule)
        .withMaxIterations(usual.maxIterations() * (schedule == Schedule.FLOODING ? 2 : 1));
  }
}
