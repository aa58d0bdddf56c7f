package org.leechcodes.code;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.leechcodes.BadInputException;
import org.leechcodes.Parameters;
import org.leechcodes.code.RowTypeFamily.RowType;
import org.leechcodes.code.families.Extension;
import org.leechcodes.field.PrimeField;

/**
 * Codes for low rates: a dual-diagonal <em>core</em> with designed coefficients, and an
 * <em>extension</em> of rows that each have a column of degree 1, as in 5G. Such a column is sent
 * as one more look at a sum of a few core symbols. At a low SNR that starts the decoding far better
 * than a longer chain does.
 *
 * @param columns the rate of the whole code, and the shares of all its columns that have each
 *     degree within the core
 * @param rows the types of the core's rows, as in a {@link RowTypeFamily}
 * @param extension the types of the added rows, with their entries in the core's light and heavy
 *     columns. A share is one of all columns.
 * @param pattern the coefficients of each row up to random signs, repeated as need be: first for
 *     its parity columns, then for its light and its heavy ones. Only their ratios matter. They
 *     decide whether the values that one symbol's sample confuses are told apart by its
 *     neighbours'.
 * @since 0.3
 */
public record ExtendedFamily(
    IrregularFamily columns, List<RowType> rows, List<RowType> extension, List<Integer> pattern)
    implements CodeFamily {
  /** The family's name. */
  public static final String NAME = "extended";

  private static final double HIGHEST_CORE_RATE = 0.9;

  /**
   * Copies the lists.
   *
   * @throws BadInputException if the extension leaves no room for the core, or the row types do not
   *     fit that
   */
  public ExtendedFamily {
    rows = RowTypeFamily.checked(rows);
    extension = RowTypeFamily.checked(extension);
    pattern = List.copyOf(pattern);
    if (pattern.isEmpty() || pattern.stream().anyMatch(value -> value < 1)) {
      throw new BadInputException(
          "{pattern} must be one or more positive numbers, not %s", pattern);
    }
    double room = 1 - columns.rate() / HIGHEST_CORE_RATE;
    if (!extension.isEmpty() && share(extension) > room) {
      throw new BadInputException(
          "{extension} takes %.3f of the columns, and a code of rate %.3f has room for %.3f",
          share(extension), columns.rate(), Math.max(0, Math.floor(1000 * room) / 1000));
    }
    new RowTypeFamily(scaled(columns, 1 / (1 - share(extension))), rows);
  }

  static ExtendedFamily of(Parameters parameters) {
    Parameters all =
        Parameters.NONE
            .with("rows", "even")
            .with("extension", "none")
            .with("pattern", "1,2,3")
            .with(parameters);
    return new ExtendedFamily(
        IrregularFamily.of(all),
        RowTypeFamily.parse(all, "rows", "even"),
        RowTypeFamily.parse(all, "extension", "none"),
        Arrays.stream(all.integers("pattern")).boxed().toList());
  }

  private static double share(List<RowType> types) {
    double share = 0;
    for (RowType type : types) {
      share += type.share();
    }
    return share;
  }

  private static IrregularFamily scaled(IrregularFamily columns, double factor) {
    Map<Integer, Double> shares = new TreeMap<>(columns.shares());
    shares.replaceAll((degree, share) -> share * factor);
    return new IrregularFamily(columns.rate() * factor, shares);
  }

  /** Returns the core as a family of its own, whose shares are of its own columns. */
  public RowTypeFamily core() {
    return new RowTypeFamily(scaled(columns, 1 / (1 - share(extension))), rows);
  }

  /**
   * Returns this family with the degrees and row types of another core of the same rate. The shares
   * are rounded to four places.
   *
   * @throws BadInputException if the core is not of an irregular or a row-types family
   */
  public ExtendedFamily withCore(CodeFamily other) {
    RowTypeFamily core =
        RowTypeFamily.of(Parameters.NONE.with("rows", "even").with(other.parameters()));
    Map<Integer, Double> shares = new TreeMap<>(core.columns().shares());
    shares.replaceAll((degree, share) -> Math.round(1e4 * share * (1 - share(extension))) / 1e4);
    return new ExtendedFamily(
        new IrregularFamily(columns.rate(), shares), core.types(), extension, pattern);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Parameters parameters() {
    return columns
        .parameters()
        .with("rows", RowTypeFamily.format(rows, "even"))
        .with("extension", RowTypeFamily.format(extension, "none"))
        .with("pattern", pattern.stream().map(String::valueOf).collect(Collectors.joining(",")));
  }

  @Override
  public int lengthStep() {
    return 1;
  }

  @Override
  public int minimumLength() {
    return (int) Math.ceil((core().minimumLength() + 1) / (1 - share(extension)));
  }

  @Override
  public double rate() {
    return columns.rate();
  }

  @Override
  public double meanColumnDegree() {
    return columns.meanColumnDegree()
        + extension.stream()
            .mapToDouble(type -> (type.light() + type.heavy() - 1) * type.share())
            .sum();
  }

  /** Returns nothing if there is an extension: see {@link #code}. */
  @Override
  public Optional<DualDiagonalCode> draw(PrimeField field, int n, long seed) {
    return extension.isEmpty()
        ? grow(field, n, seed, true).map(DualDiagonalCode::of)
        : Optional.empty();
  }

  @Override
  public Optional<LinearCode> code(PrimeField field, int n, long seed) {
    return grow(field, n, seed, true).map(matrix -> LinearCodes.of(matrix, MessagePlacement.FIRST));
  }

  @Override
  public Optional<ParityCheckMatrix> sketchMatrix(PrimeField field, int n, long seed) {
    return grow(field, n, seed, false);
  }

  private Optional<ParityCheckMatrix> grow(PrimeField field, int n, long seed, boolean careful) {
    int[] reduced = pattern.stream().mapToInt(value -> value % field.order()).toArray();
    if (Arrays.stream(reduced).anyMatch(value -> value == 0)) {
      throw new BadInputException(
          "no coefficient of the {pattern} %s may be a multiple of p = %d", pattern, field.order());
    }
    if (n < minimumLength()) {
      return Optional.empty();
    }
    int added = (int) (share(extension) * n);
    // Scaled to the rounded length, the core has exactly the whole code's information symbols.
    return scaled(columns, (double) n / (n - added))
        .grow(
            field,
            n - added,
            seed,
            careful,
            (checks, degrees) -> core().plan(checks, degrees, seed).withPattern(reduced))
        .map(
            core ->
                new ParityCheckMatrix(
                    Extension.apply(
                        core.parityChecks().sparse,
                        added,
                        RowTypeFamily.planned(extension),
                        reduced,
                        seed)));
  }
}
