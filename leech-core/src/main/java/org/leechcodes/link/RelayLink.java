package org.leechcodes.link;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.leechcodes.BadInputException;
import org.leechcodes.Parameters;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.constellation.Combination;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.Decoded;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.decode.DecoderSettings;

/**
 * Compute-and-forward: several users send at once, each its own message with its own dither, and a
 * relay decodes an integer {@link Combination} of their points. A frame is right if the relay's
 * point is that combination modulo the shaping lattice. Noise levels are for each user, before its
 * gain.
 *
 * <pre>{@code
 * Link relay = new RelayLink(constellation, Parameters.NONE.with("gains", List.of(0.98, 2.03)));
 * }</pre>
 *
 * @since 0.2
 */
public final class RelayLink extends LatticeLink {
  /** A fade deeper than this is as good as none, and keeps a gain within a combination's range. */
  private static final double DEEPEST_FADE = 1e-6;

  /**
   * The outage curve rests on this many fades with two users. Each further user's search is slower.
   */
  private static final int FADES = 20_000;

  private static final int CURVE_POINTS_A_DECADE = 12;
  private static final long FADES_SEED = 0x4f7574616765L;

  private final List<Double> gains;

  /** Empty if the best are to be found. */
  private final List<Integer> coefficients;

  private final boolean fading;

  /**
   * Makes the link. The constellation gets a dither if it has none. All parameters may be left out:
   *
   * <ul>
   *   <li>"gains": one for each user. The default is 1.
   *   <li>"coefficients": one integer for each user. The default is the best for each frame.
   *   <li>"fading": "rayleigh" multiplies each gain in each frame by a Rayleigh variable of mean
   *       square 1, which the relay knows. The default is "none".
   *   <li>"users": from 2 to 8. The default is the length of the lists, or 2.
   * </ul>
   *
   * @throws BadInputException if there is no shaping lattice, or the parameters do not make a
   *     combination
   */
  public RelayLink(Constellation constellation, Parameters parameters) {
    super(constellation.withDither());
    coefficients =
        parameters.has("coefficients")
            ? Arrays.stream(parameters.integers("coefficients")).boxed().toList()
            : List.of();
    int users = users(parameters);
    if (users < 2 || users > Combination.MAX_USERS) {
      throw new BadInputException(
          "a relay has 2 to %d users, not %d", Combination.MAX_USERS, users);
    }
    gains =
        parameters.has("gains")
            ? Arrays.stream(parameters.reals("gains")).boxed().toList()
            : Collections.nCopies(users, 1.0);
    if (gains.size() != users) {
      throw new BadInputException("there are %d gains for %d users", gains.size(), users);
    }
    if (gains.stream()
        .anyMatch(gain -> Math.abs(gain) < DEEPEST_FADE || Math.abs(gain) > 1 / DEEPEST_FADE)) {
      throw new BadInputException(
          "gains must not be zero, and from 1e-6 to 1e6 in size, not %s", gains);
    }
    String kind =
        parameters.has("fading") ? parameters.text("fading").toLowerCase(Locale.ROOT) : "none";
    if (!kind.matches("none|rayleigh")) {
      throw new BadInputException("fading must be rayleigh or none, not '%s'", kind);
    }
    fading = kind.equals("rayleigh");
    combination(gains, 1);
  }

  private static int users(Parameters parameters) {
    if (parameters.has("users")) {
      return parameters.integer("users");
    }
    if (parameters.has("gains")) {
      return parameters.reals("gains").length;
    }
    int listed = parameters.has("coefficients") ? parameters.integers("coefficients").length : 0;
    return listed == 0 ? 2 : listed;
  }

  @Override
  public String name() {
    return "relay";
  }

  @Override
  public Parameters parameters() {
    return Parameters.NONE
        .with("users", gains.size())
        .with("gains", gains)
        .with("coefficients", coefficients.isEmpty() ? null : coefficients)
        .with("fading", fading ? "rayleigh" : "none");
  }

  private Combination combination(List<Double> heard, double snr) {
    return coefficients.isEmpty()
        ? Combination.best(heard, snr)
        : new Combination(heard, coefficients);
  }

  /**
   * Returns the σ² at which the computation rate falls to the constellation's, or 0 if it is never
   * so high.
   */
  private double limitVariance(List<Double> heard) {
    double rate = constellation.rate();
    return constellation.power()
        / (coefficients.isEmpty()
            ? Combination.leastSnr(heard, rate)
            : new Combination(heard, coefficients).snrFor(rate));
  }

  @Override
  public Figures figures() {
    Figures own = super.figures();
    Map<NoiseScale, Double> references = new EnumMap<>(own.references());
    references.keySet().removeAll(List.of(NoiseScale.VNR, NoiseScale.GAP));
    double limit = fading ? 0 : limitVariance(gains);
    if (limit > 0) {
      references.put(NoiseScale.GAP, limit);
    }
    return new Figures(own.symbols(), own.bits(), own.rate(), own.power(), references);
  }

  @Override
  public double reference(NoiseScale scale) {
    if (scale == NoiseScale.GAP && !figures().references().containsKey(scale)) {
      throw new BadInputException(
              "there is no gap to measure: no SNR brings the computation rate to %.4f bits %s",
              constellation.rate(), fading ? "in every fade" : "with these gains and coefficients")
          .mendedBy("scale");
    }
    return super.reference(scale);
  }

  /**
   * Under fading, the chance that the computation rate is below the constellation's, by Monte
   * Carlo.
   */
  @Override
  public Limit limit() {
    if (!fading) {
      return Limit.line("Computation-rate limit");
    }
    RandomStreams random = RandomStreams.of(FADES_SEED);
    int count =
        coefficients.isEmpty() ? Math.max(400, FADES * 8 / (int) Math.pow(gains.size(), 3)) : FADES;
    double[] limits =
        DoubleStream.generate(() -> limitVariance(fade(random))).limit(count).sorted().toArray();
    SortedMap<Double, Double> curve = new TreeMap<>();
    // Below ten fades the estimate is mostly noise.
    for (int step = 0; count * Math.pow(10, -step / (double) CURVE_POINTS_A_DECADE) >= 10; step++) {
      int rank = (int) (count * Math.pow(10, -step / (double) CURVE_POINTS_A_DECADE));
      if (limits[rank - 1] > 0) {
        curve.put(limits[rank - 1], (double) rank / count);
      }
    }
    return curve.isEmpty() ? Limit.NONE : new Limit("Outage probability", curve);
  }

  private List<Double> fade(RandomStreams random) {
    return gains.stream()
        .map(
            gain ->
                gain
                    * Math.max(
                        2 * DEEPEST_FADE, Math.sqrt(-StrictMath.log1p(-random.nextDouble()))))
        .toList();
  }

  @Override
  public Lanes open(DecoderSettings settings, int lanes, RandomStreams random) {
    return new RelayLanes(settings, lanes, random);
  }

  private final class RelayLanes extends ReceiverLanes {
    private final RandomStreams random;
    private final Noise noise;
    private final int[] point = new int[constellation.length()];
    private final long[] sum = new long[point.length];
    private final double[] own = new double[point.length];
    private final long[] frames = new long[gains.size()];
    private Combination combination = combination(gains, 1);
    private double chosenFor = constellation.power();

    RelayLanes(DecoderSettings settings, int lanes, RandomStreams random) {
      super(settings, lanes);
      this.random = random;
      noise = new Noise(random);
    }

    @Override
    public void start(int lane, long frame, double noiseVariance) {
      if (fading || noiseVariance != chosenFor) {
        combination =
            combination(fading ? fade(random) : gains, constellation.power() / noiseVariance);
        chosenFor = noiseVariance;
      }
      Arrays.fill(samples, 0);
      Arrays.fill(sum, 0);
      for (int user = 0; user < frames.length; user++) {
        frames[user] = frame * Combination.MAX_USERS + user;
        messages.draw(random, sentBits[lane], message);
        transmitter.transmit(message, frames[user], point, own);
        double gain = combination.gains().get(user);
        long coefficient = combination.coefficients().get(user);
        for (int i = 0; i < samples.length; i++) {
          samples[i] += gain * own[i];
          sum[i] += coefficient * point[i];
        }
      }
      int modulus = constellation.modulus();
      Arrays.setAll(
          sentPoints[lane], i -> (int) (Math.abs(sum[i]) < 1 << 29 ? sum[i] : sum[i] % modulus));
      converter.toBits(constellation.demap(sentPoints[lane]), sentBits[lane]);
      noise.add(samples, noiseVariance);
      receiver.start(lane, samples, noiseVariance, combination, frames);
    }

    @Override
    int symbolErrors(int lane, Decoded decoded) {
      return cosetErrors(lane, decoded);
    }
  }
}
