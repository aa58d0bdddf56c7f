package org.leechcodes.link;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
import org.leechcodes.Parameters;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.code.LinearCode;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.FramesInFlight;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.decode.Algorithm;
import org.leechcodes.decode.DecoderSettings;

/**
 * The usual schemes for a binary code on Gray 2^M-PAM, as baselines: bit-interleaved coded
 * modulation (Caire, Taricco and Biglieri, 1998), and probabilistic amplitude shaping (Böcherer,
 * Steiner and Schulte, 2015).
 *
 * <p>The columns that are sent, the message's first, are cut into M equal parts, and each part
 * gives one bit of every label. In the order <em>sign-last</em> the first part gives the least
 * protected bit and the last part the sign. <em>Sign-first</em> is the reverse, which is the bit
 * interleaver of 3GPP TS 38.212, section 5.4.2.2. Amplitude shaping is always sign-last: a matcher
 * writes all parts but the last, and the parity bits fall in the signs. A code block of 5G has that
 * standard's rate matching, interleaver and labels, on pairs of samples. The receiver decodes from
 * exact bit metrics, or with min-sum from a table of them. As in the literature, a frame is wrong
 * only if its message is.
 *
 * <pre>{@code
 * Constellation binary = Constellation.of(LinearCodes.of(matrix, MessagePlacement.FIRST), Shaping.PAM);
 * Link bpsk = BinaryLink.bicm(binary, Parameters.NONE.with("bits", 1));
 * }</pre>
 *
 * @since 0.2
 */
public final class BinaryLink implements Link {
  /** The most bits in a label. */
  public static final int MAX_BITS = 8;

  private static final int USUAL_BITS = 4;
  private static final String BIT_ORDER = "bit-order";
  private static final String QPSK = "qpsk";
  private static final String SIGN_FIRST = "sign-first";
  private static final String SIGN_LAST = "sign-last";

  /** A rate that is given for BICM may be its own, rounded to two decimals. */
  private static final double ROUNDING = 0.01;

  /** Holds the code that is encoded and decoded. */
  final Constellation constellation;

  final GrayPam pam;
  final Optional<Amplitudes> amplitudes;
  final Interleaver interleaver;

  /** The columns that take message bits as they are. */
  final int[] plain;

  /** The samples in the order in which a simulation draws their noise. */
  final int[] noiseOrder;

  private final int[] origins;
  private final Parameters parameters;

  private BinaryLink(Constellation whole, Parameters given, boolean shaped) {
    int bits = labelBits(whole, given, shaped);
    boolean block = CodeBlock.isAskedFor(given);
    if (block && (shaped || given.has("puncture"))) {
      throw new BadInputException(
          "{k}, {sent} and {rv} choose the bits that 5G sends, so neither {puncture} nor amplitude shaping applies");
    }
    boolean qpsk = given.has(QPSK) && given.flag(QPSK);
    if (qpsk && bits > 1) {
      throw new BadInputException(
          "{qpsk} has one bit in each dimension, so {bits} must be 1, not %d", bits);
    }
    boolean signFirst = isSignFirst(given, block ? SIGN_FIRST : SIGN_LAST, shaped) && bits > 1;
    int width = block && (bits > 1 || qpsk) ? 2 : 1;
    Selection selection =
        block
            ? CodeBlock.select(whole.code().parityChecks(), given, width * bits)
            : Selection.punctured(whole, given, bits);
    constellation = selection.constellation();
    origins = selection.origins();
    int[] selected = selection.columns();
    int samples = selected.length / bits;
    // BPSK sends a plain code's columns in their own order, which is what other tools' LLRs have.
    boolean ascending = bits == 1 && !block;
    interleaver =
        new Interleaver(
            ascending ? Arrays.stream(selected).sorted().toArray() : selected,
            bits,
            signFirst,
            width);
    noiseOrder =
        IntStream.range(0, samples)
            .map(i -> ascending ? Arrays.binarySearch(interleaver.sent, selected[i]) : i)
            .toArray();
    plain = plainColumns(selected, shaped ? selected.length - samples : 0, bits);

    double own = shaped ? Shaping.Gaussian.USUAL_RATE : (double) plain.length / samples;
    double rate = given.has("rate") ? given.real("rate") : own;
    if (!shaped && !(Math.abs(rate - own) < ROUNDING)) {
      throw new BadInputException(
          "BICM with this code and %d bits a label carries %.4f bits a dimension, not %s; leave the rate out, or change the code or the bits",
          bits, own, rate);
    }
    int kinds = 1 << (bits - 1);
    amplitudes = shaped ? Optional.of(shape(rate, kinds)) : Optional.empty();
    pam =
        new GrayPam(
            IntStream.range(0, kinds)
                .mapToDouble(a -> amplitudes.map(shape -> shape.counts()[a]).orElse(1))
                .toArray(),
            block);
    Parameters all =
        Parameters.NONE
            .with("bits", bits)
            .with("rate", shaped ? rate : Math.round(1e4 * own) / 1e4)
            .with(selection.parameters())
            .with(QPSK, qpsk ? true : null);
    // Only sign-last for a plain code goes without saying.
    parameters =
        signFirst || (block && bits > 1)
            ? all.with(BIT_ORDER, signFirst ? SIGN_FIRST : SIGN_LAST)
            : all;
  }

  private static int labelBits(Constellation whole, Parameters given, boolean shaped) {
    if (whole.field().order() != 2) {
      throw new BadInputException(
              "BICM and amplitude shaping need a binary code, and this one is over %s",
              whole.field())
          .mendedBy("code");
    }
    boolean qpsk = given.has(QPSK) && given.flag(QPSK);
    int usual = qpsk ? 1 : USUAL_BITS;
    int bits = given.has("bits") ? given.integer("bits") : usual;
    if (bits < (shaped ? 2 : 1) || bits > MAX_BITS) {
      throw new BadInputException(
          "the bits of a label must be from %d to %d, not %d", shaped ? 2 : 1, MAX_BITS, bits);
    }
    return bits;
  }

  /**
   * Returns the message's columns, but for those among the first selected, which a matcher writes.
   */
  private int[] plainColumns(int[] selected, int matched, int bits) {
    LinearCode code = constellation.code();
    BitSet message = new BitSet();
    IntStream.range(0, code.dimension()).map(code::informationPosition).forEach(message::set);
    int messageSent = (int) Arrays.stream(selected).filter(message::get).count();
    if (messageSent < matched) {
      throw tooManyParities(bits, messageSent, selected.length);
    }
    Arrays.stream(selected, 0, matched).forEach(message::clear);
    return message.stream().toArray();
  }

  private static boolean isSignFirst(Parameters given, String usual, boolean shaped) {
    String order = given.has(BIT_ORDER) ? given.text(BIT_ORDER).toLowerCase(Locale.ROOT) : usual;
    if (!order.equals(SIGN_FIRST) && !order.equals(SIGN_LAST)) {
      throw new BadInputException(
          "the bit order must be %s or %s, not '%s'", SIGN_FIRST, SIGN_LAST, order);
    }
    if (shaped && order.equals(SIGN_FIRST)) {
      throw new BadInputException(
          "amplitude shaping needs the signs for its parity bits, so its bit order is always %s",
          SIGN_LAST);
    }
    return order.equals(SIGN_FIRST);
  }

  /**
   * Returns bit-interleaved coded modulation with a constellation's code.
   *
   * @param parameters {@code bits}, which is M; {@code puncture}, the columns that are not sent,
   *     counted from 1 as in "1-768,9000"; and {@code bit-order}, which is "sign-first" or by
   *     default "sign-last". For a code block of 5G, on the matrix of a lifted base graph, there
   *     are instead of {@code puncture}: {@code k}, the message's bits; {@code sent}, the coded
   *     bits sent; {@code rv}, the redundancy version; and {@code qpsk}, to pair the samples of one
   *     bit. Its default order is "sign-first".
   * @throws BadInputException if the code is not binary, or does not fill whole labels
   */
  public static BinaryLink bicm(Constellation constellation, Parameters parameters) {
    return new BinaryLink(constellation, parameters, false);
  }

  /**
   * Returns probabilistic amplitude shaping with a constellation's code.
   *
   * @param parameters those of {@link #bicm}, and {@code rate}, in bits a dimension
   * @throws BadInputException as {@link #bicm} does, or if the code and M cannot carry the rate
   */
  public static BinaryLink pas(Constellation constellation, Parameters parameters) {
    return new BinaryLink(constellation, parameters, true);
  }

  private static BadInputException tooManyParities(int bits, int messageSent, int sent) {
    int most = sent / (sent - messageSent);
    return new BadInputException(
        "amplitude shaping with %d bits a label needs %d/%1$d of the columns that are sent to be message, and this code has %.3f; use %sa code of higher rate",
        bits,
        bits - 1,
        (double) messageSent / sent,
        most < 2 ? "BICM or " : "at most " + most + " bits or ");
  }

  private Amplitudes shape(double rate, int kinds) {
    int samples = interleaver.samples;
    int most = Amplitudes.most(samples, kinds);
    double wanted = Math.ceil(rate * samples - 1e-6) - plain.length;
    if (!(wanted >= 1 && wanted <= most)) {
      throw new BadInputException(
          "amplitude shaping with this code on %d-PAM carries from %.3f to %.3f bits a dimension, not %s",
          2 * kinds,
          Math.ceil(1000.0 * (plain.length + 1) / samples) / 1000,
          Math.floor(1000.0 * (plain.length + most) / samples) / 1000,
          rate);
    }
    return Amplitudes.carrying((int) wanted, samples, kinds);
  }

  @Override
  public String name() {
    return amplitudes.isPresent() ? "pas" : "bicm";
  }

  @Override
  public Parameters parameters() {
    return parameters;
  }

  @Override
  public Parameters defaults() {
    return Parameters.NONE.with(BIT_ORDER, SIGN_LAST).with(QPSK, false);
  }

  @Override
  public Figures figures() {
    int bits = plain.length + amplitudes.map(Amplitudes::bits).orElse(0);
    int samples = interleaver.samples;
    return Figures.of(samples, bits, (double) bits / samples, pam.power());
  }

  @Override
  public Limit limit() {
    return Limit.SHANNON;
  }

  @Override
  public int[] assignLanes(DecoderSettings settings, int threads, long frames) {
    return FramesInFlight.assign(constellation, settings, threads, frames);
  }

  @Override
  public Lanes open(DecoderSettings settings, int lanes, RandomStreams random) {
    if (!isTabulated(settings)
        || pam.bits > 1
        || !SlicedLanes.serves(constellation, settings, lanes)) {
      return new BinaryLanes(this, settings, lanes, random);
    }
    int[] sent = Arrays.stream(noiseOrder).map(sample -> interleaver.labels[sample]).toArray();
    return new SlicedLanes(
        constellation,
        new SlicedLanes.Signal(plain, sent, pam.sample(0), -1, true),
        settings,
        lanes,
        random);
  }

  /**
   * Returns whether the receiver reads its bit metrics from a table, as min-sum rounds them anyway.
   */
  boolean isTabulated(DecoderSettings settings) {
    return settings.algorithm() == Algorithm.MIN_SUM && !interleaver.repeats;
  }

  /**
   * Returns the link's two ends, for bits and a channel of your own.
   *
   * @since 0.3
   */
  public Scheme scheme() {
    return new BinaryScheme(
        this, Arrays.stream(interleaver.sent).map(column -> origins[column]).toArray());
  }

  /**
   * Returns the matrix that is decoded. That of a 5G code block lacks the filler bits, and the
   * checks that carry nothing.
   *
   * @since 0.3
   */
  public ParityCheckMatrix decodedMatrix() {
    return constellation.code().parityChecks();
  }

  /**
   * Returns how often each column of that matrix is sent.
   *
   * @since 0.3
   */
  public int[] timesSent() {
    int[] times = new int[constellation.length()];
    Arrays.stream(interleaver.sent).forEach(column -> times[column]++);
    return times;
  }
}
