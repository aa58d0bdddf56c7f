package org.leechcodes.code.outer;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The words v with Σ v_i·α^(ij) = 0 for j from 1 to r. With j = 0 among them, many small errors
 * would pass for one small one. The last r entries are the parity. Any e errors and f erasures with
 * 2e + f ≤ r are corrected, by the algorithms of Berlekamp, Massey and Forney. Entries are integers
 * that are less than q from zero. It belongs to one thread.
 */
public final class ReedSolomon {
  private final WideField field;
  private final int length;
  private final int redundancy;
  private final Syndromes syndromes;

  /** The {@link #weights} of the parity positions. */
  private final int[][] parityOf;

  /** What to subtract from a word's entries at some positions. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Errors(int[] positions, int[] values) {}

  /** Makes the code of a length below q. */
  public ReedSolomon(WideField field, int length, int redundancy) {
    this.field = field;
    this.length = length;
    this.redundancy = redundancy;
    syndromes = new Syndromes(field, redundancy);
    parityOf = weights(locator(parityPositions()), parityPositions());
  }

  private int[] parityPositions() {
    return IntStream.range(length - redundancy, length).toArray();
  }

  /** Writes a word's parity, from 0 to q − 1. */
  public void encode(int[] word) {
    Arrays.fill(word, length - redundancy, length, 0);
    int[] values = errorValues(parityOf, syndromes.of(word));
    for (int i = 0; i < redundancy; i++) {
      word[length - redundancy + i] = field.reduce(-values[i]);
    }
  }

  /**
   * Returns the errors that make a word a codeword, if they are few enough.
   *
   * @param erased different positions whose entries may be anything
   */
  public Optional<Errors> errors(int[] word, int[] erased) {
    int[] found = syndromes.of(word);
    if (Arrays.stream(found).allMatch(syndrome -> syndrome == 0)) {
      return Optional.of(new Errors(new int[0], new int[0]));
    }
    if (erased.length > redundancy) {
      return Optional.empty();
    }
    // Times the erasures' locator, the later syndromes are those of the errors alone.
    int[] rest = field.product(found, locator(erased), redundancy);
    int[] unknown = shortestRecurrence(Arrays.copyOfRange(rest, erased.length, redundancy));
    int count = unknown.length - 1;
    if (2 * count + erased.length > redundancy) {
      return Optional.empty();
    }
    int[] positions = IntStream.concat(Arrays.stream(erased), roots(unknown)).distinct().toArray();
    return positions.length == erased.length + count
        ? Optional.of(
            new Errors(positions, errorValues(weights(locator(positions), positions), found)))
        : Optional.empty();
  }

  /** Returns Π(1 − α^i·x) over some positions i. */
  private int[] locator(int[] positions) {
    int[] locator = {1};
    for (int position : positions) {
      int[] factor = {1, field.reduce(-field.power(field.generator, position))};
      locator = field.product(locator, factor, locator.length + 1);
    }
    return locator;
  }

  /** Berlekamp–Massey. The polynomial has one term more than the recurrence is long. */
  private int[] shortestRecurrence(int[] sequence) {
    int[] current = new int[sequence.length + 1];
    current[0] = 1;
    int[] earlier = current.clone();
    int earlierMiss = 1;
    int order = 0;
    for (int step = 0, shift = 1; step < sequence.length; step++, shift++) {
      int miss = 0;
      for (int i = 0; i <= order; i++) {
        miss = field.reduce(miss + (long) current[i] * sequence[step - i]);
      }
      if (miss == 0) {
        continue;
      }
      int[] before = current.clone();
      long factor = field.multiply(miss, field.inverse(earlierMiss));
      for (int i = shift; i < current.length; i++) {
        current[i] = field.reduce(current[i] - factor * earlier[i - shift]);
      }
      if (2 * order <= step) {
        order = step + 1 - order;
        earlier = before;
        earlierMiss = miss;
        shift = 0;
      }
    }
    return Arrays.copyOf(current, order + 1);
  }

  /** Returns the positions i for which α^−i is a root. */
  private IntStream roots(int[] polynomial) {
    IntStream.Builder roots = IntStream.builder();
    int step = field.inverse(field.generator);
    for (int i = 0, x = 1, left = polynomial.length - 1;
        i < length && left > 0;
        i++, x = field.multiply(x, step)) {
      if (field.evaluate(polynomial, x) == 0) {
        roots.add(i);
        left--;
      }
    }
    return roots.build();
  }

  /**
   * Forney's formula, as a matrix: the error at a position is the dot product of its row with the
   * first syndromes. The row is the polynomial in α^i that is α^−i there and 0 at the other
   * positions.
   */
  private int[][] weights(int[] locator, int[] positions) {
    int count = positions.length;
    int[][] weights = new int[count][count];
    for (int i = 0; i < count; i++) {
      int x = field.power(field.generator, positions[i]);
      int[] row = weights[i];
      for (int j = 0, quotient = 0; j < count; j++) {
        quotient = field.reduce((long) quotient * x + locator[j]);
        row[count - 1 - j] = quotient;
      }
      int scale = field.inverse(field.multiply(x, field.evaluate(row, x)));
      Arrays.setAll(row, j -> field.multiply(row[j], scale));
    }
    return weights;
  }

  private int[] errorValues(int[][] weights, int[] found) {
    int[] values = new int[weights.length];
    for (int i = 0; i < values.length; i++) {
      long sum = 0;
      for (int j = 0; j < values.length; j++) {
        sum += (long) weights[i][j] * found[j];
      }
      values[i] = field.reduce(sum);
    }
    return values;
  }
}
