package org.leechcodes.design;

import org.leechcodes.code.RegularFamily;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.field.PrimeField;
import org.leechcodes.lattice.ShapingLattices;

/** The named designs. */
public final class Presets {
  private Presets() {}

  /**
   * Returns the design of di Pietro and Boutros, "Leech Constellations of Construction-A Lattices"
   * (IEEE Trans. Commun., 2017): p = 13, d_c = 2, d_r = 1 and Leech shaping with α = 1. It carries
   * 2.7335 bits a dimension.
   *
   * @param n a multiple of 24, or of 3 if the shaping is then removed
   */
  public static Design paper(int n) {
    return Design.of(
            n, PrimeField.of(13), new RegularFamily(2, 1), Shaping.by(ShapingLattices.leech()))
        .withName("paper");
  }
}
