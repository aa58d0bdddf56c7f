package org.leechcodes.codec;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.leechcodes.BadInputException;
import org.leechcodes.Note;
import org.leechcodes.Parameters;
import org.leechcodes.codec.choice.SchemeChoice;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.FramesInFlight;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.design.Design;
import org.leechcodes.design.Presets;
import org.leechcodes.link.BinaryLink;
import org.leechcodes.link.Scheme;

/**
 * Encodes and decodes batches of frames for any scheme, on all cores and in all vector lanes. It is
 * immutable, and threads may share it.
 *
 * <p>A batch has a row for each frame, and a bit is a byte of 0 or 1. Samples are real, and a pair
 * of them is the I and Q of a complex one. A noise variance is always that of a real sample. No
 * result depends on the threads, or on what else is in the batch.
 *
 * <p>Rows of the wrong length and values out of range raise {@link BadInputException}. An interrupt
 * of the calling thread ends a batch within an iteration, with a {@link CancellationException}.
 *
 * <pre>{@code
 * Codec codec = Codec.builder().preset("gaussian").n(2000).build();
 * double[][] frames = codec.encode(new byte[100][codec.bits()]);
 * byte[][] decided = codec.decode(frames, codec.noiseVariance(NoiseScale.GAP, 1)).bits();
 * }</pre>
 *
 * @since 0.3
 */
public final class Codec {
  private final Design design;
  private final Constellation constellation;
  private final int bits;
  private Scheme scheme;
  private boolean usualOrder;
  private DecoderSettings settings;
  private int threads = FramesInFlight.usualThreads();
  private boolean soft;
  private long firstFrame;
  private Consumer<Note> notes = note -> {};
  private Runnable pulse = () -> {};
  private Spares<Scheme.Encoder> encoders = new Spares<>();
  private Spares<Scheme.Decoder> decoders = new Spares<>();

  private interface Start {
    void start(Scheme.Decoder decoder, int lane, int row);
  }

  private Codec(Design design, Constellation constellation, Scheme scheme) {
    this.design = design;
    this.constellation = constellation;
    this.scheme = scheme;
    bits = scheme.bits();
    settings = Presets.decoder(design);
  }

  /** Returns a builder with no settings, which gives the paper's design. */
  public static CodecBuilder builder() {
    return new CodecBuilder();
  }

  /**
   * Builds a design, and returns its codec.
   *
   * @throws BadInputException if it cannot be built
   */
  public static Codec of(Design design) {
    Constellation constellation = design.build();
    return new Codec(design, constellation, Scheme.of(constellation));
  }

  static Codec of(SchemeChoice.Built built) {
    Codec codec = new Codec(built.design(), built.constellation(), built.link().scheme());
    codec.usualOrder = built.usualOrder();
    return codec;
  }

  private Codec with(Consumer<Codec> change) {
    Codec copy = new Codec(design, constellation, scheme);
    copy.usualOrder = usualOrder;
    copy.settings = settings;
    copy.threads = threads;
    copy.soft = soft;
    copy.firstFrame = firstFrame;
    copy.notes = notes;
    copy.pulse = pulse;
    copy.encoders = encoders;
    copy.decoders = decoders;
    change.accept(copy);
    return copy;
  }

  /** Returns this codec with another decoder. */
  public Codec withDecoder(DecoderSettings other) {
    return with(copy -> copy.settings = other);
  }

  /**
   * Returns this codec with at most this many threads.
   *
   * @throws BadInputException if that is out of range
   */
  public Codec withThreads(int count) {
    return with(copy -> copy.threads = FramesInFlight.requireThreads(count));
  }

  /** Returns a codec whose decisions have LLRs or posteriors. That changes no decision. */
  public Codec withSoftValues() {
    return with(copy -> copy.soft = true);
  }

  /**
   * Returns a codec whose batches start with the frame of this number, which selects any dither.
   */
  public Codec fromFrame(long number) {
    return with(copy -> copy.firstFrame = number);
  }

  /** Returns a codec that tells a listener if samples plainly have the wrong scale. */
  public Codec reportingTo(Consumer<Note> listener) {
    return with(copy -> copy.notes = listener);
  }

  /**
   * Returns a codec that runs something on the calling thread about ten times a second during a
   * batch. If that throws, the batch ends.
   */
  public Codec withPulse(Runnable action) {
    return with(copy -> copy.pulse = action);
  }

  /**
   * Returns the codec that goes on from results of a link with these parameters. It differs only if
   * they are of a 5G table in the order sign-last, and this codec's order was left to the default.
   */
  public Codec continuing(Parameters stored) {
    Parameters own = scheme.link().parameters();
    if (!usualOrder
        || !own.has(SchemeChoice.BIT_ORDER)
        || stored.has(SchemeChoice.BIT_ORDER)
        || !stored.has("bits")) {
      return this;
    }
    return with(
        copy ->
            copy.scheme =
                BinaryLink.bicm(constellation, own.with(SchemeChoice.BIT_ORDER, "sign-last"))
                    .scheme());
  }

  /** Returns the design. That of a binary scheme is only its code. */
  public Design design() {
    return design;
  }

  /** Returns what the design has built, which has the parity-check matrix. */
  public Constellation constellation() {
    return constellation;
  }

  /** Returns the scheme, which has the levels, the rate and the power. */
  public Scheme scheme() {
    return scheme;
  }

  /** Returns the decoder's settings. */
  public DecoderSettings decoder() {
    return settings;
  }

  /** Returns the most threads that a batch takes. */
  public int threads() {
    return threads;
  }

  /** Returns the message bits in a frame. */
  public int bits() {
    return bits;
  }

  /** Returns the real samples in a frame. */
  public int length() {
    return scheme.length();
  }

  /**
   * Returns σ² at a level in dB.
   *
   * @throws BadInputException if the scale has no meaning for this scheme, or the level is out of
   *     range
   */
  public double noiseVariance(NoiseScale scale, double db) {
    return scheme.link() instanceof BinaryLink link
        ? scale.noiseVariance(link.reference(scale), db)
        : scale.noiseVariance(constellation, db);
  }

  /** Returns each frame's samples. */
  public double[][] encode(byte[][] messages) {
    double[][] samples = new double[messages.length][];
    encode(
        messages,
        (encoder, row) -> samples[row] = encoder.samples(messages[row], firstFrame + row));
    return samples;
  }

  /**
   * Returns each frame's coded bits in the order in which they are sent, for a modulation of your
   * own. The code must be binary.
   */
  public byte[][] codedBits(byte[][] messages) {
    sentBits();
    byte[][] coded = new byte[messages.length][];
    encode(messages, (encoder, row) -> coded[row] = encoder.codedBits(messages[row]));
    return coded;
  }

  private void encode(byte[][] messages, ObjIntConsumer<Scheme.Encoder> step) {
    Workers workers = new Workers(messages.length, pulse);
    workers.run(
        FramesInFlight.transmitters(constellation, threads),
        thread ->
            encoders.use(
                List.of(scheme),
                scheme::newEncoder,
                encoder -> {
                  for (int row = workers.take(); row >= 0; row = workers.take()) {
                    Frames.requireBits(messages[row], bits, row);
                    step.accept(encoder, row);
                  }
                }));
  }

  /** Decodes samples in Gaussian noise of one variance. */
  public Decisions decode(double[][] samples, double noiseVariance) {
    return decode(samples, new double[][] {{noiseVariance}});
  }

  /**
   * Decodes samples in Gaussian noise whose variance changes. To undo fading, divide each sample by
   * its gain, and its variance by the gain's square.
   *
   * @param noiseVariances one row for all frames or one for each, with one variance for all samples
   *     or one for each
   */
  public Decisions decode(double[][] samples, double[][] noiseVariances) {
    if (noiseVariances.length != 1 && noiseVariances.length != samples.length) {
      throw new BadInputException(
          "there are %d rows of noise variances for %d frames",
          noiseVariances.length, samples.length);
    }
    IntFunction<double[]> variances = row -> noiseVariances[noiseVariances.length == 1 ? 0 : row];
    Decisions decisions =
        decode(
            samples.length,
            (decoder, lane, row) -> {
              Frames.requireSamples(samples[row], length(), row);
              Frames.requireVariances(variances.apply(row), length(), row);
              decoder.startSamples(lane, samples[row], variances.apply(row), firstFrame + row);
            });
    if (constellation.isFinite()) {
      ScaleCheck.of(
              scheme,
              settings.outliers(),
              samples,
              variances,
              row -> scheme.newEncoder().samples(decisions.bits()[row], firstFrame + row))
          .ifPresent(notes);
    }
    return decisions;
  }

  /**
   * Decodes a binary code from ln P(0)/P(1) of its {@link #codedBits}. An infinite one is a known
   * bit, and 0 an erased one.
   */
  public Decisions decodeLlrs(double[][] llrs) {
    int count = sentBits();
    return decode(
        llrs.length,
        (decoder, lane, row) -> {
          Frames.requireLlrs(llrs[row], count, row);
          decoder.startLlrs(lane, llrs[row]);
        });
  }

  /**
   * Decodes a design's frames from any memoryless channel.
   *
   * @param likelihoods for coordinate i of the point, the likelihood of the residue a at i·p + a,
   *     in any scale
   * @param centres estimates of the point: each decided residue is lifted to the integer nearest
   *     its own. PAM ignores their values.
   */
  public Decisions decodeLikelihoods(double[][] likelihoods, double[][] centres) {
    if (centres.length != likelihoods.length) {
      throw new BadInputException(
          "there are %d rows of centres for %d frames", centres.length, likelihoods.length);
    }
    return decode(
        likelihoods.length,
        (decoder, lane, row) -> {
          Frames.requireSamples(centres[row], length(), row);
          decoder.startLikelihoods(lane, likelihoods[row], centres[row]);
        });
  }

  private int sentBits() {
    int count = scheme.sentColumns().length;
    if (count == 0) {
      throw new BadInputException(
          "coded bits and LLRs need a binary code, sent with {scheme} bicm or pas, or with {shaping} pam");
    }
    return count;
  }

  private Decisions decode(int frames, Start start) {
    Scheme.Decision[] decisions = new Scheme.Decision[frames];
    int[] lanes = scheme.link().assignLanes(settings, threads, frames);
    Workers workers = new Workers(frames, pulse);
    workers.run(
        lanes.length,
        thread ->
            decoders.use(
                List.of(scheme, settings, lanes[thread], soft),
                () -> scheme.newDecoder(settings, lanes[thread], soft),
                decoder -> keepLanesFull(decoder, lanes[thread], workers, start, decisions)));
    return Decisions.of(List.of(decisions));
  }

  private static void keepLanesFull(
      Scheme.Decoder decoder,
      int lanes,
      Workers workers,
      Start start,
      Scheme.Decision[] decisions) {

    int[] rows = new int[lanes];
    Arrays.fill(rows, -1);
    while (true) {
      boolean busy = false;
      for (int lane = 0; lane < lanes; lane++) {
        if (decoder.isFinished(lane)) {
          if (rows[lane] >= 0) {
            decisions[rows[lane]] = decoder.decision(lane);
          }
          rows[lane] = workers.take();
          if (rows[lane] >= 0) {
            start.start(decoder, lane, rows[lane]);
          }
        }
        busy |= rows[lane] >= 0;
      }
      if (!busy) {
        return;
      }
      workers.proceed();
      decoder.iterate();
    }
  }
}
