package org.leechcodes.io;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.leechcodes.BadInputException;
import org.leechcodes.lattice.IntegerLattice;

/** Reads lattice bases: plain rows, CSV, or the brackets of fplll. Rows are basis vectors. */
public final class BasisFiles {
  private BasisFiles() {}

  /** Reads a square, full-rank integer basis. */
  public static IntegerLattice read(RowReader in, String latticeName) {
    List<BigInteger[]> rows = new ArrayList<>();
    List<Long> lines = new ArrayList<>();
    while (in.nextRow()) {
      BigInteger[] row = readRow(in);
      int n = rows.isEmpty() ? row.length : rows.get(0).length;
      if (row.length != n) {
        throw in.error("the row has %d entries, and the first has %d", row.length, n);
      }
      if (rows.size() == n) {
        throw in.error("the basis is not square: it has more than %d rows of %1$d entries", n);
      }
      rows.add(row);
      lines.add(in.line());
    }
    if (rows.isEmpty()) {
      throw new BadInputException("%s has no basis in it", in.name());
    }
    if (rows.size() < rows.get(0).length) {
      throw in.error(
          "the basis is not square: it ends after %d rows of %d entries",
          rows.size(), rows.get(0).length);
    }
    BigInteger[][] basis = rows.toArray(BigInteger[][]::new);
    int dependent = IntegerLattice.firstDependentRow(basis);
    if (dependent >= 0) {
      throw in.errorAt(
          lines.get(dependent),
          "the basis is singular: row %d depends on those before it",
          dependent + 1);
    }
    return IntegerLattice.of(latticeName, basis);
  }

  private static BigInteger[] readRow(RowReader in) {
    List<BigInteger> row = new ArrayList<>();
    while (in.hasValue()) {
      BigInteger entry = in.bigInteger();
      row.add(entry);
      if (row.size() > IntegerLattice.MAX_DIMENSION) {
        throw in.error(
            "the row has more than %d entries, the largest dimension",
            IntegerLattice.MAX_DIMENSION);
      }
      if (entry.bitLength() > IntegerLattice.MAX_ENTRY_BITS) {
        throw in.error("value %d has more than %d bits", row.size(), IntegerLattice.MAX_ENTRY_BITS);
      }
    }
    return row.toArray(BigInteger[]::new);
  }
}
