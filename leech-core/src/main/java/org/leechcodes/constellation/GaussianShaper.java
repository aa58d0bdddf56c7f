package org.leechcodes.constellation;

import java.io.Reader;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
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

  private static final int MEASURED_COORDINATES = 1 << 20;

  private final PrimeField field;
  private final CosetLaws laws;
  private final int n;
  private final int codeBits;
  private final int bits;
  private final @Nullable Guard guard;

  GaussianShaper(Shaping.Gaussian shaping, LinearCode code) {
    field = code.parityChecks().field();
    laws = new CosetLaws(field.order());
    n = code.parityChecks().columns();
    codeBits = BitMapping.tightBits(field.order(), code.dimension());
    int all =
        BigDecimal.valueOf(shaping.rate())
                .multiply(BigDecimal.valueOf(n))
                .setScale(0, RoundingMode.CEILING)
                .intValueExact()
            - codeBits;
    if (all < LEAST_BITS * n) {
      throw new BadInputException(
          "this code alone carries %.3f bits a dimension, so Gaussian shaping needs a rate of %.2f or more, not %s",
          (double) codeBits / n,
          Math.ceil(100 * ((double) codeBits / n + LEAST_BITS)) / 100,
          shaping.rate());
    }
    guard =
        shaping.guard() == 0
            ? null
            : new Guard(fitted(shaping.guard(), all, code.dimension()), code);
    bits = all - (guard == null ? 0 : guard.size.bits());
  }

  /** Returns the size of a guard, which must leave the matcher half the frame and half its bits. */
  private Guard.Size fitted(int errors, int all, int k) {
    for (int most = errors; most > 0; most--) {
      Guard.Size size = Guard.Size.of(most, field.order(), n, all);
      if (size.carriers() > Math.min(n - k, n / 2) || size.bits() > all / 2) {
        continue;
      }
      if (most == errors) {
        return size;
      }
      throw new BadInputException(
          "a frame of %d at this rate has room for a {guard} of up to %d, not %d; lower that, or raise {n}",
          n, most, errors);
    }
    throw new BadInputException(
        "a frame of %d at this rate has no room for a {guard}; raise {n} or {rate}", n);
  }

  static Shaping parse(String name, Parameters parameters, int n) {
    return new Shaping.Gaussian(
        parameters.has("rate") ? parameters.real("rate") : Shaping.Gaussian.USUAL_RATE,
        parameters.has("guard") ? parameters.integer("guard") : 0);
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
    return BitMapping.TIGHT_WASTE;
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
    double side =
        field.order() * Math.pow(2, (double) (bits + (guard == null ? 0 : guard.size.bits())) / n);
    return 10 * Math.log10(side * side / 12 / moments.power());
  }

  @Override
  public boolean isGaussianLike() {
    return true;
  }

  /** A guard has a body and an outer word at each end. */
  @Override
  public long senderBytes() {
    return guard == null ? 0 : 4L * Integer.BYTES * n;
  }

  @Override
  public Sender newSender() {
    GaussianMatcher matcher = new GaussianMatcher(laws, field, bits);
    Guard.Worker outer = newWorker();
    return (message, offset, point) -> {
      for (int i = 0; i < entries(); i++) {
        Transmitter.requireInRange(message, offset + i, radix(i));
      }
      matcher.match(message, offset, outer == null ? point : outer.bodyOf(point));
      if (outer != null) {
        outer.seal(point);
      }
    };
  }

  @Override
  public Reader newReader() {
    GaussianMatcher matcher = new GaussianMatcher(laws, field, bits);
    Guard.Worker outer = newWorker();
    return (point, message, offset) ->
        matcher.unmatch(outer == null ? point : outer.bodyOf(point), message, offset);
  }

  @Override
  public Optional<OuterCheck> newOuterCheck() {
    return Optional.ofNullable(newWorker());
  }

  private Guard.@Nullable Worker newWorker() {
    return guard == null ? null : guard.new Worker();
  }

  /** The matcher sends nothing past 5.6 times its RMS. */
  @Override
  public double wildness() {
    return 6;
  }
}
