package org.leechcodes.code;

import java.math.BigInteger;
import java.util.Optional;
import org.leechcodes.BadInputException;
import org.leechcodes.Parameters;
import org.leechcodes.code.families.CoefficientRule;
import org.leechcodes.code.families.PermutationStack;
import org.leechcodes.code.families.StableRandom;
import org.leechcodes.field.PrimeField;

/**
 * The dual-diagonal codes of the paper's sections V and VI (equations 11 and 12), of rate d_r/(d_r
 * + d_c).
 *
 * <p>L is d_c random permutations of the k information columns, written one after the other into
 * rows of d_r entries. For d_r = 1 that is a stack of permutation matrices. H has no 4-cycle. In
 * each row as few coefficients as possible are equal or opposite modulo p.
 *
 * @param columnDegree d_c, the nonzeros in each column of L
 * @param rowDegree d_r, the nonzeros in each row of L
 */
public record RegularFamily(int columnDegree, int rowDegree) implements CodeFamily {
  private static final int MAX_DEGREE = 64;

  /**
   * Makes a family.
   *
   * @throws BadInputException if a degree is outside 1 to 64
   */
  public RegularFamily {
    if (Math.min(columnDegree, rowDegree) < 1 || Math.max(columnDegree, rowDegree) > MAX_DEGREE) {
      throw new BadInputException(
          "d_c and d_r must be from 1 to %d, not %d and %d", MAX_DEGREE, columnDegree, rowDegree);
    }
  }

  static RegularFamily of(Parameters parameters) {
    return new RegularFamily(parameters.integer("dc"), parameters.integer("dr"));
  }

  @Override
  public String name() {
    return "regular";
  }

  @Override
  public Parameters parameters() {
    return Parameters.NONE.with("dc", columnDegree).with("dr", rowDegree);
  }

  @Override
  public int lengthStep() {
    int common = BigInteger.valueOf(columnDegree).gcd(BigInteger.valueOf(rowDegree)).intValue();
    return (columnDegree + rowDegree) / common;
  }

  @Override
  public int minimumLength() {
    // The rows of one column share no other column, and no two of them are adjacent.
    int byColumns = (columnDegree * (rowDegree - 1) + 1) * (columnDegree + rowDegree) / rowDegree;
    int rows = Math.max(2 * columnDegree, rowDegree * (columnDegree - 1) + 1);
    return Math.max(byColumns, rows * (columnDegree + rowDegree) / columnDegree);
  }

  @Override
  public double rate() {
    return (double) rowDegree / (columnDegree + rowDegree);
  }

  @Override
  public double meanColumnDegree() {
    return columnDegree * (rowDegree + 2.0) / (columnDegree + rowDegree);
  }

  @Override
  public Optional<DualDiagonalCode> draw(PrimeField field, int n, long seed) {
    if (n < 1 || n % lengthStep() != 0) {
      throw new BadInputException("n = %d is not a positive multiple of %d", n, lengthStep());
    }
    int k = (int) ((long) n * rowDegree / (rowDegree + columnDegree));
    StableRandom random = new StableRandom(seed);
    PermutationStack stack = new PermutationStack(k, columnDegree, rowDegree, random);
    if (n < minimumLength() || !stack.removeFourCycles()) {
      return Optional.empty();
    }
    CoefficientRule rule = new CoefficientRule(field, random);
    ParityCheckMatrix.Builder matrix = ParityCheckMatrix.builder(field, n);
    int[] values = new int[rowDegree + 2];
    for (int row = 0; row < n - k; row++) {
      rule.draw(values, rowDegree + (row == 0 ? 1 : 2));
      for (int index = 0; index < rowDegree; index++) {
        matrix.add(stack.column(row, index), values[index]);
      }
      if (row > 0) {
        matrix.add(k + row - 1, values[rowDegree + 1]);
      }
      matrix.add(k + row, values[rowDegree]).endRow();
    }
    return Optional.of(DualDiagonalCode.of(matrix.build()));
  }
}
