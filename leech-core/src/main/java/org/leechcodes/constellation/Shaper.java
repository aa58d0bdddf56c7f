package org.leechcodes.constellation;

import java.util.BitSet;
import java.util.Optional;
import org.leechcodes.BadInputException;
import org.leechcodes.lattice.ShapingLattices;

/**
 * The work of one kind of shaping, for one code. It is immutable. The defaults are those of a
 * shaping that adds nothing to the codeword.
 */
interface Shaper {
  /** Returns how many entries a message has after its k information symbols. */
  default int entries() {
    return 0;
  }

  /** Returns how many values one of those entries can take. */
  default int radix(int index) {
    throw new IndexOutOfBoundsException(index);
  }

  /** Returns the share of a group's capacity that {@link BitMapping} may waste. */
  default double toleratedWaste() {
    return BitMapping.USUAL_WASTE;
  }

  /** Returns R, given the rate of the code alone in bits a dimension. */
  default double rate(double codeRate) {
    return codeRate;
  }

  /** Returns the level of each residue before the mean is removed, or none for a lattice. */
  default double[] levels() {
    return new double[0];
  }

  /** Measures the points of a constellation that has this shaper. */
  Moments measure(Constellation constellation);

  /** Returns how far a power lies below that of a cube with as many points, in dB. */
  default double gainDb(Moments moments) {
    return 0;
  }

  /** Returns whether the points are close enough to Gaussian for MMSE scaling to help. */
  default boolean isGaussianLike() {
    return false;
  }

  /** Returns how many times their RMS estimates can be, before only an outlier explains them. */
  default double wildness() {
    return Double.POSITIVE_INFINITY;
  }

  /** Returns how many of the code's last information symbols are not the message's. */
  default int checkSymbols() {
    return 0;
  }

  /** Returns the receiving side of an outer code for one thread, if there is one. */
  default Optional<OuterCheck> newOuterCheck() {
    return Optional.empty();
  }

  /** Returns about what a sender's buffers take. */
  default long senderBytes() {
    return 0;
  }

  /** Returns the sending side, for one thread. */
  default Sender newSender() {
    return (message, offset, point) -> {};
  }

  /** Returns the receiving side, for one thread. */
  default Reader newReader() {
    return (point, message, offset) -> {};
  }

  /**
   * Returns the shaping lattice that sums of points are taken modulo, or refuses if there is none.
   */
  default VoronoiShaper nested(Shaping shaping) {
    throw new BadInputException(
            "this needs a shaping lattice to take sums modulo, and '%s' has none; any of %s would do",
            shaping.name(), String.join(", ", ShapingLattices.names()))
        .mendedBy("shaping");
  }

  /** Turns codewords into points. */
  interface Sender {
    /**
     * Returns an array that starts with a message's information symbols, and any checks on them.
     */
    default int[] information(int[] message) {
      return message;
    }

    /** Replaces a codeword by the point that the message's entries from an offset on select. */
    void shape(int[] message, int offset, int[] point);

    /** Does as {@link #shape}, and writes the samples. The mean repeats along the frame. */
    default void send(
        int[] message, int offset, long frame, double[] mean, int[] point, double[] samples) {
      shape(message, offset, point);
      double constant = mean.length == 1 ? mean[0] : 0;
      for (int i = 0; i < point.length; i++) {
        // Java 17's conversion of an int waits for the one before. An offset from 1.5·2^52 does
        // not.
        samples[i] = Double.longBitsToDouble(0x4338000000000000L + point[i]) - 0x1.8p52 - constant;
      }
      Moments.add(mean.length == 1 ? 0 : -1, mean, samples);
    }
  }

  /** Has the last word on a decided point. */
  interface OuterCheck {
    /**
     * Corrects a point if it can, and returns whether the outer code and every check then hold. If
     * not, the point is as it was.
     *
     * @param erased the coordinates that are likely to be wrong
     * @param satisfied whether the point satisfies every check already
     */
    boolean mend(int[] point, BitSet erased, boolean satisfied);
  }

  /** Turns points back into messages. */
  interface Reader {
    /** Writes the message's entries from an offset on. Any integer vector must give some. */
    void demap(int[] point, int[] message, int offset);

    /** Subtracts a multiple of a frame's dither from estimates of its point. */
    default void removeDither(double[] estimates, long frame, int multiple) {}

    /** Returns a small stand-in for an estimate that is too large for an int, or not a number. */
    default double fold(double estimate) {
      return 0;
    }
  }
}
