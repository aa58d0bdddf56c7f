package org.leechcodes.decode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.leechcodes.decode.kernel.Priors;

/**
 * The least sure symbols of a frame that has ended on a wrong codeword, or close to a codeword.
 *
 * <p>Such a word differs from the right one in a few dozen symbols that have only each other's word
 * for their values. There are two remedies. A further try starts afresh from the channel, with one
 * of those decisions forbidden; if that only leads to another wrong codeword, the symbols that
 * changed with it are passed over. And {@link Completions} solves for all of them at once.
 */
final class Doubts {
  static final int TRIES = 8;

  /** A longer code seldom ends so, and a second decoder for it is costly. */
  static final int LONGEST = 1 << 18;

  /** A word that breaks more checks than this is not close to a codeword. */
  static final int FEW_CHECKS = 64;

  /**
   * Once few checks are broken, doubts are multiplied over spells of this many iterations. The
   * first ends before the symbols of a wrong codeword have made each other sure. The second sees
   * those that go on wavering.
   */
  private static final List<Integer> SPELLS = List.of(2, 10);

  private static final int SUSPECTS = 768;

  /** Each is one more chance for a short checksum to be fooled. */
  private static final int COMPLETIONS = 12;

  /** The decisions that the frame ended on. */
  final int[] word;

  /** The iterations that led to them. */
  final int iterations;

  private final DecodingPlan plan;
  private final Priors channel;

  /** For each spell, its least sure symbols in that order. */
  private final List<int[]> rankings = new ArrayList<>();

  private final int[] suspects;

  private final BitSet cleared = new BitSet();

  /** Decodes the frame again, alone and with soft values, which a batch does not keep. */
  Doubts(
      DecodingPlan plan,
      DecoderSettings settings,
      Likelihoods channel,
      int[] word,
      int iterations) {
    this.word = word;
    this.plan = plan;
    this.channel = channel.priors;
    this.iterations = iterations;

    BatchDecoder decoder = new BatchDecoder(plan, 1, settings);
    SoftValues soft = decoder.keepSoftValues();
    decoder.load(0, channel);
    for (int iteration = 0, broken = Integer.MAX_VALUE;
        iteration < iterations && broken > FEW_CHECKS;
        iteration++) {
      decoder.iterate(0);
      broken = decoder.brokenChecks()[0];
    }
    for (int spell : SPELLS) {
      decoder.iterate(0);
      rankings.add(watch(decoder, soft, spell));
    }
    suspects = rankings.get(0);
  }

  private int[] watch(BatchDecoder decoder, SoftValues soft, int spell) {
    int p = plan.layout.matrix.field().order();
    double[] doubts = new double[word.length];
    for (int iteration = 0; iteration < spell; iteration++) {
      decoder.iterate(0);
      double[] posteriors = soft.posteriors(0);
      for (int symbol = 0; symbol < word.length; symbol++) {
        double others = Double.MIN_NORMAL;
        for (int value = 0; value < p; value++) {
          others += value == word[symbol] ? 0 : posteriors[symbol * p + value];
        }
        doubts[symbol] += StrictMath.log(others);
      }
    }
    return IntStream.range(0, word.length)
        .boxed()
        .sorted(Comparator.comparingDouble(symbol -> -doubts[symbol]))
        .limit(Math.min(SUSPECTS, plan.layout.matrix.rows() / 2))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Returns whether a symbol is left to try. */
  boolean hasSuspect() {
    return Arrays.stream(suspects).anyMatch(symbol -> !cleared.get(symbol));
  }

  /** Changes a copy of the channel's likelihoods for the next try. */
  void forbid(Priors priors) {
    int suspect =
        Arrays.stream(suspects).filter(symbol -> !cleared.get(symbol)).findFirst().orElseThrow();
    cleared.set(suspect);
    priors.forbid(suspect, word[suspect]);
  }

  /** Takes note of another codeword that was refused. */
  void refused(BatchDecoder decoder, int lane) {
    int[] other = new int[word.length];
    decoder.decisions(lane, other);
    IntStream.range(0, word.length)
        .filter(symbol -> other[symbol] != word[symbol])
        .forEach(cleared::set);
  }

  /** Returns the likeliest codewords that differ from the word only in its least sure symbols. */
  List<int[]> completions() {
    return rankings.stream()
        .flatMap(
            ranking ->
                Completions.of(plan.layout.matrix, word, ranking, channel, COMPLETIONS).stream())
        .toList();
  }
}
