package org.leechcodes.compress;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
import org.leechcodes.codec.choice.LatticeChoice;
import org.leechcodes.lattice.ShapingLattice;
import org.leechcodes.lattice.ShapingLattices;
import org.leechcodes.lattice.TrellisLattice;
import org.leechcodes.matcher.CosetLaws;

/**
 * A lattice as chunks use it: its blocks, the rows of its basis, and the laws of its coordinates.
 * It is thread-safe.
 *
 * <p>Coordinates are coded from a block's last to its first. Given the earlier ones, each lies in a
 * known coset of T_ii·Z, and its law is the discrete Gaussian there. At a low rate it also matters
 * which coset that choice leaves to the next coordinate, so each member is weighed by that coset's
 * mass.
 */
final class Codebook {
  /** A <em>level</em> names the standard deviation 2^(level/32). */
  static final int LEVELS_A_BIT = 32;

  static final int LOWEST_LEVEL = -2 * LEVELS_A_BIT;
  static final int HIGHEST_LEVEL = 11 * LEVELS_A_BIT;

  /** A trellis's blocks have this many coordinates, but for a chunk's last. */
  private static final int TRELLIS_BLOCK = 4096;

  /** No trellis needs a longer block than this. */
  private static final int SHORTEST_TRELLIS = 48;

  /**
   * A law that is this many times as wide as its coset's step has its low bits split off, as
   * uniform.
   */
  private static final int WIDEST = 16;

  private static final int MOST_KEPT = 8;
  private static final Map<List<Object>, Codebook> KEPT = new ConcurrentHashMap<>();

  final ShapingLattice lattice;
  final BasisRow[] rows;
  private final List<BasisRow.Kind> kinds = new ArrayList<>();
  private final Map<Integer, Laws[]> byLevel = new ConcurrentHashMap<>();

  /**
   * The laws of one kind of row at one level.
   *
   * @param shift log₂ T_ii
   * @param byDigits at {@link Cosets#digits}
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Laws(int shift, int lowBits, Law[] byDigits) {}

  private Codebook(ShapingLattice lattice) {
    this.lattice = lattice;
    rows = new BasisRow[lattice.dimension()];
    // A trellis has thousands of rows and few different ones, which then stay in the cache.
    Map<String, BasisRow> distinct = new HashMap<>();
    for (int i = 0; i < rows.length; i++) {
      BasisRow row = new BasisRow(lattice.basis(), i, kinds);
      rows[i] =
          distinct.computeIfAbsent(
              row.kind + " " + row.multiples[2] + " " + row.multiples[3], key -> row);
    }
  }

  /**
   * Returns the codebook of a built-in lattice. A trellis's name may have parameters, as in
   * "trellis:states=256".
   */
  static Codebook of(String name) {
    LatticeChoice choice = new LatticeChoice();
    choice.name = name;
    ShapingLattice lattice =
        choice
            .builtIn(TRELLIS_BLOCK)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "the {lattice} must be one of %s, not '%.40s'",
                        String.join(", ", ShapingLattices.names()), name));
    if (KEPT.size() >= MOST_KEPT) {
      KEPT.clear();
    }
    return KEPT.computeIfAbsent(
        List.of(lattice.name(), lattice.parameters()), key -> new Codebook(lattice));
  }

  /** Returns the name that {@link #of} takes, with every parameter. */
  String name() {
    return lattice instanceof TrellisLattice trellis
        ? "trellis:ring=" + trellis.ring() + ":states=" + trellis.states()
        : lattice.name();
  }

  /**
   * Returns the coordinates of a chunk, whose values are padded with zeros to fill its last block.
   */
  int padded(int count) {
    int rest = count % rows.length;
    if (rest == 0) {
      return count;
    }
    return count
        - rest
        + (lattice instanceof TrellisLattice
            ? Math.max(SHORTEST_TRELLIS, rest + rest % 2)
            : rows.length);
  }

  Laws[] at(int level) {
    double deviation = StrictMath.pow(2, (double) level / LEVELS_A_BIT);
    return byLevel.computeIfAbsent(
        level, key -> kinds.stream().map(kind -> laws(kind, deviation)).toArray(Laws[]::new));
  }

  private static Laws laws(BasisRow.Kind kind, double deviation) {
    int step = kind.diagonal();
    int lowBits = Math.max(0, Math.getExponent(2 * deviation / step / WIDEST));
    Law[] laws = new Law[0x80];
    if (lowBits > 0) {
      Arrays.fill(laws, new Law(new CosetLaws(step).weights(step, deviation / (step << lowBits))));
    }
    Map<List<Integer>, Law> distinct = new HashMap<>();
    for (int digits = 0; lowBits == 0 && digits < laws.length; digits++) {
      int own = digits & 7;
      // This is the next coordinate's residue, if this one is just its own residue.
      int next = ((digits >> 4) - own / step * kind.link()) & (kind.next() - 1);
      laws[digits] =
          distinct.computeIfAbsent(
              List.of(own % step, next), key -> law(kind, deviation, own % step, next));
    }
    return new Laws(Integer.numberOfTrailingZeros(step), lowBits, laws);
  }

  private static Law law(BasisRow.Kind kind, double deviation, int residue, int nextResidue) {
    int step = kind.diagonal();
    CosetLaws next = new CosetLaws(kind.next());
    double[] masses =
        IntStream.range(0, kind.next())
            .mapToDouble(own -> next.mass(own, deviation / kind.next()))
            .toArray();
    double[] weights = new CosetLaws(step).weights(residue, deviation / step);
    for (int rank = 0; rank < weights.length; rank++) {
      int quotient = (CosetLaws.member(step, rank, residue) - residue) / step;
      weights[rank] *= masses[(nextResidue + quotient * kind.link()) & (kind.next() - 1)];
    }
    return new Law(weights);
  }
}
