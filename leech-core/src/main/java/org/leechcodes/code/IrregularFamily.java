package org.leechcodes.code;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.leechcodes.BadInputException;
import org.leechcodes.Parameters;
import org.leechcodes.code.families.DegreeShares;
import org.leechcodes.code.families.EdgeGrowth;
import org.leechcodes.code.families.RowPlan;
import org.leechcodes.field.PrimeField;

/**
 * Dual-diagonal codes with any column degrees, high girth, and no codeword of low norm on a cycle.
 *
 * <p>Rows are as equal in length as they can be. A row's coefficients follow the rule of {@link
 * RegularFamily}.
 *
 * @param rate k/n, to which k is rounded
 * @param shares for each degree above 2, its share of all n columns. The rest have degree 2.
 */
public record IrregularFamily(double rate, Map<Integer, Double> shares) implements CodeFamily {
  /** The largest column degree. */
  public static final int MAX_DEGREE = 64;

  /**
   * Makes a family. A share of degree 2 is only checked.
   *
   * @throws BadInputException if a value is out of range, or the information columns cannot hold
   *     the shares
   */
  public IrregularFamily {
    if (!(rate >= 0.05 && rate <= 0.95)) {
      throw new BadInputException("the code rate must be from 0.05 to 0.95, not %s", rate);
    }
    shares.forEach(
        (degree, share) -> {
          if (degree < 2 || degree > MAX_DEGREE || !(share >= 0 && share <= 1)) {
            throw new BadInputException(
                "degrees must be from 2 to %d and shares from 0 to 1, not %d:%s",
                MAX_DEGREE, degree, share);
          }
        });
    double total = shares.values().stream().mapToDouble(Double::doubleValue).sum();
    if (shares.containsKey(2) && Math.abs(total - 1) > 0.005) {
      throw new BadInputException(
          "with degree 2 listed the shares must add up to 1, not %.4f", total);
    }
    double heavy = total - shares.getOrDefault(2, 0.0);
    if (heavy > rate + 1e-9) {
      throw new BadInputException(
          "degrees above 2 have %.4f of the columns, but only the information columns, %.4f of all, can have them",
          heavy, rate);
    }
    Map<Integer, Double> kept = new TreeMap<>(shares);
    kept.entrySet().removeIf(entry -> entry.getKey() == 2 || entry.getValue() == 0);
    shares = Collections.unmodifiableMap(kept);
  }

  static IrregularFamily of(Parameters parameters) {
    return new IrregularFamily(parameters.real("rate"), DegreeShares.read(parameters, "degrees"));
  }

  @Override
  public String name() {
    return "irregular";
  }

  @Override
  public Parameters parameters() {
    return Parameters.NONE.with("rate", rate).with("degrees", DegreeShares.write(shares));
  }

  @Override
  public int lengthStep() {
    return 1;
  }

  @Override
  public int minimumLength() {
    int tallest = shares.keySet().stream().max(Integer::compare).orElse(2);
    return (int) Math.ceil(Math.max(2 / rate, 3 * tallest / (1 - rate)));
  }

  @Override
  public double meanColumnDegree() {
    return 2
        + shares.entrySet().stream()
            .mapToDouble(entry -> (entry.getKey() - 2) * entry.getValue())
            .sum();
  }

  @Override
  public Optional<DualDiagonalCode> draw(PrimeField field, int n, long seed) {
    return grow(field, n, seed, true, RowPlan::even);
  }

  @Override
  public Optional<DualDiagonalCode> sketch(PrimeField field, int n, long seed) {
    return grow(field, n, seed, false, RowPlan::even);
  }

  /** The planner takes the number of rows, and the information columns' degrees. */
  Optional<DualDiagonalCode> grow(
      PrimeField field,
      int n,
      long seed,
      boolean careful,
      BiFunction<Integer, int[], RowPlan> planner) {
    if (n < minimumLength()) {
      return Optional.empty();
    }
    int[] degrees = new int[(int) Math.round(rate * n)];
    Arrays.fill(degrees, 2);
    int end = degrees.length;
    for (Map.Entry<Integer, Double> entry : new TreeMap<>(shares).descendingMap().entrySet()) {
      int start = Math.max(0, end - (int) Math.round(entry.getValue() * n));
      Arrays.fill(degrees, start, end, entry.getKey());
      end = start;
    }
    if (EdgeGrowth.isHopeless(n - degrees.length, degrees)) {
      return Optional.empty();
    }
    return new EdgeGrowth(
            field,
            n - degrees.length,
            degrees,
            planner.apply(n - degrees.length, degrees),
            seed,
            careful)
        .grow()
        .map(matrix -> DualDiagonalCode.of(new ParityCheckMatrix(matrix)));
  }
}
