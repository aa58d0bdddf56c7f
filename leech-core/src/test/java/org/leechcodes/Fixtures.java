package org.leechcodes;

import java.io.BufferedReader;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.leechcodes.code.DualDiagonalCode;
import org.leechcodes.code.LinearCode;
import org.leechcodes.code.RegularFamily;
import org.leechcodes.field.PrimeField;
import org.leechcodes.lattice.TriangularBasis;

/** Reference files and small helpers for tests. */
public final class Fixtures {
  private Fixtures() {}

  /** Reads a file of testdata/reference as rows of numbers. */
  public static double[][] rows(String name) {
    InputStream in = Fixtures.class.getResourceAsStream("/reference/" + name);
    return new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8))
        .lines()
        .map(
            line ->
                Arrays.stream(line.trim().split(" +")).mapToDouble(Double::parseDouble).toArray())
        .toArray(double[][]::new);
  }

  /** Rounds numbers that are integers. */
  public static int[] ints(double[] values) {
    return Arrays.stream(values).mapToInt(value -> (int) value).toArray();
  }

  /** Returns the squared distance from a target to a point. */
  public static double distance(double[] target, long[] point) {
    return IntStream.range(0, target.length)
        .mapToDouble(i -> Math.pow(target[i] - point[i], 2))
        .sum();
  }

  /** Returns a squared norm. */
  public static long norm(int[] vector) {
    return Arrays.stream(vector).mapToLong(x -> (long) x * x).sum();
  }

  /** Tests membership by back-substitution in big integers, without the code under test. */
  public static boolean contains(TriangularBasis basis, long[] point) {
    BigInteger[] rest =
        Arrays.stream(point).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
    for (int i = rest.length - 1; i >= 0; i--) {
      int[] row = basis.row(i);
      BigInteger[] division = rest[i].divideAndRemainder(BigInteger.valueOf(row[i]));
      if (division[1].signum() != 0) {
        return false;
      }
      for (int j = 0; j < i; j++) {
        rest[j] = rest[j].subtract(division[0].multiply(BigInteger.valueOf(row[j])));
      }
    }
    return true;
  }

  /** Steps digits through all their values, and returns false after the last. */
  public static boolean increment(int[] digits, IntUnaryOperator radix) {
    for (int i = 0; i < digits.length; i++) {
      if (++digits[i] < radix.applyAsInt(i)) {
        return true;
      }
      digits[i] = 0;
    }
    return false;
  }

  /** Draws the first code of a regular family from a length up. */
  public static LinearCode regular(int p, int dc, int dr, int atLeast, int multipleOf, long seed) {
    RegularFamily family = new RegularFamily(dc, dr);
    int step = family.lengthStep() * multipleOf;
    for (int n = (Math.max(atLeast, 2 * family.minimumLength()) + step - 1) / step * step;
        ;
        n += step) {
      Optional<DualDiagonalCode> code = family.draw(PrimeField.of(p), n, seed);
      if (code.isPresent()) {
        return code.get();
      }
    }
  }
}
