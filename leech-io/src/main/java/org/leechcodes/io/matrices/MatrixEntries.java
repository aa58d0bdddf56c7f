package org.leechcodes.io.matrices;

import java.util.BitSet;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.field.PrimeField;
import org.leechcodes.io.text.IntList;

/** The nonzero entries of a matrix in any order, from a file that may leave its prime open. */
public final class MatrixEntries {
  private final String name;

  /** The row, column, value and line of each entry. */
  private final IntList entries = new IntList();

  private int rows;
  private int columns;
  private OptionalInt statedPrime = OptionalInt.empty();

  /** The columns that the file's standard does not send. */
  public final BitSet punctured = new BitSet();

  public MatrixEntries(String name) {
    this.name = name;
  }

  /** Sets the sizes, and refuses those that no matrix may have. */
  public MatrixEntries sized(long rowCount, long columnCount) {
    if (Math.min(rowCount, columnCount) < 1
        || Math.max(rowCount, columnCount) > ParityCheckMatrix.MAX_LENGTH) {
      throw new BadInputException(
          "the header claims %d columns and %d rows; each must be from 1 to %d",
          columnCount, rowCount, ParityCheckMatrix.MAX_LENGTH);
    }
    rows = (int) rowCount;
    columns = (int) columnCount;
    return this;
  }

  /** Records the prime that the file itself names. */
  public void statePrime(int p) {
    statedPrime = OptionalInt.of(p);
  }

  /** Adds an entry unless it is zero. The line is 0 in a binary file. */
  public void add(int row, int column, int value, long line) {
    if (value != 0) {
      entries.add(row);
      entries.add(column);
      entries.add(value);
      entries.add((int) line);
    }
  }

  /** Returns the matrix over the file's own prime, or else the caller's, or else 2. */
  public ParityCheckMatrix matrix(OptionalInt expected) {
    OptionalInt prime = statedPrime.isPresent() ? statedPrime : expected;
    int p = prime.orElse(2);
    PrimeField field = PrimeField.of(p);
    for (int at = 0; at < entries.size(); at += 4) {
      int value = entries.get(at + 2);
      if (prime.isEmpty() && value != 1) {
        throw new BadInputException(
                "the entry %d is not binary, and the file names no prime", value)
            .mendedBy("prime")
            .at(place(at));
      }
      if (value <= -p || value >= p) {
        throw new BadInputException("the entry %d is not an element of F_%d", value, p)
            .at(place(at));
      }
    }
    return build(field, field::reduce);
  }

  /** Returns where the entries are, as a binary matrix. */
  public ParityCheckMatrix graph() {
    return build(PrimeField.of(2), value -> 1);
  }

  private ParityCheckMatrix build(PrimeField field, IntUnaryOperator element) {
    long[] order =
        IntStream.range(0, entries.size() / 4)
            .mapToLong(i -> (long) entries.get(4 * i) << 32 | 4L * i)
            .sorted()
            .toArray();
    ParityCheckMatrix.Builder matrix = ParityCheckMatrix.builder(field, columns);
    for (int row = 0, next = 0; row < rows; row++) {
      for (; next < order.length && order[next] >> 32 == row; next++) {
        int at = (int) order[next];
        try {
          matrix.add(entries.get(at + 1), element.applyAsInt(entries.get(at + 2)));
        } catch (BadInputException repeated) {
          throw repeated.at(place(at));
        }
      }
      matrix.endRow();
    }
    try {
      return matrix.build();
    } catch (BadInputException crowded) {
      throw crowded.at(name);
    }
  }

  private String place(int at) {
    return entries.get(at + 3) > 0
        ? name + ", line " + entries.get(at + 3)
        : name + ", row " + (entries.get(at) + 1) + ", column " + (entries.get(at + 1) + 1);
  }
}
