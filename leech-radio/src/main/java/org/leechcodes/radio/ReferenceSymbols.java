package org.leechcodes.radio;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The symbols of a block that the receiver knows: its sync word, its pilots, and perhaps the next
 * sync word.
 */
final class ReferenceSymbols {
  /** Whether the block is its packet's first. */
  final boolean first;

  /** In symbols from the block's start, ascending. */
  final int[] places;

  final double[] values;

  /**
   * For each time constant of {@link Tracker}, and each symbol: the weight that is left of the one
   * before.
   */
  final double[][] decays;

  ReferenceSymbols(Waveform waveform, boolean first, boolean closed) {
    this.first = first;
    int closing = closed ? Waveform.SYNC_LENGTH : 0;
    places =
        Stream.of(
                IntStream.range(0, Waveform.SYNC_LENGTH),
                IntStream.range(0, waveform.pilots).map(Waveform::pilotPlace),
                IntStream.range(waveform.length, waveform.length + closing))
            .flatMapToInt(part -> part)
            .toArray();
    values =
        Stream.of(
                Waveform.SYNC,
                waveform.pilotSymbols(first),
                Arrays.copyOf(Waveform.SYNC, 2 * closing))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    decays =
        Tracker.TIME_CONSTANTS.stream()
            .map(
                constant ->
                    IntStream.range(0, places.length)
                        .mapToDouble(
                            i ->
                                StrictMath.exp((places[Math.max(0, i - 1)] - places[i]) / constant))
                        .toArray())
            .toArray(double[][]::new);
  }

  /**
   * Returns the entries that lie at the reference places, from an array whose place 0 is at an
   * offset.
   */
  double[] pick(double[] symbols, int offset) {
    return IntStream.range(0, values.length)
        .mapToDouble(i -> symbols[2 * (offset + places[i / 2]) + i % 2])
        .toArray();
  }
}
