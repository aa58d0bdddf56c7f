package org.leechcodes.link;

import java.util.Arrays;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.matcher.IntervalCoder;

/** One thread's frames of a {@link BinaryLink}. */
final class BinaryLanes implements Link.Lanes {
  private final BinaryLink link;
  private final RandomStreams random;
  private final Noise noise;
  private final BinaryMessage message;
  private final BinaryDecoder decoder;
  private final double[] draws;
  private final double[] variance = new double[1];

  /** The latest frame, as it arrived. */
  final double[] samples;

  /** For each lane, the codeword and the matcher's input, to judge the frame by. */
  final byte[][] codewords;

  private final int[][] sentWords;

  BinaryLanes(BinaryLink link, DecoderSettings settings, int lanes, RandomStreams random) {
    this.link = link;
    this.random = random;
    noise = new Noise(random);
    message = new BinaryMessage(link);
    decoder = new BinaryDecoder(link, settings, lanes, false);
    samples = new double[link.interleaver.samples];
    draws = new double[samples.length];
    codewords = new byte[lanes][message.codeword.length];
    sentWords = new int[lanes][message.words.length];
  }

  @Override
  public void start(int lane, long frame, double noiseVariance) {
    for (int column : link.plain) {
      message.codeword[column] = random.nextBoolean() ? 1 : 0;
    }
    for (int i = 0; i < message.words.length; i++) {
      message.words[i] = random.nextInt(IntervalCoder.radix(message.matchedBits, i));
      sentWords[lane][i] = message.words[i];
    }
    message.encode();
    for (int column = 0; column < message.codeword.length; column++) {
      codewords[lane][column] = (byte) message.codeword[column];
    }
    // The sign and the order of the draws are part of what a seed means.
    Arrays.fill(draws, 0);
    noise.add(draws, noiseVariance);
    for (int i = 0; i < draws.length; i++) {
      samples[link.noiseOrder[i]] = message.sample(link.noiseOrder[i]) - draws[i];
    }
    variance[0] = noiseVariance;
    decoder.startSamples(lane, samples, variance, frame);
  }

  @Override
  public void iterate() {
    decoder.iterate();
  }

  @Override
  public boolean isFinished(int lane) {
    return decoder.isFinished(lane);
  }

  @Override
  public void judge(int lane, Outcome outcome) {
    BinaryMessage decided = decoder.decided(lane);
    int wrongBits = 0;
    for (int i = 0; i < decided.words.length; i++) {
      wrongBits += Integer.bitCount(decided.words[i] ^ sentWords[lane][i]);
    }
    int[] errors = decided.codeword;
    for (int column = 0; column < errors.length; column++) {
      errors[column] ^= codewords[lane][column];
    }
    for (int column : link.plain) {
      wrongBits += errors[column];
    }
    int wrongLabels = 0;
    for (int i = 0; wrongBits > 0 && i < samples.length; i++) {
      wrongLabels += link.interleaver.label(errors, i) == 0 ? 0 : 1;
    }
    // A wrong punctured bit lies in no label, and still makes the frame wrong.
    outcome.set(
        Math.max(wrongLabels, Math.min(1, wrongBits)),
        wrongBits,
        decoder.frames.iterations(lane),
        decoder.frames.converged(lane));
  }

  @Override
  public int brokenChecks(int lane) {
    return link.decodedMatrix().brokenChecks(decoder.decided(lane).codeword);
  }
}
