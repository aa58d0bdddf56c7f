package org.leechcodes.design;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.leechcodes.code.ExtendedFamily;
import org.leechcodes.code.IrregularFamily;
import org.leechcodes.code.RowTypeFamily.RowType;
import org.leechcodes.constellation.BitMapping;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.field.PrimeField;

/**
 * The gaussian design below 2.3 bits. Every number here is part of what a rate and a length give.
 *
 * <p>Each range of rates has the least prime whose levels lose little there, since a check costs
 * p². Its recipes were found by simulation at n = 10,000. They lie close to the stability
 * condition, and leave the wrong codewords that come of that to the checksum. A rate between two
 * recipes takes a linear blend of them.
 */
final class LowRates {
  private static final List<Range> RANGES =
      List.of(
          new Range(
              5,
              5,
              List.of(1, 2),
              List.of(
                  new Recipe(0.25, 0.84, 3, 0.88, 0, 0, 0, 0.67, 2.04, 0.5),
                  new Recipe(0.5, 0.83, 3, 0.68, 0, 0, 0, 0.48, 2.15, 0.75))),
          new Range(
              7,
              4,
              List.of(1, 2, 3),
              List.of(
                  new Recipe(0.5, 0.84, 3, 0.65, 0, 0, 0, 0.535, 2.04, 0.7),
                  new Recipe(1, 0.835, 3, 0.491, 0.028, 0.036, 0, 0.2, 2.74, 0.62),
                  new Recipe(1.2, 0.83, 3.1, 0.43, 0, 0.04, 0, 0.18, 3.18, 0.66))),
          new Range(
              13,
              3,
              List.of(1, 3, 5, 2, 4, 6),
              List.of(
                  new Recipe(1.2, 0.89, 7.2, 0.21, 0, 0.057, 0.13, 0, 0, 0),
                  new Recipe(1.5, 0.89, 9, 0.15, 0, 0.057, 0.14, 0, 0, 0),
                  new Recipe(1.8, 0.885, 9.85, 0.13, 0, 0.051, 0.08, 0, 0, 0),
                  new Recipe(2.05, 0.872, 10, 0.1205, 0, 0.045, 0.04, 0, 0, 0))),
          new Range(
              17,
              3,
              List.of(1, 4, 6, 2, 8, 3, 5, 7),
              List.of(
                  new Recipe(2.05, 0.901, 10, 0.12, 0, 0.057, 0, 0, 0, 0),
                  new Recipe(2.3, 0.908, 10, 0.11, 0, 0.04, 0, 0, 0, 0))));

  /** Shorter codes have no room for heavy columns, and their waterfalls would be too wide. */
  private static final int SHORT = 500;

  private static final int MEDIUM = 5000;
  private static final int MEDIUM_CHECKSUM = 2;
  private static final int SHORT_DEGREE = 3;
  private static final int MEDIUM_DEGREE = 6;
  private static final int HEAVIEST_DEGREE = 8;

  /** A long frame's checksum has about 11 bits. */
  private record Range(int p, int checksum, List<Integer> pattern, List<Recipe> recipes) {}

  /**
   * A design at one rate. Where a degree or a count is not whole, its two neighbours are mixed.
   *
   * @param degree that of the heavy columns, within the core
   * @param heavy their share of the information columns
   * @param heaviest a further share of them with degree 8, which lowers the floor
   * @param pairs the share of the core's rows that have the type 0+2
   * @param mixed the share that have the type 1+1
   * @param extension the share of all columns that have degree 1
   * @param entries those of such a column's row in the core's columns
   * @param light how many of them are in light columns
   */
  private record Recipe(
      double rate,
      double bend,
      double degree,
      double heavy,
      double heaviest,
      double pairs,
      double mixed,
      double extension,
      double entries,
      double light) {}

  private LowRates() {}

  static Design design(int n, double rate) {
    Range range =
        RANGES.stream()
            .filter(own -> rate < own.recipes.get(own.recipes.size() - 1).rate)
            .findFirst()
            .orElseThrow();
    Recipe recipe = blend(range.recipes, rate);
    int bits =
        BigDecimal.valueOf(rate)
            .multiply(BigDecimal.valueOf(n))
            .setScale(0, RoundingMode.CEILING)
            .intValueExact();
    int checksum = n < SHORT ? 0 : n < MEDIUM ? MEDIUM_CHECKSUM : range.checksum;
    double codeRate = (double) (BitMapping.symbolsFor(range.p, bits) + checksum) / n;
    boolean plain = n < SHORT && recipe.extension == 0;
    int most = n < SHORT ? SHORT_DEGREE : n < MEDIUM ? MEDIUM_DEGREE : Integer.MAX_VALUE;
    double degree = Math.min(recipe.degree, most);
    Map<Integer, Double> shares = new TreeMap<>();
    shares.put((int) degree, codeRate * recipe.heavy * (1 - degree % 1));
    shares.put((int) degree + 1, codeRate * recipe.heavy * (degree % 1));
    shares.merge(Math.min(HEAVIEST_DEGREE, most), codeRate * recipe.heaviest, Double::sum);
    shares.replaceAll((own, share) -> round(share));
    ExtendedFamily family =
        new ExtendedFamily(
            new IrregularFamily(codeRate, shares),
            plain
                ? List.of()
                : List.of(new RowType(0, 2, recipe.pairs), new RowType(1, 1, recipe.mixed)),
            extension(recipe),
            range.pattern);
    return Design.of(
        n, PrimeField.of(range.p), family, new Shaping.Geometric(recipe.bend, List.of(), checksum));
  }

  private static Recipe blend(List<Recipe> recipes, double rate) {
    int above = 1;
    while (recipes.get(above).rate < rate) {
      above++;
    }
    Recipe low = recipes.get(above - 1);
    Recipe high = recipes.get(above);
    double weight = (rate - low.rate) / (high.rate - low.rate);
    ToDoubleFunction<ToDoubleFunction<Recipe>> mix =
        part ->
            round(
                part.applyAsDouble(low)
                    + weight * (part.applyAsDouble(high) - part.applyAsDouble(low)));
    return new Recipe(
        rate,
        mix.applyAsDouble(Recipe::bend),
        mix.applyAsDouble(Recipe::degree),
        mix.applyAsDouble(Recipe::heavy),
        mix.applyAsDouble(Recipe::heaviest),
        mix.applyAsDouble(Recipe::pairs),
        mix.applyAsDouble(Recipe::mixed),
        mix.applyAsDouble(Recipe::extension),
        mix.applyAsDouble(Recipe::entries),
        mix.applyAsDouble(Recipe::light));
  }

  /** The rows that have an entry more are the first to have a light one more. */
  private static List<RowType> extension(Recipe recipe) {
    List<RowType> types = new ArrayList<>();
    double from = 0;
    for (double to : new TreeSet<>(List.of(recipe.entries % 1, recipe.light % 1, 1.0))) {
      int entries = (int) recipe.entries + (to <= recipe.entries % 1 ? 1 : 0);
      int light = (int) recipe.light + (to <= recipe.light % 1 ? 1 : 0);
      if (recipe.extension > 0) {
        types.add(new RowType(light, entries - light, round(recipe.extension * (to - from))));
      }
      from = to;
    }
    return types;
  }

  private static double round(double value) {
    return Math.round(1e4 * value) / 1e4;
  }
}
