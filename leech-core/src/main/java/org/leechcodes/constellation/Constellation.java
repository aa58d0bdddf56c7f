package org.leechcodes.constellation;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.arithmetic.FrameKernels;
import org.leechcodes.code.LinearCode;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.decode.DecodingPlan;
import org.leechcodes.decode.Schedule;
import org.leechcodes.field.PrimeField;

/**
 * The points of the Construction-A lattice C + pZⁿ that a {@link Shaping} selects, and their
 * messages. It is immutable and can be shared.
 *
 * <p>A message is an array: k information symbols u from 0 to p − 1 and then, with Voronoi shaping,
 * n box coordinates s, or with Gaussian shaping the matcher's words. {@link #radix} gives each
 * entry's range. The checksum of geometric shaping takes the last few of the k.
 *
 * <pre>{@code
 * Constellation constellation = Presets.paper(10_008).build();
 * int[] point = constellation.encode(message);
 * Decoded decoded = constellation.newReceiver().decode(samples, noiseVariance);
 * }</pre>
 */
public final class Constellation {

  private final LinearCode code;
  private final Shaping shaping;
  private final PrimeField field;
  private final int n;

  /** The information symbols that are the message's own. */
  private final int k;

  private final Shaper shaper;

  private final double rate;
  private final Map<Schedule, DecodingPlan> plans = new ConcurrentHashMap<>();
  private volatile @Nullable Moments moments;

  private Constellation(LinearCode code, Shaping shaping) {
    this.code = code;
    this.shaping = shaping;
    field = code.parityChecks().field();
    n = code.parityChecks().columns();
    shaper = Shapings.bind(shaping, code);
    k = code.dimension() - shaper.checkSymbols();
    rate = shaper.rate(StrictMath.log(field.order()) / StrictMath.log(2) * k / n);
    if (rate == 0) {
      throw new BadInputException(
          "the code has only the zero word, so this design carries nothing");
    }
  }

  /**
   * Returns the constellation of a code and a shaping.
   *
   * @throws BadInputException if the shaping does not fit the code, or the two carry nothing
   */
  public static Constellation of(LinearCode code, Shaping shaping) {
    return new Constellation(code, shaping);
  }

  /**
   * Returns this constellation with a dither, which makes its samples independent of its messages.
   *
   * @throws BadInputException if it has no shaping lattice
   * @since 0.2
   */
  public Constellation withDither() {
    Shaping.Voronoi own = nested().shaping;
    if (own.dither()) {
      return this;
    }
    Constellation dithered = of(code, new Shaping.Voronoi(own.lattice(), own.alpha(), true));
    dithered.plans.putAll(plans);
    return dithered;
  }

  /** Returns the code C. */
  public LinearCode code() {
    return code;
  }

  /** Returns the shaping. */
  public Shaping shaping() {
    return shaping;
  }

  /** Returns F_p. */
  public PrimeField field() {
    return field;
  }

  /** Returns n, the real dimensions of a frame. */
  public int length() {
    return n;
  }

  /** Returns the entries in a message: k, plus n with Voronoi shaping. */
  public int messageLength() {
    return k + shaper.entries();
  }

  /**
   * Returns how many values a message's entry can take.
   *
   * @throws IndexOutOfBoundsException if a message has no such entry
   */
  public int radix(int index) {
    Objects.checkIndex(index, messageLength());
    return index < k ? field.order() : shaper.radix(index - k);
  }

  /** Returns whether the constellation is finite, so that it has a power and a rate. */
  public boolean isFinite() {
    return shaping.isFinite();
  }

  /** Returns R, the bits that a message holds for each dimension. */
  public double rate() {
    return rate;
  }

  /**
   * Returns P, the mean power of the samples in each dimension, or NaN for the infinite
   * constellation. It is measured once, on about two million coordinates and with a fixed seed.
   */
  public double power() {
    return isFinite() ? moments().power() : Double.NaN;
  }

  /**
   * Returns what a transmitter adds to each coordinate of a frame's point: its dither, or minus the
   * mean of the points. For the presets it is zero.
   *
   * @since 0.2
   */
  public double[] offsets(long frame) {
    double[] mean = moments().mean();
    double[] offsets = IntStream.range(0, n).mapToDouble(i -> 0 - mean[i % mean.length]).toArray();
    shaper.newReader().removeDither(offsets, frame, -1);
    return offsets;
  }

  /**
   * Returns the sample that stands for each residue, or none if the points are a lattice's.
   *
   * @since 0.3
   */
  public double[] levels() {
    return Arrays.stream(shaper.levels()).map(level -> level - moments().mean()[0]).toArray();
  }

  /**
   * Returns the samples of a frame's point, as a receiver decides it.
   *
   * @since 0.3
   */
  public double[] samples(int[] point, long frame) {
    double[] samples = offsets(frame);
    double[] levels = shaper.levels();
    Arrays.setAll(samples, i -> samples[i] + (levels.length == 0 ? point[i] : levels[point[i]]));
    return samples;
  }

  /**
   * Returns the largest square of a sample over P, in dB, among the samples that P is measured on.
   *
   * @since 0.2
   */
  public double peakToAverageDb() {
    return 10 * Math.log10(moments().peak() / power());
  }

  /**
   * Returns what is measured of the points, so that it can be kept: P, the largest square of a
   * sample, and then the mean of each coordinate over one period.
   *
   * @since 0.2
   */
  public double[] measurements() {
    return DoubleStream.concat(
            DoubleStream.of(moments().power(), moments().peak()), Arrays.stream(moments().mean()))
        .toArray();
  }

  /**
   * Returns this constellation with the {@link #measurements} of an equal one, which saves making
   * them again.
   *
   * @throws BadInputException if they cannot be those of any constellation of this length
   * @since 0.2
   */
  public Constellation withMeasurements(double[] kept) {
    if (kept.length < 3 || n % (kept.length - 2) != 0) {
      throw new BadInputException(
          "%d numbers are not the measurements of a frame of %d", kept.length, n);
    }
    Constellation measured = of(code, shaping);
    measured.moments = new Moments(Arrays.copyOfRange(kept, 2, kept.length), kept[0], kept[1]);
    return measured;
  }

  /**
   * Returns how far P lies below the power of a cube of Λ's volume, in dB: 0 without a lattice.
   * With geometric shaping it is how much less SNR the levels need for the rate than evenly spaced
   * ones.
   */
  public double shapingGainDb() {
    return shaper.gainDb(moments());
  }

  /** Fills a message with uniformly random entries. */
  public void randomMessage(UniformRandomProvider random, int[] message) {
    for (int i = 0; i < k; i++) {
      message[i] = random.nextInt(field.order());
    }
    for (int i = 0; i < shaper.entries(); i++) {
      message[k + i] = random.nextInt(shaper.radix(i));
    }
  }

  /**
   * Returns the message whose point is Σ a_l·x_l modulo the shaping lattice, for the points x_l of
   * some messages. A user who knows one message of a sum gets the other with the coefficients 1 and
   * −1.
   *
   * @throws BadInputException if there is no shaping lattice, or a message is malformed, or lacks
   *     its coefficient
   * @since 0.2
   */
  public int[] combine(int[] coefficients, int[]... messages) {
    VoronoiShaper lattice = nested();
    if (coefficients.length != messages.length) {
      throw new BadInputException(
          "there are %d coefficients for %d messages", coefficients.length, messages.length);
    }
    int[] sum = new int[n];
    int[] leader = new int[n];
    int[] block = new int[lattice.shaping.lattice().dimension()];
    for (int l = 0; l < messages.length; l++) {
      long coefficient = coefficients[l];
      requireMessage(messages[l], leader);
      code.encode(messages[l], leader);
      lattice.addBox(messages[l], k, leader, block);
      Arrays.setAll(sum, i -> Math.floorMod(sum[i] + coefficient * leader[i], lattice.span));
    }
    return demap(sum);
  }

  /**
   * Returns the least M for which points that agree modulo M have the same message.
   *
   * @throws BadInputException if there is no shaping lattice
   * @since 0.2
   */
  public int modulus() {
    return nested().span;
  }

  /**
   * Returns a message's lattice point. For many messages a {@link Transmitter} is faster.
   *
   * @throws BadInputException if the message has the wrong length, or an entry is out of range
   */
  public int[] encode(int[] message) {
    int[] point = new int[n];
    newTransmitter().encode(message, point);
    return point;
  }

  /**
   * Returns the message of a lattice point, as in the paper's section III-B. All points of a coset
   * of Λ have the same one. With Gaussian shaping, a point that is never sent gives some message
   * too.
   *
   * @throws BadInputException if the point is not in the lattice
   */
  public int[] demap(int[] point) {
    if (point.length != n) {
      throw new BadInputException("a point has %d coordinates, not %d", n, point.length);
    }
    int broken = code.parityChecks().firstBrokenCheck(point);
    if (broken >= 0) {
      throw new BadInputException(
          "the point is not in the lattice: it breaks parity check %d", broken + 1);
    }
    int[] message = new int[messageLength()];
    demapUnchecked(point, message, shaper.newReader());
    return message;
  }

  /** Checks a message's information symbols, and writes their codeword. */
  void codeword(int[] message, Shaper.Sender sender, int[] point) {
    requireMessage(message, point);
    code.encode(sender.information(message), point);
  }

  private void requireMessage(int[] message, int[] point) {
    if (message.length != messageLength() || point.length != n) {
      throw new BadInputException(
          "a message has %d entries and a point %d, not %d and %d",
          messageLength(), n, message.length, point.length);
    }
    int outside = FrameKernels.best().firstOutside(message, field.order(), 0, k);
    if (outside < k) {
      Transmitter.requireInRange(message, outside, field.order());
    }
  }

  void requireFrame(double[] samples) {
    if (samples.length != n) {
      throw new BadInputException("a frame has %d samples, not %d", n, samples.length);
    }
  }

  void demapUnchecked(int[] point, int[] message, Shaper.Reader reader) {
    for (int i = 0; i < k; i++) {
      message[i] = field.reduce(point[code.informationPosition(i)]);
    }
    reader.demap(point, message, k);
  }

  /** Returns a transmitter, which owns its buffers and belongs to one thread. */
  public Transmitter newTransmitter() {
    return new Transmitter(this);
  }

  /** Returns a receiver with the default settings. */
  public Receiver newReceiver() {
    return newReceiver(DecoderSettings.DEFAULT);
  }

  /** Returns a receiver for one frame at a time. */
  public Receiver newReceiver(DecoderSettings settings) {
    return new Receiver(newBatchReceiver(settings, 1));
  }

  /**
   * Returns a receiver with 1 lane, or with as many as {@link DecodingPlan#maxLanes} allows.
   *
   * @throws BadInputException for any other number
   */
  public BatchReceiver newBatchReceiver(DecoderSettings settings, int lanes) {
    return new BatchReceiver(this, settings, lanes);
  }

  /** Returns the code compiled for a schedule. It is made on first use, and kept. */
  public DecodingPlan plan(Schedule schedule) {
    return plans.computeIfAbsent(schedule, key -> DecodingPlan.of(code.parityChecks(), key));
  }

  Shaper shaper() {
    return shaper;
  }

  VoronoiShaper nested() {
    return shaper.nested(shaping);
  }

  /** Threads that race here measure the same numbers. */
  Moments moments() {
    Moments known = moments;
    if (known == null) {
      known = shaper.measure(this);
      moments = known;
    }
    return known;
  }
}
