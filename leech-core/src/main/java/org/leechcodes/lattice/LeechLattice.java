package org.leechcodes.lattice;

import java.util.Arrays;
import org.leechcodes.Parameters;
import org.leechcodes.lattice.kernel.QuantizerKernels;

/**
 * The Leech lattice, with the generator of Conway and Sloane's "Sphere Packings, Lattices and
 * Groups". Its copies, times α, are the T of the paper's equation 10.
 */
final class LeechLattice implements ShapingLattice {
  static final int DIMENSION = 24;

  /** Golay words, with bit i for coordinate i. Twice each is the row that ends at its top bit. */
  private static final int[] OCTADS = {
    0x0000ff, 0x000f0f, 0x003333, 0x005555, 0x009999, 0x030395, 0x050539, 0x090953, 0x11111e,
    0x333300, 0x555500
  };

  static final LeechLattice INSTANCE = new LeechLattice();

  private final TriangularBasis basis;

  private LeechLattice() {
    int[][] rows = new int[DIMENSION][DIMENSION];
    for (int i = 0; i < DIMENSION; i++) {
      rows[i][0] += 4;
      rows[i][i] += 4;
    }
    for (int octad : OCTADS) {
      Arrays.setAll(rows[31 - Integer.numberOfLeadingZeros(octad)], i -> 2 * (octad >> i & 1));
    }
    Arrays.setAll(rows[DIMENSION - 1], i -> i == 0 ? -3 : 1);
    basis = TriangularBasis.of(rows);
  }

  @Override
  public String name() {
    return "leech";
  }

  @Override
  public Parameters parameters() {
    return Parameters.NONE;
  }

  @Override
  public TriangularBasis basis() {
    return basis;
  }

  @Override
  public Quantizer newQuantizer() {
    return new LeechQuantizer(QuantizerKernels.best());
  }
}
