package org.leechcodes.constellation;

import org.leechcodes.BadInputException;
import org.leechcodes.Parameters;
import org.leechcodes.lattice.ShapingLattice;

/** How a constellation picks the points that it sends. {@link Shapings} lists the kinds. */
@SuppressWarnings(
    "ClassInitializationDeadlock") // The constants and their records are released API.
public sealed interface Shaping {
  /** The infinite constellation: a codeword is sent as it is, and decoded in the whole lattice. */
  Shaping NONE = new None();

  /** No lattice at all: each symbol is a centred p-PAM level, which for p = 2 is BPSK. */
  Shaping PAM = new Pam();

  /** Returns the Voronoi shaping by copies of a lattice, with α = 1 and no dither. */
  static Voronoi by(ShapingLattice lattice) {
    return new Voronoi(lattice, 1, false);
  }

  /** Returns "none", "pam", "gaussian" or the lattice's name. */
  String name();

  /**
   * Returns the values that make this shaping again.
   *
   * @since 0.2
   */
  default Parameters parameters() {
    return Parameters.NONE;
  }

  /**
   * Returns whether finitely many points are sent, so that they have a power and a rate.
   *
   * @since 0.2
   */
  default boolean isFinite() {
    return true;
  }

  /**
   * Returns whether the points are decoded in the whole of C + pZⁿ, and not as p levels.
   *
   * @since 0.2
   */
  default boolean isLattice() {
    return true;
  }

  /**
   * Returns the number that a frame's length must be a multiple of.
   *
   * @since 0.2
   */
  default int lengthStep() {
    return 1;
  }

  /**
   * Returns this shaping for frames of another length.
   *
   * @throws BadInputException if there is none for that length
   * @since 0.2
   */
  default Shaping forLength(int n) {
    return this;
  }

  /** The type of {@link #NONE}. */
  record None() implements Shaping {
    @Override
    public String name() {
      return "none";
    }

    @Override
    public boolean isFinite() {
      return false;
    }
  }

  /** The type of {@link #PAM}. */
  record Pam() implements Shaping {
    @Override
    public String name() {
      return "pam";
    }

    @Override
    public boolean isLattice() {
      return false;
    }
  }

  /**
   * Sends points that follow a Gaussian, chosen by a distribution matcher: Ling and Belfiore's
   * lattice Gaussian coding. It has any rate and almost all of the 1.53 dB that shaping can gain.
   * Sums of its points are not closed modulo anything, so relays and dirty paper need {@link
   * Voronoi} shaping.
   *
   * @param rate the least bits a dimension that a frame carries
   * @since 0.2
   */
  record Gaussian(double rate) implements Shaping {
    /** The rate at which the presets are compared. */
    public static final double USUAL_RATE = 2.72;

    /** The highest rate. */
    public static final int MAX_RATE = 8;

    /**
     * Checks the rate.
     *
     * @throws BadInputException if it is not positive, or is above {@value #MAX_RATE}
     */
    public Gaussian {
      if (!(rate > 0 && rate <= MAX_RATE)) {
        throw new BadInputException(
            "Gaussian shaping takes a rate above the code's own and up to %d bits, not %s",
            MAX_RATE, rate);
      }
    }

    @Override
    public String name() {
      return "gaussian";
    }

    @Override
    public Parameters parameters() {
      return Parameters.NONE.with("rate", rate);
    }
  }

  /**
   * Sends a shortest point of each coset of Λ = pαΓ, where Γ is a direct sum of copies of a
   * lattice: the paper's Voronoi constellation, and with the Leech lattice its definition 1.
   *
   * @param lattice the lattice, whose dimension must divide n
   * @param alpha the scale α, which adds log₂α bits a dimension
   * @param dither whether a random dither, known to both ends, is added before shaping (Erez and
   *     Zamir)
   */
  record Voronoi(ShapingLattice lattice, int alpha, boolean dither) implements Shaping {
    /**
     * Checks the scale.
     *
     * @throws BadInputException if it is below 1
     */
    public Voronoi {
      if (alpha < 1) {
        throw new BadInputException("alpha must be at least 1, not %d", alpha);
      }
    }

    @Override
    public String name() {
      return lattice.name();
    }

    @Override
    public Parameters parameters() {
      return lattice.parameters().with("alpha", alpha).with("dither", dither);
    }

    @Override
    public int lengthStep() {
      return lattice.lengthStep();
    }

    @Override
    public Voronoi forLength(int n) {
      return new Voronoi(lattice.forLength(n), alpha, dither);
    }
  }
}
