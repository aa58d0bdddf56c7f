package org.leechcodes.constellation;

import java.util.List;
import org.leechcodes.BadInputException;
import org.leechcodes.Parameters;
import org.leechcodes.field.PrimeField;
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

  /** Returns "none", "pam", "geometric", "gaussian" or the lattice's name. */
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
   * Sends each symbol as one of p unevenly spaced levels, which are dense near zero (Boutros, Erez,
   * Van Wonterghem, Shamir and Zémor, 2018). The code carries every bit, so it serves at any low
   * rate, and its checks see every error.
   *
   * @param bend for a residue a between −p/2 and p/2, the level is artanh(2a·bend/(p − 1)), scaled
   *     to a mean power of 1. Near 0 the levels are evenly spaced. For p = 2 they are 1 and −1.
   * @param levels in place of those, the sample for each residue from 0 to p − 1; or none
   * @param checksum how many of the information symbols are checks on the others. They let a
   *     receiver notice a wrong codeword and try again, which removes most of the error floor.
   * @since 0.3
   */
  record Geometric(double bend, List<Double> levels, int checksum) implements Shaping {
    /** The shaping's name. */
    public static final String NAME = "geometric";

    /** Within 0.02 dB of the best bend, for 3 to 17 levels at the rates that suit them. */
    public static final double USUAL_BEND = 0.88;

    private static final int MAX_CHECKSUM = 32;

    /**
     * Copies the levels.
     *
     * @throws BadInputException if the bend is not between 0 and 1, or the checksum is out of range
     */
    public Geometric {
      if (!(bend > 0 && bend < 1)) {
        throw new BadInputException("the bend must be above 0 and below 1, not %s", bend);
      }
      if (checksum < 0 || checksum > MAX_CHECKSUM) {
        throw new BadInputException(
            "the checksum must have from 0 to %d symbols, not %d", MAX_CHECKSUM, checksum);
      }
      levels = List.copyOf(levels);
    }

    /** Makes the shaping of a bend, with no checksum. */
    public Geometric(double bend) {
      this(bend, List.of(), 0);
    }

    /**
     * Returns the sample for each residue.
     *
     * @throws BadInputException if the given levels do not fit the field
     */
    public double[] levels(PrimeField field) {
      return GeometricShaper.levels(this, field.order());
    }

    @Override
    public String name() {
      return NAME;
    }

    @Override
    public Parameters parameters() {
      return Parameters.NONE
          .with(levels.isEmpty() ? "bend" : "levels", levels.isEmpty() ? bend : levels)
          .with("checksum", checksum);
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
   * @param rate the least bits a dimension that a frame carries, with those of its guard
   * @param guard how many wrong coordinates an outer code corrects, or 0 for no such code. It
   *     corrects twice as many that are erased, and notices a wrong codeword.
   * @since 0.2
   */
  record Gaussian(double rate, int guard) implements Shaping {
    /** The rate at which the presets are compared. */
    public static final double USUAL_RATE = 2.72;

    /** The highest rate. */
    public static final int MAX_RATE = 8;

    /** The largest guard. */
    public static final int MAX_GUARD = 256;

    /**
     * Checks the ranges.
     *
     * @throws BadInputException if the rate is not positive or is above {@value #MAX_RATE}, or the
     *     guard is not from 0 to {@value #MAX_GUARD}
     */
    public Gaussian {
      if (!(rate > 0 && rate <= MAX_RATE)) {
        throw new BadInputException(
            "Gaussian shaping takes a rate above the code's own and up to %d bits, not %s",
            MAX_RATE, rate);
      }
      if (guard < 0 || guard > MAX_GUARD) {
        throw new BadInputException("{guard} must be from 0 to %d, not %d", MAX_GUARD, guard);
      }
    }

    /** Makes the shaping with no guard. */
    public Gaussian(double rate) {
      this(rate, 0);
    }

    @Override
    public String name() {
      return "gaussian";
    }

    @Override
    public Parameters parameters() {
      return Parameters.NONE.with("rate", rate).with("guard", guard == 0 ? null : guard);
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
