package org.leechcodes.code;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.leechcodes.BadInputException;
import org.leechcodes.Parameters;
import org.leechcodes.code.families.RowPlan;
import org.leechcodes.field.PrimeField;

/**
 * Irregular dual-diagonal codes whose rows are designed too.
 *
 * <p>Besides its two entries of the chain, a row has <em>light</em> entries, in columns of degree
 * 2, and <em>heavy</em> ones, in the others. A heavy column that sits in short rows becomes
 * reliable early, and then helps all its other rows. The rows that no type claims share the
 * remaining entries as those of an {@link IrregularFamily} do. Below 5,000 columns, the lightest
 * codewords are then removed.
 *
 * @param columns the rate and the column degrees
 * @param types the rows that are set apart
 * @since 0.2
 */
public record RowTypeFamily(IrregularFamily columns, List<RowType> types) implements CodeFamily {
  private static final Pattern TYPE =
      Pattern.compile("([0-9]{1,2})\\+([0-9]{1,2})[:=]([0-9]*\\.?[0-9]+)");

  /**
   * One type of row.
   *
   * @param light its entries in information columns of degree 2
   * @param heavy its entries in heavier columns
   * @param share its share of all rows
   */
  public record RowType(int light, int heavy, double share) {
    @Override
    public String toString() {
      return light + "+" + heavy + ":" + BigDecimal.valueOf(share).toPlainString();
    }
  }

  /**
   * Copies the list, without the types that have no share.
   *
   * @throws BadInputException if the types need more rows or entries than there are
   */
  public RowTypeFamily {
    types = checked(types);
    if (!fits(columns, types)) {
      throw new BadInputException(
          "the row types %s need more rows or entries than these degrees leave; lower their shares",
          types);
    }
  }

  static List<RowType> checked(List<RowType> types) {
    if (types.stream()
        .anyMatch(
            type ->
                Math.min(type.light, type.heavy) < 0
                    || type.light + type.heavy < 1
                    || !(type.share >= 0))) {
      throw new BadInputException(
          "a row type needs at least one entry, and a share from 0 to 1, unlike %s", types);
    }
    return types.stream().filter(type -> type.share > 0).toList();
  }

  /** Returns whether some row types leave the other rows at least one entry each, and no debt. */
  public static boolean fits(IrregularFamily columns, List<RowType> types) {
    double rows = 1 - columns.rate();
    double heavy =
        columns.shares().entrySet().stream()
                .mapToDouble(entry -> entry.getKey() * entry.getValue())
                .sum()
            / rows;
    double light =
        2
            * (columns.rate()
                - columns.shares().values().stream().mapToDouble(Double::doubleValue).sum())
            / rows;
    double others = 1;
    for (RowType type : types) {
      light -= type.light * type.share;
      heavy -= type.heavy * type.share;
      others -= type.share;
    }
    return types.isEmpty()
        || (others >= 0.05 && Math.min(light, heavy) > -1e-9 && light + heavy >= others);
  }

  static RowTypeFamily of(Parameters parameters) {
    return new RowTypeFamily(IrregularFamily.of(parameters), parse(parameters, "rows", "even"));
  }

  /** Reads a parameter that lists types, or has a word for none. */
  static List<RowType> parse(Parameters parameters, String key, String none) {
    List<RowType> types = new ArrayList<>();
    for (String item :
        parameters.text(key).equals(none) ? new String[0] : parameters.text(key).split(",", -1)) {
      Matcher match = TYPE.matcher(item.strip());
      if (!match.matches()) {
        throw new BadInputException(
            "%s: '%s' is not LIGHT+HEAVY:SHARE, such as 0+1:0.1", key, item);
      }
      types.add(
          new RowType(
              Integer.parseInt(match.group(1)),
              Integer.parseInt(match.group(2)),
              Double.parseDouble(match.group(3))));
    }
    return types;
  }

  static String format(List<RowType> types, String none) {
    return types.isEmpty()
        ? none
        : types.stream().map(RowType::toString).collect(Collectors.joining(","));
  }

  @Override
  public String name() {
    return "row-types";
  }

  @Override
  public Parameters parameters() {
    return columns.parameters().with("rows", format(types, "even"));
  }

  @Override
  public int lengthStep() {
    return 1;
  }

  @Override
  public int minimumLength() {
    return columns.minimumLength();
  }

  @Override
  public double rate() {
    return columns.rate();
  }

  @Override
  public double meanColumnDegree() {
    return columns.meanColumnDegree();
  }

  @Override
  public Optional<DualDiagonalCode> draw(PrimeField field, int n, long seed) {
    return columns.grow(field, n, seed, true, (rows, degrees) -> plan(rows, degrees, seed));
  }

  @Override
  public Optional<DualDiagonalCode> sketch(PrimeField field, int n, long seed) {
    return columns.grow(field, n, seed, false, (rows, degrees) -> plan(rows, degrees, seed));
  }

  RowPlan plan(int rows, int[] degrees, long seed) {
    return RowPlan.typed(rows, degrees, planned(types), seed);
  }

  static List<RowPlan.Type> planned(List<RowType> types) {
    return types.stream()
        .map(type -> new RowPlan.Type(type.light, type.heavy, type.share))
        .toList();
  }
}
