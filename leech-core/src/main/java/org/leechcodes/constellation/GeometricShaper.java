package org.leechcodes.constellation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.leechcodes.Parameters;
import org.leechcodes.code.LinearCode;
import org.leechcodes.decode.kernel.SampleLaw;

/**
 * Geometric shaping: a point is the codeword itself, and each of its symbols is sent as a level.
 */
final class GeometricShaper implements Shaper {
  private final double[] levels;
  private final double rate;
  private final Checksum checksum;

  GeometricShaper(Shaping.Geometric shaping, LinearCode code) {
    levels = shaping.levels(code.parityChecks().field());
    checksum = new Checksum(code, shaping.checksum());
    rate =
        (double) BitMapping.tightBits(levels.length, code.dimension() - checksum.symbols)
            / code.parityChecks().columns();
  }

  static Shaping parse(String name, Parameters parameters, int n) {
    boolean given = parameters.has("levels");
    return new Shaping.Geometric(
        parameters.has("bend") && !given ? parameters.real("bend") : Shaping.Geometric.USUAL_BEND,
        given ? Arrays.stream(parameters.reals("levels")).boxed().toList() : List.of(),
        parameters.has("checksum") ? parameters.integer("checksum") : 0);
  }

  /** Recordings depend on these values. */
  static double[] levels(Shaping.Geometric shaping, int p) {
    if (!shaping.levels().isEmpty()) {
      return SampleLaw.requireLevels(
          shaping.levels().stream().mapToDouble(Double::doubleValue).toArray(), p);
    }
    if (p == 2) {
      return new double[] {1, -1};
    }
    double[] levels = new double[p];
    double energy = 0;
    for (int a = 1; a <= p / 2; a++) {
      double x = 2 * a * shaping.bend() / (p - 1);
      levels[a] = StrictMath.log1p(2 * x / (1 - x));
      levels[p - a] = -levels[a];
      energy += 2 * levels[a] * levels[a];
    }
    double scale = Math.sqrt(p / energy);
    return Arrays.stream(levels).map(level -> scale * level).toArray();
  }

  @Override
  public double[] levels() {
    return levels.clone();
  }

  @Override
  public int checkSymbols() {
    return checksum.symbols;
  }

  @Override
  public Optional<OuterCheck> newOuterCheck() {
    return checksum.symbols == 0
        ? Optional.empty()
        : Optional.of((point, erased, satisfied) -> satisfied && checksum.holds(point));
  }

  @Override
  public double toleratedWaste() {
    return BitMapping.TIGHT_WASTE;
  }

  /** The bits that a frame really carries. */
  @Override
  public double rate(double codeRate) {
    return rate;
  }

  @Override
  public Moments measure(Constellation constellation) {
    double share = PamShaper.uniformShare(constellation);
    double sum = 0;
    double peak = 0;
    for (double level : levels) {
      sum += level * level;
      peak = Math.max(peak, level * level);
    }
    return new Moments(
        new double[1], share * sum / levels.length + (1 - share) * levels[0] * levels[0], peak);
  }

  /** The SNR at which evenly spaced levels could carry the rate, over that at which these can. */
  @Override
  public double gainDb(Moments moments) {
    int p = levels.length;
    double[] even = IntStream.range(0, p).mapToDouble(a -> a - (p - 1) / 2.0).toArray();
    return LevelCapacity.snrDb(even, rate) - LevelCapacity.snrDb(levels, rate);
  }

  @Override
  public Sender newSender() {
    int[] information = new int[checksum.dimension()];
    return new Sender() {
      @Override
      public int[] information(int[] message) {
        checksum.append(message, information);
        return information;
      }

      @Override
      public void shape(int[] message, int offset, int[] point) {}

      @Override
      public void send(
          int[] message, int offset, long frame, double[] mean, int[] point, double[] samples) {
        for (int i = 0; i < point.length; i++) {
          samples[i] = levels[point[i]];
        }
      }
    };
  }
}
