package org.leechcodes.radio;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The symbols of a block that the receiver knows: its sync word, any header, its pilots, and
 * perhaps the next sync word.
 */
final class ReferenceSymbols {
  final Layout layout;

  /** Whether the block is its packet's first. */
  final boolean first;

  /** In symbols from the block's start, ascending. */
  final int[] places;

  final double[] values;

  ReferenceSymbols(Layout layout, boolean first, boolean closed) {
    this.layout = layout;
    this.first = first;
    int closing = closed ? layout.word().length : 0;
    places =
        Stream.of(
                IntStream.range(0, layout.word().preamble),
                IntStream.range(0, layout.pilots()).map(layout::pilotPlace),
                IntStream.range(layout.length(), layout.length() + closing))
            .flatMapToInt(part -> part)
            .toArray();
    values =
        Stream.of(
                layout.preamble(),
                layout.pilotSymbols(first),
                Arrays.copyOf(layout.word().symbols, 2 * closing))
            .flatMapToDouble(Arrays::stream)
            .toArray();
  }

  private ReferenceSymbols(ReferenceSymbols all, int[] kept) {
    layout = all.layout;
    first = all.first;
    places = Arrays.stream(kept).map(i -> all.places[i]).toArray();
    values = new double[2 * kept.length];
    Arrays.setAll(values, i -> all.values[2 * kept[i / 2] + i % 2]);
  }

  /** Returns those whose places pass a test, or all if that would leave less than half. */
  ReferenceSymbols where(IntPredicate test) {
    int[] kept = IntStream.range(0, places.length).filter(i -> test.test(places[i])).toArray();
    return 2 * kept.length < places.length ? this : new ReferenceSymbols(this, kept);
  }

  /**
   * Returns the entries that lie at the reference places, from an array whose place 0 is at an
   * offset.
   */
  double[] pick(double[] symbols, int offset) {
    double[] picked = new double[values.length];
    Arrays.setAll(picked, i -> symbols[2 * (offset + places[i / 2]) + i % 2]);
    return picked;
  }
}
