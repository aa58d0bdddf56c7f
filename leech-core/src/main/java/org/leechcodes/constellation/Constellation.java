package org.leechcodes.constellation;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.code.LinearCode;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.decode.DecodingPlan;
import org.leechcodes.decode.Schedule;
import org.leechcodes.field.PrimeField;
import org.leechcodes.lattice.TriangularBasis;

/**
 * The points of the Construction-A lattice C + pZⁿ that a {@link Shaping} selects, and their
 * messages. It is immutable and can be shared.
 *
 * <p>A message is an array: k information symbols u from 0 to p − 1 and then, with Voronoi shaping,
 * n box coordinates s. {@link #radix} gives each entry's range.
 *
 * <pre>{@code
 * Constellation constellation = Presets.paper(10_008).build();
 * int[] point = constellation.encode(message);
 * Decoded decoded = constellation.newReceiver().decode(samples, noiseVariance);
 * }</pre>
 */
public final class Constellation {
  /** The limit on p·α times the lattice's period, which keeps coordinates well inside an int. */
  private static final int MAX_SPAN = 1 << 22;

  private final LinearCode code;
  private final Shaping shaping;
  private final PrimeField field;
  private final int n;
  private final int k;

  /** The basis of one copy of αΓ, with Voronoi shaping. */
  private final @Nullable TriangularBasis box;

  private final double rate;
  private final Map<Schedule, DecodingPlan> plans = new ConcurrentHashMap<>();
  private volatile @Nullable Moments moments;

  private Constellation(LinearCode code, Shaping shaping) {
    this.code = code;
    this.shaping = shaping;
    field = code.parityChecks().field();
    n = code.parityChecks().columns();
    k = code.dimension();
    box = shaping instanceof Shaping.Voronoi voronoi ? box(voronoi) : null;
    double boxBits = box == null ? 0 : box.log2Volume() / box.dimension();
    rate = StrictMath.log(field.order()) / StrictMath.log(2) * k / n + boxBits;
    if (rate == 0) {
      throw new BadInputException(
          "the code has only the zero word, so this design carries nothing");
    }
  }

  /** Returns the constellation of a code and a shaping. */
  public static Constellation of(LinearCode code, Shaping shaping) {
    return new Constellation(code, shaping);
  }

  private TriangularBasis box(Shaping.Voronoi voronoi) {
    TriangularBasis basis = voronoi.lattice().basis();
    if (n % basis.dimension() != 0) {
      throw new BadInputException(
          "the code's length %d is not a multiple of %d, the dimension of %s; choose another shaping",
          n, basis.dimension(), voronoi.name());
    }
    long span = (long) field.order() * basis.period();
    if (span > MAX_SPAN / voronoi.alpha()) {
      throw new BadInputException(
          "coordinates would be too large: p (%d) x alpha (%d) x the period of %s (%d) must be at most %d",
          field.order(), voronoi.alpha(), voronoi.name(), basis.period(), MAX_SPAN);
    }
    return basis.times(voronoi.alpha());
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
    return box == null ? k : k + n;
  }

  /** Returns how many values a message's entry can take. */
  public int radix(int index) {
    Objects.checkIndex(index, messageLength());
    return box == null || index < k ? field.order() : box.diagonal((index - k) % box.dimension());
  }

  /** Returns whether the constellation is finite, so that it has a power and a rate. */
  public boolean isFinite() {
    return !(shaping instanceof Shaping.None);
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
   * Returns the mean of each coordinate of the points, which a transmitter subtracts. It is zero
   * for the presets, and with a dither.
   *
   * @since 0.2
   */
  public double[] mean() {
    double[] pattern = moments().mean();
    return IntStream.range(0, n).mapToDouble(i -> pattern[i % pattern.length]).toArray();
  }

  /** Returns how far P lies below the power of a cube of Λ's volume, in dB: 0 without a lattice. */
  public double shapingGainDb() {
    if (box == null) {
      return 0;
    }
    double side = field.order() * Math.pow(2, box.log2Volume() / box.dimension());
    return 10 * Math.log10(side * side / 12 / power());
  }

  /** Fills a message with uniformly random entries. */
  public void randomMessage(UniformRandomProvider random, int[] message) {
    for (int i = 0; i < k; i++) {
      message[i] = random.nextInt(field.order());
    }
    for (int start = k; box != null && start < k + n; start += box.dimension()) {
      for (int i = 0; i < box.dimension(); i++) {
        message[start + i] = random.nextInt(box.diagonal(i));
      }
    }
  }

  /** Returns a message's lattice point. For many messages a {@link Transmitter} is faster. */
  public int[] encode(int[] message) {
    int[] point = new int[n];
    newTransmitter().encode(message, point);
    return point;
  }

  /**
   * Returns the message of a lattice point. All points of a coset of Λ have the same one. A point
   * that is not in the lattice is refused.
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
    demapUnchecked(point, message);
    return message;
  }

  void demapUnchecked(int[] point, int[] message) {
    for (int i = 0; i < k; i++) {
      message[i] = field.reduce(point[code.informationPosition(i)]);
    }
    if (box != null && shaping instanceof Shaping.Voronoi voronoi) {
      for (int i = 0; i < n; i++) {
        message[k + i] = field.quotient(point[i]);
      }
      for (int start = k; start < k + n; start += box.dimension()) {
        box.reduceIntoBox(message, start);
        voronoi.lattice().label(message, start, voronoi.alpha());
      }
    }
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

  /** Returns a receiver with 1 lane, or with as many as {@link DecodingPlan#maxLanes} allows. */
  public BatchReceiver newBatchReceiver(DecoderSettings settings, int lanes) {
    return new BatchReceiver(this, settings, lanes);
  }

  /** Returns the code compiled for a schedule. It is made on first use, and kept. */
  public DecodingPlan plan(Schedule schedule) {
    return plans.computeIfAbsent(schedule, key -> DecodingPlan.of(code.parityChecks(), key));
  }

  @Nullable TriangularBasis box() {
    return box;
  }

  /** Threads that race here measure the same numbers. */
  Moments moments() {
    Moments known = moments;
    if (known == null) {
      known = Moments.measure(this);
      moments = known;
    }
    return known;
  }
}
