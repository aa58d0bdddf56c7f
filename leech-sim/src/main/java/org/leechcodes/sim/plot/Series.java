package org.leechcodes.sim.plot;

import java.util.Comparator;
import java.util.List;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.sim.Counts;
import org.leechcodes.sim.DesignSummary;
import org.leechcodes.sim.Estimate;
import org.leechcodes.sim.Results;

/**
 * One measured curve.
 *
 * @param label its name in the legend
 * @param marks its points, in ascending order of level
 */
record Series(String label, List<Mark> marks) {
  /** A rate of 0 is drawn as its upper limit, or left out if it has none. */
  record Mark(double db, Estimate rate) {
    boolean isBound() {
      return rate.value() == 0;
    }
  }

  Series {
    marks =
        marks.stream()
            .filter(mark -> mark.rate.high() > 0 && !Double.isNaN(mark.rate.value()))
            .sorted(Comparator.comparingDouble(Mark::db))
            .toList();
  }

  boolean repeatsALevel() {
    return marks.stream().mapToDouble(Mark::db).distinct().count() < marks.size();
  }

  static Series of(Results results, NoiseScale scale, Metric metric) {
    return new Series(
        results.label(),
        results.points().stream()
            .map(
                point ->
                    new Mark(
                        results.level(point, scale),
                        rate(results.design(), point.counts(), metric)))
            .toList());
  }

  private static Estimate rate(DesignSummary design, Counts counts, Metric metric) {
    double ber = (double) counts.bitErrors() / counts.frames() / design.bits();
    return switch (metric) {
      case FER -> counts.fer();
      case SER -> counts.ser(design.length());
      case BER -> new Estimate(ber, ber, ber == 0 ? counts.fer().high() : ber);
    };
  }
}
