package org.leechcodes.link;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
import org.leechcodes.Parameters;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.code.ColumnRanges;
import org.leechcodes.code.LinearCode;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.FramesInFlight;
import org.leechcodes.constellation.Shaping;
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
 * writes all parts but the last, and the parity bits fall in the signs. The receiver decodes from
 * exact bit metrics. As in the literature, a frame is wrong only if its message is.
 *
 * <pre>{@code
 * Constellation binary = Constellation.of(LinearCodes.of(matrix, MessagePlacement.FIRST), Shaping.PAM);
 * Link bpsk = BinaryLink.bicm(binary, Parameters.NONE.with("bits", 1));
 * }</pre>
 *
 * @since 0.2
 */
@SuppressWarnings("deprecation")
public final class BinaryLink implements Link {
  /** The most bits in a label. */
  public static final int MAX_BITS = 8;

  private static final int USUAL_BITS = 4;
  private static final String BIT_ORDER = "bit-order";
  private static final String SIGN_FIRST = "sign-first";
  private static final String SIGN_LAST = "sign-last";

  /** A rate that is given for BICM may be its own, rounded to two decimals. */
  private static final double ROUNDING = 0.01;

  final Constellation constellation;
  final GrayPam pam;
  final Optional<Amplitudes> amplitudes;
  final int samples;

  /** The columns that are sent, the message's first. */
  private final int[] sent;

  private final boolean signFirst;

  /** The columns that take message bits as they are. */
  final int[] plain;

  private final Parameters parameters;

  private BinaryLink(Constellation constellation, Parameters given, boolean shaped) {
    this.constellation = constellation;
    LinearCode code = constellation.code();
    if (constellation.field().order() != 2) {
      throw new BadInputException(
              "BICM and amplitude shaping need a binary code, and this one is over %s",
              constellation.field())
          .mendedBy("code");
    }
    int bits = given.has("bits") ? given.integer("bits") : USUAL_BITS;
    if (bits < (shaped ? 2 : 1) || bits > MAX_BITS) {
      throw new BadInputException(
          "the bits of a label must be from %d to %d, not %d", shaped ? 2 : 1, MAX_BITS, bits);
    }
    signFirst = isSignFirst(given, shaped) && bits > 1;
    BitSet punctured = punctured(given, bits);
    int[] message = IntStream.range(0, code.dimension()).map(code::informationPosition).toArray();
    sent =
        IntStream.concat(Arrays.stream(message), IntStream.range(0, constellation.length()))
            .distinct()
            .filter(column -> !punctured.get(column))
            .toArray();
    samples = sent.length / bits;
    int matched = shaped ? sent.length - samples : 0;
    int messageSent = (int) Arrays.stream(message).filter(c -> !punctured.get(c)).count();
    if (messageSent < matched) {
      throw tooManyParities(bits, messageSent);
    }
    BitSet taken = new BitSet();
    Arrays.stream(sent, 0, matched).forEach(taken::set);
    plain = Arrays.stream(message).filter(column -> !taken.get(column)).toArray();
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
                .toArray());
    parameters =
        Parameters.NONE
            .with("bits", bits)
            .with("rate", shaped ? rate : Math.round(1e4 * own) / 1e4)
            .with("puncture", ColumnRanges.format(punctured))
            .with(BIT_ORDER, signFirst ? SIGN_FIRST : null);
  }

  private static boolean isSignFirst(Parameters given, boolean shaped) {
    String order =
        given.has(BIT_ORDER) ? given.text(BIT_ORDER).toLowerCase(Locale.ROOT) : SIGN_LAST;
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

  /** Returns the column that gives one bit of a sample's label, from 0 for the least protected. */
  int column(int sample, int bit) {
    return sent[(signFirst ? pam.bits - 1 - bit : bit) * samples + sample];
  }

  /**
   * Returns bit-interleaved coded modulation with a constellation's code.
   *
   * @param parameters {@code bits}, which is M; {@code puncture}, the columns that are not sent,
   *     counted from 1 as in "1-768,9000"; and {@code bit-order}, which is "sign-first" or by
   *     default "sign-last"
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

  private BitSet punctured(Parameters given, int bits) {
    BitSet punctured = new BitSet();
    if (given.has("puncture")) {
      try {
        punctured = ColumnRanges.parse(given.text("puncture"), constellation.length());
      } catch (BadInputException refusal) {
        throw refusal.at("puncture");
      }
    }
    int left = constellation.length() - punctured.cardinality();
    if (left < constellation.code().dimension()) {
      throw new BadInputException(
          "puncturing leaves %d columns, too few for the %d bits of a message",
          left, constellation.code().dimension());
    }
    if (left % bits != 0) {
      throw new BadInputException(
          "the %d columns that are sent do not fill labels of %d bits; puncture %d more, or change the bits",
          left, bits, left % bits);
    }
    return punctured;
  }

  private BadInputException tooManyParities(int bits, int messageSent) {
    int most = sent.length / (sent.length - messageSent);
    return new BadInputException(
        "amplitude shaping with %d bits a label needs %d/%1$d of the columns that are sent to be message, and this code has %.3f; use %sa code of higher rate",
        bits,
        bits - 1,
        (double) messageSent / sent.length,
        most < 2 ? "BICM or " : "at most " + most + " bits or ");
  }

  private Amplitudes shape(double rate, int kinds) {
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
    return Parameters.NONE.with(BIT_ORDER, SIGN_LAST);
  }

  @Override
  public Figures figures() {
    int bits = plain.length + amplitudes.map(Amplitudes::bits).orElse(0);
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
    return new BinaryLanes(this, settings, lanes, random);
  }
}
