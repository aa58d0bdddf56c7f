package org.leechcodes.constellation;

import org.leechcodes.BadInputException;
import org.leechcodes.lattice.ShapingLattice;

/** How a constellation picks the points that it sends. */
public sealed interface Shaping {
  /** The infinite constellation: a codeword is sent as it is, and decoded in the whole lattice. */
  Shaping NONE = new None();

  /** No lattice at all: each symbol is a centred p-PAM level, which for p = 2 is BPSK. */
  Shaping PAM = new Pam();

  /** Returns the Voronoi shaping by copies of a lattice, with α = 1 and no dither. */
  static Voronoi by(ShapingLattice lattice) {
    return new Voronoi(lattice, 1, false);
  }

  /** Returns "none", "pam" or the lattice's name. */
  String name();

  /** The type of {@link #NONE}. */
  record None() implements Shaping {
    @Override
    public String name() {
      return "none";
    }
  }

  /** The type of {@link #PAM}. */
  record Pam() implements Shaping {
    @Override
    public String name() {
      return "pam";
    }
  }

  /**
   * Sends a shortest point of each coset of Λ = pαΓ, where Γ is a direct sum of copies of a
   * lattice.
   *
   * @param lattice the lattice, whose dimension must divide n
   * @param alpha the scale α, which adds log₂α bits a dimension
   * @param dither whether a random dither, known to both ends, is added before shaping (Erez and
   *     Zamir)
   */
  record Voronoi(ShapingLattice lattice, int alpha, boolean dither) implements Shaping {
    /** Refuses a scale below 1. */
    public Voronoi {
      if (alpha < 1) {
        throw new BadInputException("alpha must be at least 1, not %d", alpha);
      }
    }

    @Override
    public String name() {
      return lattice.name();
    }
  }
}
