package org.leechcodes.link;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.code.LinearCode;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.decode.FrameDecoder;
import org.leechcodes.decode.Likelihoods;
import org.leechcodes.matcher.CompositionMatcher;
import org.leechcodes.matcher.IntervalCoder;

/** One thread's frames of a {@link BinaryLink}. */
final class BinaryLanes implements Link.Lanes {
  private final BinaryLink link;
  private final LinearCode code;
  private final RandomStreams random;
  private final Noise noise;
  private final FrameDecoder decoder;
  private final Likelihoods likelihoods;
  private final @Nullable CompositionMatcher matcher;
  private final int matchedBits;
  private final int[] word;
  private final int[] information;
  private final int[] letters;
  private final int[] decidedWords;

  /** The latest frame, as it arrived. */
  final double[] samples;

  private final double[] sums;

  /** Both values of a punctured column stay at 1. */
  private final double[] table;

  /** For each lane, the codeword and the matcher's input, to judge the frame by. */
  final byte[][] codewords;

  private final int[][] sentWords;

  BinaryLanes(BinaryLink link, DecoderSettings settings, int lanes, RandomStreams random) {
    this.link = link;
    this.random = random;
    code = link.constellation.code();
    noise = new Noise(random);
    decoder = new FrameDecoder(link.constellation.plan(settings.schedule()), settings, lanes);
    word = new int[link.constellation.length()];
    likelihoods = new Likelihoods(link.constellation.field(), word.length);
    matcher =
        link.amplitudes.map(own -> new CompositionMatcher(own.counts(), own.bits())).orElse(null);
    matchedBits = link.amplitudes.map(Amplitudes::bits).orElse(0);
    information = new int[code.dimension()];
    letters = new int[link.samples];
    decidedWords = new int[IntervalCoder.words(matchedBits)];
    samples = new double[link.samples];
    sums = new double[2 * link.pam.bits];
    table = new double[2 * word.length];
    Arrays.fill(table, 1);
    codewords = new byte[lanes][word.length];
    sentWords = new int[lanes][decidedWords.length];
  }

  @Override
  public void start(int lane, long frame, double noiseVariance) {
    encode(sentWords[lane]);
    for (int column = 0; column < word.length; column++) {
      codewords[lane][column] = (byte) word[column];
    }
    Arrays.setAll(samples, i -> link.pam.sample(label(i)));
    noise.add(samples, noiseVariance);
    double step = StrictMath.exp(-4 / noiseVariance);
    for (int i = 0; i < samples.length; i++) {
      link.pam.metrics(samples[i], noiseVariance, step, sums);
      for (int j = 0; j < link.pam.bits; j++) {
        System.arraycopy(sums, 2 * j, table, 2 * link.column(i, j), 2);
      }
    }
    likelihoods.set(table);
    decoder.start(lane, likelihoods);
  }

  private void encode(int[] words) {
    for (int column : link.plain) {
      word[column] = random.nextBoolean() ? 1 : 0;
    }
    if (matcher != null) {
      Arrays.setAll(words, i -> random.nextInt(IntervalCoder.radix(matchedBits, i)));
      matcher.match(words, letters);
      for (int i = 0; i < letters.length; i++) {
        for (int j = 0; j < link.pam.bits - 1; j++) {
          word[link.column(i, j)] = link.pam.label(letters[i]) >> j & 1;
        }
      }
    }
    Arrays.setAll(information, i -> word[code.informationPosition(i)]);
    code.encode(information, word);
  }

  private int label(int sample) {
    int label = 0;
    for (int j = 0; j < link.pam.bits; j++) {
      label |= word[link.column(sample, j)] << j;
    }
    return label;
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
    decoder.decisions(lane, word);
    int wrongBits = 0;
    if (matcher != null) {
      Arrays.setAll(letters, i -> Math.abs(link.pam.sample(label(i))) / 2);
      matcher.unmatch(letters, decidedWords);
      for (int i = 0; i < decidedWords.length; i++) {
        wrongBits += Integer.bitCount(decidedWords[i] ^ sentWords[lane][i]);
      }
    }
    Arrays.setAll(word, column -> word[column] ^ codewords[lane][column]);
    for (int column : link.plain) {
      wrongBits += word[column];
    }
    int wrongLabels = 0;
    for (int i = 0; wrongBits > 0 && i < link.samples; i++) {
      wrongLabels += label(i) == 0 ? 0 : 1;
    }
    // A wrong punctured bit lies in no label, and still makes the frame wrong.
    outcome.set(
        Math.max(wrongLabels, Math.min(1, wrongBits)),
        wrongBits,
        decoder.iterations(lane),
        decoder.converged(lane));
  }

  @Override
  public int brokenChecks(int lane) {
    decoder.decisions(lane, word);
    return code.parityChecks().brokenChecks(word);
  }
}
