package org.leechcodes.design;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
import org.leechcodes.code.IrregularFamily;
import org.leechcodes.code.RegularFamily;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.field.PrimeField;
import org.leechcodes.lattice.ShapingLattices;
import org.leechcodes.lattice.TrellisLattice;

/** The named designs. What a name, its parameters and a seed give never changes. */
public final class Presets {
  /** The rates of {@link #strong(int, double)}, in bits a dimension, to one decimal. */
  public static final List<Double> STRONG_RATES = List.of(2.2, 2.7, 3.2, 3.7, 4.2, 4.7, 5.2, 5.7);

  private static final int SHORTEST_STRONG = 500;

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
   */
  public static Design strong(int n) {
    return strong(n, 2.7);
  }

  /**
   * Returns the strong design at one of {@link #STRONG_RATES}. All rates share one code: the binary
   * trellis adds half a bit, the one over Z₄ a whole bit, and each doubling of α one more.
   *
   * @param rate within 0.1 of one of the rates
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
                        "the strong design's rates are %s, not %s", STRONG_RATES, rate));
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
}
