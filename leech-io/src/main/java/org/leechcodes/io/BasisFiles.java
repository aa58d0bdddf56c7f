package org.leechcodes.io;

import org.leechcodes.BadInputException;
import org.leechcodes.lattice.IntegerLattice;

/**
 * Reads integer lattices, in any layout of {@link RowReader}. Rows are basis vectors. {@link
 * LatticeFile} reads fractions and Gram matrices too.
 *
 * @deprecated Use {@link LatticeFile}, which reads more forms.
 */
@Deprecated(since = "0.3")
public final class BasisFiles {
  private BasisFiles() {}

  /**
   * Reads a full-rank integer basis, or a generating set.
   *
   * @throws BadInputException if the file holds anything else
   */
  public static IntegerLattice read(RowReader in, String latticeName) {
    return in.located(LatticeFile.read(in, latticeName, false)::integral);
  }
}
