package org.leechcodes.decode;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.leechcodes.Memory;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.decode.kernel.Priors;

/**
 * Prepares the retries of one lane's frame, by guessing symbols.
 *
 * <p>A frame that fails wanders, and its decisions over many iterations are better than those of
 * any one. So each iteration votes. A retry starts afresh from the channel, but with a few of the
 * symbols whose votes were most divided pinned to a value that they voted for. The choice depends
 * on the votes and the retry's number alone.
 */
final class Guesses {
  /** The length of a retry. */
  static final int ITERATIONS = 40;

  /** The first try's last iterations, which vote. A count must fit a byte. */
  static final int WATCHED = 176;

  private static final double DIVIDED_SHARE = 0.4;
  private static final int FEWEST_PINS = 2;
  private static final int MOST_PINS = 7;

  private final ParityCheckMatrix matrix;
  private final int p;
  private final BatchDecoder decoder;
  private final int lane;
  private final Scratch scratch;

  private final byte[] votes;
  private final int[] divided;
  private int dividedCount;
  private int voters;

  /** What the lanes share. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Scratch(int[] symbols, int[] tally, RandomStreams random) {}

  private Guesses(ParityCheckMatrix matrix, BatchDecoder decoder, int lane, Scratch scratch) {
    this.matrix = matrix;
    this.decoder = decoder;
    this.lane = lane;
    this.scratch = scratch;
    p = matrix.field().order();

    votes = new byte[Math.multiplyExact(matrix.columns(), p)];
    divided = new int[matrix.columns()];
  }

  static List<Guesses> forLanes(ParityCheckMatrix matrix, BatchDecoder decoder) {
    int n = matrix.columns();
    Memory.require(
        n * (decoder.lanes() * (matrix.field().order() + 8L) + 4L * matrix.field().order()),
        "retrying frames");
    Scratch scratch = new Scratch(new int[n], new int[WATCHED + 1], RandomStreams.of(0));
    return IntStream.range(0, decoder.lanes())
        .mapToObj(lane -> new Guesses(matrix, decoder, lane, scratch))
        .toList();
  }

  void start() {
    voters = 0;
  }

  /** Counts the latest decisions. */
  void watch() {
    if (voters++ == 0) {
      Arrays.fill(votes, (byte) 0);
    }
    decoder.decisions(lane, scratch.symbols);
    for (int i = 0; i < divided.length; i++) {
      votes[i * p + scratch.symbols[i]]++;
    }
  }

  /** Changes a copy of the channel's likelihoods for a retry, counted from 0. */
  void pin(int number, Priors pinned) {
    if (number == 0) {
      findDivided();
    }
    RandomStreams random = scratch.random.select(0, 0, number);

    int pins = FEWEST_PINS + random.nextInt(MOST_PINS - FEWEST_PINS + 1);
    for (int pin = 0; pin < Math.min(pins, 1 + dividedCount / 8); pin++) {
      int symbol = divided[random.nextInt(dividedCount)];
      int favourite = favourite(symbol);
      if (votes(symbol, favourite) == voters) {
        pinned.pin(symbol, (favourite + 1 + random.nextInt(p - 1)) % p);
      } else {
        pinned.pin(symbol, number % 2 == 0 ? favourite : vote(symbol, random.nextInt(voters)));
      }
    }
  }

  /** If no symbol ever wavered, the suspects are those of a broken check. */
  private void findDivided() {
    int[] tally = scratch.tally;
    int[] majority = scratch.symbols;
    Arrays.fill(tally, 0);
    for (int i = 0; i < divided.length; i++) {
      majority[i] = votes(i, favourite(i));
      tally[majority[i]]++;
    }
    int limit = 0;
    for (int below = 0; limit < voters && below < DIVIDED_SHARE * divided.length; ) {
      below += tally[limit++];
    }
    dividedCount = 0;
    for (int i = 0; i < divided.length; i++) {
      divided[dividedCount] = i;
      dividedCount += majority[i] < limit ? 1 : 0;
    }
    if (dividedCount == 0) {
      decoder.decisions(lane, scratch.symbols);
      int row = Math.max(0, matrix.firstBrokenCheck(scratch.symbols));
      dividedCount = Math.max(1, matrix.rowDegree(row));
      for (int i = 0; i < matrix.rowDegree(row); i++) {
        divided[i] = matrix.columnAt(row, i);
      }
    }
  }

  private int votes(int symbol, int value) {
    return Byte.toUnsignedInt(votes[symbol * p + value]);
  }

  private int favourite(int symbol) {
    int best = 0;
    for (int value = 1; value < p; value++) {
      best = votes(symbol, value) > votes(symbol, best) ? value : best;
    }
    return best;
  }

  /** Returns the value of one of a symbol's votes, in ascending order. */
  private int vote(int symbol, int index) {
    int value = 0;
    for (int seen = votes(symbol, 0); seen <= index; seen += votes(symbol, value)) {
      value++;
    }
    return value;
  }
}
