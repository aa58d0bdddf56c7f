package org.leechcodes.io.modem.packets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * A systematic erasure code on rows of 16-bit words, in which any k rows give the k of the data.
 * Recordings depend on every constant here.
 *
 * <p>Repair row r is the sum over the data rows d of row d divided by d + r + 1,024, in the field
 * F_2[x]/(x^16 + x^12 + x^3 + x + 1), where r + 1,024 is a sum of integers. Those factors form a
 * Cauchy matrix, and every square part of such a matrix can be inverted.
 */
final class CauchyCode {
  /** The data rows must be fewer, so that no divisor is zero. */
  private static final int FIRST_REPAIR = 1024;

  private static final int ORDER = (1 << 16) - 1;
  private static final int MODULUS = 0x1100b;

  /** The powers of x, twice over. */
  private static final char[] POWERS = new char[2 * ORDER];

  private static final char[] LOGARITHMS = new char[ORDER + 1];

  static {
    for (int i = 0, power = 1; i < ORDER; i++) {
      POWERS[i] = (char) power;
      POWERS[ORDER + i] = (char) power;
      LOGARITHMS[power] = (char) i;
      power = power << 1 ^ (power >> 15) * MODULUS;
    }
  }

  private CauchyCode() {}

  private static int logFactor(int repair, int data) {
    return ORDER - LOGARITHMS[(FIRST_REPAIR + repair) ^ data];
  }

  private static void addMultiple(char[] target, char[] source, int logFactor) {
    for (int i = 0; i < source.length; i++) {
      if (source[i] != 0) {
        target[i] ^= POWERS[LOGARITHMS[source[i]] + logFactor];
      }
    }
  }

  /** Returns one repair row of some data rows, which have this many words. Any others are zero. */
  static char[] repair(Map<Integer, char[]> data, int index, int words) {
    char[] sum = new char[words];
    data.forEach((own, row) -> addMultiple(sum, row, logFactor(index, own)));
    return sum;
  }

  /** Returns the missing data rows, from all the others and at least as many repair rows. */
  static List<char[]> rebuild(
      Map<Integer, char[]> data, List<Integer> missing, Map<Integer, char[]> repairs) {
    int words = repairs.values().iterator().next().length;
    // An equation is a sum of the missing rows, followed by their factors in it.
    List<char[]> equations = new ArrayList<>();
    for (Map.Entry<Integer, char[]> repair :
        repairs.entrySet().stream().limit(missing.size()).toList()) {
      char[] equation = Arrays.copyOf(repair(data, repair.getKey(), words), words + missing.size());
      addMultiple(equation, repair.getValue(), 0);
      for (int i = 0; i < missing.size(); i++) {
        equation[words + i] = POWERS[logFactor(repair.getKey(), missing.get(i))];
      }
      equations.add(equation);
    }
    // Every leading minor is a Cauchy determinant, so no pivot is zero.
    for (int i = 0; i < missing.size(); i++) {
      char[] pivot = new char[words + missing.size()];
      addMultiple(pivot, equations.get(i), ORDER - LOGARITHMS[equations.get(i)[words + i]]);
      for (char[] equation : equations) {
        if (equation[words + i] != 0) {
          addMultiple(equation, pivot, LOGARITHMS[equation[words + i]]);
        }
      }
      equations.set(i, pivot);
    }
    return equations.stream().map(equation -> Arrays.copyOf(equation, words)).toList();
  }
}
