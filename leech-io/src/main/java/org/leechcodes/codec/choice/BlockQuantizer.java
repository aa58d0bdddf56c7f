package org.leechcodes.codec.choice;

import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.leechcodes.lattice.RootLattice;
import org.leechcodes.lattice.ShapingLattice;

/**
 * A built-in lattice of either kind, as the fronts quantize with it.
 *
 * @param searches gives each thread a search, which writes a nearest point's numerators
 */
public record BlockQuantizer(
    int dimension, int denominator, Supplier<BiConsumer<double[], long[]>> searches) {
  static BlockQuantizer of(ShapingLattice lattice) {
    return new BlockQuantizer(lattice.dimension(), 1, () -> lattice.newQuantizer()::nearest);
  }

  static BlockQuantizer of(RootLattice lattice) {
    return new BlockQuantizer(
        lattice.dimension(),
        lattice.denominator(),
        () ->
            (target, point) ->
                System.arraycopy(lattice.nearest(target), 0, point, 0, point.length));
  }
}
