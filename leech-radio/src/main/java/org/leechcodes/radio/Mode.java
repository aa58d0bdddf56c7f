package org.leechcodes.radio;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.design.Design;
import org.leechcodes.design.Presets;

/**
 * A design that a burst's header can name, so that a receiver needs no options: the gaussian one
 * with n = 10,000, at any rate, with a guard of 8 or none.
 *
 * @param bits 10,000 times the rate, from 2,500 to 80,000
 * @param guarded whether it has the guard, which needs a rate of 2.3 or more
 * @since 0.3
 */
public record Mode(int bits, boolean guarded) {
  /** The real samples of every mode's frame, which is also its packet. */
  public static final int LENGTH = 10_000;

  private static final int GUARD = 8;
  private static final int LEAST_BITS = 2500;
  private static final int MOST_BITS = 80_000;
  private static final int LEAST_GUARDED_BITS =
      (int) Math.round(Presets.LOWEST_MATCHED_RATE * LENGTH);

  /** 2.72 bits a dimension, with the guard. */
  public static final Mode DEFAULT = ofRate(Shaping.Gaussian.USUAL_RATE);

  /** Faster modes come near the receiver's own noise, so they are never advised. */
  private static final int MOST_ADVISED_BITS = 60_000;

  private static final int ADVICE_STEP = 500;

  private static final double MARGIN_DB = 0.9;
  private static final double LOW_RATE_MARGIN_DB = 1.4;

  /** Among offsets, the receiver's own noise is about this far below the signal. */
  private static final double RECEIVER_DB = 44;

  /**
   * A frame with geometric shaping has room for fewer than this many bits more than it is asked.
   */
  private static final int SLACK = 16;

  /**
   * Makes a mode.
   *
   * @throws BadInputException if there is no such mode
   */
  public Mode {
    if (!exists(bits, guarded)) {
      throw new BadInputException(
          "a mode's rate must be from %s to 8 bits a dimension, not %s",
          guarded ? "2.3" : "0.25", (double) bits / LENGTH);
    }
  }

  private static boolean exists(int bits, boolean guarded) {
    return bits >= (guarded ? LEAST_GUARDED_BITS : LEAST_BITS) && bits <= MOST_BITS;
  }

  /**
   * Returns the mode of a rate, rounded up to four decimals, with the guard if it can have one.
   *
   * @throws BadInputException if the rate is not from 0.25 to 8
   */
  public static Mode ofRate(double rate) {
    if (!(rate >= (double) LEAST_BITS / LENGTH && rate <= (double) MOST_BITS / LENGTH)) {
      throw new BadInputException("{rate} must be from 0.25 to 8 bits a dimension, not %s", rate);
    }
    int bits = (int) Math.ceil(rate * LENGTH - 1e-6);
    return new Mode(bits, bits >= LEAST_GUARDED_BITS);
  }

  /** Returns the mode whose design this is, if there is one. */
  public static Optional<Mode> of(Design design) {
    if (design.shaping() instanceof Shaping.Gaussian gaussian) {
      int bits = (int) Math.round(gaussian.rate() * LENGTH);
      return named(2 * bits + (gaussian.guard() > 0 ? 1 : 0)).filter(mode -> mode.is(design));
    }
    if (!(design.shaping() instanceof Shaping.Geometric geometric) || design.family().isEmpty()) {
      return Optional.empty();
    }
    double symbols = design.family().get().rate() * LENGTH - geometric.checksum();
    int most = (int) (symbols * Math.log(design.field().order()) / Math.log(2)) + 1;
    // Neighbouring rates can have one design, and the roundest of them reads best.
    return IntStream.rangeClosed(most - SLACK, most)
        .mapToObj(bits -> named(2 * bits))
        .flatMap(Optional::stream)
        .filter(mode -> mode.is(design))
        .min(Comparator.comparingInt(mode -> mode.bits % 10));
  }

  /** Returns the mode of a header's value. */
  static Optional<Mode> named(int header) {
    return exists(header / 2, header % 2 == 1)
        ? Optional.of(new Mode(header / 2, header % 2 == 1))
        : Optional.empty();
  }

  /** Returns the fastest mode, in steps of 0.05 bits up to 6, that an Es/N0 in dB is enough for. */
  public static Optional<Mode> fastestAt(double esn0Db) {
    return IntStream.iterate(
            MOST_ADVISED_BITS, bits -> bits >= LEAST_BITS, bits -> bits - ADVICE_STEP)
        .mapToObj(bits -> new Mode(bits, bits >= LEAST_GUARDED_BITS))
        .filter(mode -> mode.neededEsn0Db() <= esn0Db)
        .findFirst();
  }

  /** Returns whether a design has this mode's code and shaping, whatever its name. */
  public boolean is(Design other) {
    Design own = design();
    return other.length() == LENGTH
        && other.field().order() == own.field().order()
        && other.source().equals(own.source())
        && other.shaping().equals(own.shaping());
  }

  Layout layout() {
    return new Layout(SyncWord.SECOND, 2 * bits + (guarded ? 1 : 0), LENGTH);
  }

  /** Returns the bits a real dimension, before the guard takes its own. A symbol has two. */
  public double rate() {
    return (double) bits / LENGTH;
  }

  /** Returns the design. */
  public Design design() {
    Design plain = Presets.gaussian(LENGTH, rate());
    return guarded ? plain.withShaping(new Shaping.Gaussian(rate(), GUARD)) : plain;
  }

  /**
   * Returns the Es/N0 in dB at which the radio seldom loses a packet in white noise: Shannon's
   * limit, and a margin for the code and the receiver that docs/radio.md has measured.
   */
  public double neededEsn0Db() {
    return neededEsn0Db(rate());
  }

  static double neededEsn0Db(double rate) {
    double db =
        10 * Math.log10(Math.pow(4, rate) - 1)
            + (rate >= Presets.LOWEST_MATCHED_RATE ? MARGIN_DB : LOW_RATE_MARGIN_DB);
    return db + 10 * Math.log10(1 + Math.pow(10, (db - RECEIVER_DB) / 10));
  }
}
