package org.leechcodes.lattice;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.leechcodes.BadInputException;
import org.leechcodes.lattice.sphere.ReducedBasis;

/**
 * The exact nearest-point search of any integer basis, which may have fewer rows than columns. It
 * belongs to one thread, and {@link #copy} gives one for another.
 *
 * @since 0.3
 */
public final class BasisSearch {
  private final int n;
  private final List<ReducedBasis> parts;
  private final SphereQuantizer quantizer;

  BasisSearch(int n, List<ReducedBasis> parts) {
    this.n = n;
    this.parts = parts;
    quantizer = new SphereQuantizer(n, parts);
  }

  /**
   * Reduces a basis, whose vectors are the rows.
   *
   * @throws BadInputException if they are dependent or unequal in length, or past {@link
   *     IntegerLattice}'s limits
   */
  public static BasisSearch of(BigInteger[][] rows) {
    int n = rows.length == 0 ? 0 : rows[0].length;
    if (n < 1
        || n > IntegerLattice.MAX_DIMENSION
        || Arrays.stream(rows).anyMatch(row -> row.length != n)) {
      throw new BadInputException(
          "a basis's rows must have one length, from 1 to %d", IntegerLattice.MAX_DIMENSION);
    }
    return new BasisSearch(n, IntegerLattice.independent(rows).reduce().orthogonalParts());
  }

  /** Returns a search of the same lattice, with buffers of its own. */
  public BasisSearch copy() {
    return new BasisSearch(n, parts);
  }

  /** Returns the coordinates of a point. */
  public int dimension() {
    return n;
  }

  /**
   * Returns a nearest point to a target whose coordinates are given over a common positive
   * denominator.
   *
   * @throws BadInputException if the target has the wrong length, or the search is stopped
   */
  public BigInteger[] nearest(BigInteger[] numerators, BigInteger denominator) {
    if (numerators.length != n || denominator.signum() <= 0) {
      throw new BadInputException("a target has %d coordinates and a positive denominator", n);
    }
    return quantizer.nearest(numerators, denominator);
  }

  /**
   * Returns the nearest point to a target that is known only to rounding, if that cannot matter. It
   * is many times faster than the exact call, which is left for ties and for huge targets.
   *
   * @param sizes for each coordinate, a number that it is right to a few last places of: its own
   *     size, unless it came of a sum that cancelled
   * @throws BadInputException if an array has the wrong length, or the search is stopped
   */
  public Optional<BigInteger[]> nearestIfClear(double[] target, double[] sizes) {
    if (target.length != n || sizes.length != n) {
      throw new BadInputException("a target has %d coordinates, and as many sizes", n);
    }
    return quantizer.nearestIfClear(target, sizes);
  }
}
