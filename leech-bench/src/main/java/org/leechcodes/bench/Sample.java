package org.leechcodes.bench;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Repeated measurements of one quantity.
 *
 * @param values in the order in which they were made
 */
record Sample(List<Double> values) {
  static Sample of(int repeats, DoubleSupplier measure) {
    return new Sample(DoubleStream.generate(measure).limit(repeats).boxed().toList());
  }

  /** Measures several things in turn, so that a busy neighbour slows them all alike. */
  static List<Sample> inTurn(int repeats, DoubleSupplier... measures) {
    Sample all =
        new Sample(
            IntStream.range(0, repeats * measures.length)
                .mapToObj(i -> measures[i % measures.length].getAsDouble())
                .toList());
    return IntStream.range(0, measures.length)
        .mapToObj(
            which ->
                new Sample(
                    IntStream.range(0, repeats)
                        .mapToObj(round -> all.values.get(round * measures.length + which))
                        .toList()))
        .toList();
  }

  double median() {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }

  Sample per(double count) {
    return new Sample(values.stream().map(value -> value / count).toList());
  }

  /** Combines the measurements round by round. The shorter list starts again when it runs out. */
  Sample with(Sample other, DoubleBinaryOperator operator) {
    return new Sample(
        IntStream.range(0, Math.max(values.size(), other.values.size()))
            .mapToObj(
                i ->
                    operator.applyAsDouble(
                        values.get(i % values.size()), other.values.get(i % other.values.size())))
            .toList());
  }

  Sample over(Sample other) {
    return with(other, (own, theirs) -> own / theirs);
  }

  /** Returns the median, and in brackets the least and the greatest. */
  @Override
  public String toString() {
    return Table.number(median())
        + (values.size() == 1
            ? ""
            : " ("
                + Table.number(Collections.min(values))
                + "–"
                + Table.number(Collections.max(values))
                + ")");
  }
}
