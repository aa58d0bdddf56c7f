package org.leechcodes.constellation;

import java.io.Reader;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
import org.leechcodes.Parameters;
import org.leechcodes.code.LinearCode;
import org.leechcodes.field.PrimeField;
import org.leechcodes.matcher.CosetLaws;
import org.leechcodes.matcher.GaussianMatcher;
import org.leechcodes.matcher.IntervalCoder;

/**
 * Gaussian shaping: the message's entries after u are plain bits, from which a matcher chooses the
 * s of each x = c + p·s. With points that follow a Gaussian, MMSE scaling is the exact rule for the
 * receiver.
 */
final class GaussianShaper implements Shaper {
  /** The matcher needs something to choose with. */
  private static final double LEAST_BITS = 0.05;

  /** At the usual 0.15%, whole bits would cost 0.015 dB of the gap. */
  private static final double WASTE = 0.00015;

  private static final int MEASURED_COORDINATES = 1 << 20;

  private final PrimeField field;
  private final CosetLaws laws;
  private final int n;
  private final int codeBits;
  private final int bits;

  GaussianShaper(Shaping.Gaussian shaping, LinearCode code) {
    field = code.parityChecks().field();
    laws = new CosetLaws(field.order());
    n = code.parityChecks().columns();
    codeBits =
        new BitMapping(IntStream.generate(field::order).limit(code.dimension()).toArray(), WASTE)
            .bits();
    bits =
        BigDecimal.valueOf(shaping.rate())
                .multiply(BigDecimal.valueOf(n))
                .setScale(0, RoundingMode.CEILING)
                .intValueExact()
            - codeBits;
    if (bits < LEAST_BITS * n) {
      throw new BadInputException(
          "this code alone carries %.3f bits a dimension, so Gaussian shaping needs a rate of %.2f or more, not %s",
          (double) codeBits / n,
          Math.ceil(100 * ((double) codeBits / n + LEAST_BITS)) / 100,
          shaping.rate());
    }
  }

  static Shaping parse(String name, Parameters parameters, int n) {
    return new Shaping.Gaussian(
        parameters.has("rate") ? parameters.real("rate") : Shaping.Gaussian.USUAL_RATE);
  }

  @Override
  public int entries() {
    return IntervalCoder.words(bits);
  }

  @Override
  public int radix(int index) {
    return IntervalCoder.radix(bits, index);
  }

  @Override
  public double toleratedWaste() {
    return WASTE;
  }

  /** The bits that a frame really carries. */
  @Override
  public double rate(double codeRate) {
    return (double) (codeBits + bits) / n;
  }

  @Override
  public Moments measure(Constellation constellation) {
    return Moments.measure(constellation, MEASURED_COORDINATES, 1, false);
  }

  @Override
  public double gainDb(Moments moments) {
    double side = field.order() * Math.pow(2, (double) bits / n);
    return 10 * Math.log10(side * side / 12 / moments.power());
  }

  @Override
  public boolean isGaussianLike() {
    return true;
  }

  @Override
  public Sender newSender() {
    GaussianMatcher matcher = new GaussianMatcher(laws, field, bits);
    return (message, offset, point) -> {
      for (int i = 0; i < entries(); i++) {
        Transmitter.requireInRange(message, offset + i, radix(i));
      }
      matcher.match(message, offset, point);
    };
  }

  @Override
  public Reader newReader() {
    return new GaussianMatcher(laws, field, bits)::unmatch;
  }
}
