package org.leechcodes.link;

import java.util.Arrays;
import java.util.stream.Stream;
import org.leechcodes.Kernel;
import org.leechcodes.arithmetic.FrameKernels;
import org.leechcodes.channel.NoiseLanes;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.code.LinearCode;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.decode.FrameDecoder;
import org.leechcodes.decode.LikelihoodLanes;

/**
 * One thread's frames of a binary code on two levels, made for all lanes at once. A <em>block</em>
 * of announced frames is encoded as bit slices. It then passes the channel in <em>groups</em> of a
 * vector's width, and its frames wait there for free lanes.
 *
 * <p>Every frame has the bits, the noise and the outcome that it has in the link's plain lanes.
 */
final class SlicedLanes implements Link.Lanes {
  private static final int GROUP = Kernel.lanes();

  /**
   * What a link sends.
   *
   * @param messageColumns the columns that take random bits, in the order of the draws
   * @param sentColumns the columns that are sent, in the order of their noise
   * @param level the sample for 0, whose negative stands for 1
   * @param noiseSign whether the noise is added, or with −1 subtracted
   * @param judgesMessage whether a frame is right as soon as its message is
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Signal(
      int[] messageColumns,
      int[] sentColumns,
      double level,
      int noiseSign,
      boolean judgesMessage) {}

  private final FrameKernels kernels = FrameKernels.best();
  private final LinearCode code;
  private final Signal signal;
  private final RandomStreams random;
  private final LikelihoodLanes likelihoods;
  private final FrameDecoder decoder;
  private final NoiseLanes[] noise;
  private final long[] messages;
  private final int[] information;
  private final int[] pieceSlices = new int[NoiseLanes.maxRows()];
  private final double[] piece = new double[pieceSlices.length * GROUP];

  /** The block's codewords as slices, and packed. */
  private final int[] slices;

  private final long[] codewords;

  /** For each lane, the codeword to judge its frame by. */
  private final long[][] sent;

  private final long[] errors;
  private final long[] messageMask;
  private final long[] sentMask;

  /** For each lane, the frame of the latest group that has yet to be loaded there, or −1. */
  private final int[] waiting;

  private boolean anyWaiting;

  private int announced;
  private int started;

  SlicedLanes(
      Constellation constellation,
      Signal signal,
      DecoderSettings settings,
      int lanes,
      RandomStreams random) {
    code = constellation.code();
    this.signal = signal;
    this.random = random;
    likelihoods =
        new LikelihoodLanes(
            constellation.plan(settings.schedule()),
            settings,
            lanes,
            signal.sentColumns,
            new double[] {signal.level, -signal.level},
            pieceSlices.length);
    decoder = likelihoods.decoder();
    noise = Stream.generate(NoiseLanes::new).limit(lanes / GROUP).toArray(NoiseLanes[]::new);
    messages = new long[BitSlices.words(signal.messageColumns.length) * BitSlices.FRAMES];
    information = new int[code.dimension()];
    slices = new int[constellation.length()];
    errors = new long[BitSlices.words(slices.length)];
    codewords = new long[errors.length * BitSlices.FRAMES];
    sent = new long[lanes][errors.length];
    messageMask = mask(signal.messageColumns);
    sentMask = mask(signal.sentColumns);
    waiting = new int[lanes];
    Arrays.fill(waiting, -1);
  }

  private long[] mask(int[] columns) {
    long[] mask = new long[BitSlices.words(slices.length)];
    Arrays.stream(columns).forEach(column -> mask[column / Long.SIZE] |= 1L << column);
    return mask;
  }

  static boolean serves(Constellation constellation, DecoderSettings settings, int lanes) {
    return LikelihoodLanes.serves(constellation.plan(settings.schedule()), settings, lanes);
  }

  @Override
  public int foresight() {
    return waiting.length;
  }

  @Override
  public void expect(int place, long frame) {
    for (int at = place; at < messages.length; at += BitSlices.FRAMES) {
      messages[at] = random.nextLong();
    }
    noise[place / GROUP].set(place % GROUP, random);
    announced = place + 1;
    started = 0;
  }

  @Override
  public void start(int lane, long frame, double noiseVariance) {
    if (started == announced) {
      expect(0, frame);
    }
    if (started == 0) {
      encode();
    }
    if (started % GROUP == 0) {
      load();
      send(started, noiseVariance);
    }
    for (int word = 0; word < errors.length; word++) {
      sent[lane][word] = codewords[word * BitSlices.FRAMES + started];
    }
    waiting[lane] = started++ % GROUP;
    anyWaiting = true;
  }

  private void encode() {
    BitSlices.slice(messages, signal.messageColumns, slices);
    for (int i = 0; i < information.length; i++) {
      information[i] = slices[code.informationPosition(i)];
    }
    code.encodeSlices(information, slices, announced);
    BitSlices.unslice(slices, codewords);
  }

  /** Takes the group from one place on through the channel. */
  private void send(int place, double noiseVariance) {
    int[] columns = signal.sentColumns;
    double sigma = signal.noiseSign * Math.sqrt(noiseVariance);
    for (int first = 0; first < columns.length; first += pieceSlices.length) {
      int rows = Math.min(pieceSlices.length, columns.length - first);
      for (int i = 0; i < rows; i++) {
        pieceSlices[i] = slices[columns[first + i]] >>> place;
      }
      kernels.modulate(pieceSlices, signal.level, piece);
      noise[place / GROUP].add(piece, rows, sigma);
      likelihoods.setLevels(first, piece, noiseVariance);
    }
  }

  private void load() {
    if (anyWaiting) {
      likelihoods.start(waiting);
      Arrays.fill(waiting, -1);
      anyWaiting = false;
    }
  }

  @Override
  public void iterate() {
    load();
    decoder.iterate();
  }

  @Override
  public boolean isFinished(int lane) {
    return waiting[lane] < 0 && decoder.isFinished(lane);
  }

  @Override
  public void judge(int lane, Outcome outcome) {
    likelihoods.decisions(lane, errors);
    int bits = 0;
    int symbols = 0;
    for (int word = 0; word < errors.length; word++) {
      long wrong = errors[word] ^ sent[lane][word];
      bits += Long.bitCount(wrong & messageMask[word]);
      symbols += Long.bitCount(wrong & sentMask[word]);
    }
    // A wrong bit that is not sent still makes the frame wrong.
    outcome.set(
        bits == 0 && signal.judgesMessage ? 0 : Math.max(symbols, Math.min(1, bits)),
        bits,
        decoder.iterations(lane),
        decoder.converged(lane));
  }

  @Override
  public int brokenChecks(int lane) {
    int[] word = new int[slices.length];
    decoder.decisions(lane, word);
    return code.parityChecks().brokenChecks(word);
  }
}
