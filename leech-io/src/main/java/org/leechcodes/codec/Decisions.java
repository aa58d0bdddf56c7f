package org.leechcodes.codec;

import java.util.List;
import java.util.stream.IntStream;
import org.leechcodes.link.Scheme;

/**
 * What came of a batch. Each array has an entry for each frame, which is as in {@link
 * Scheme.Decision}.
 *
 * @param bits the decided messages
 * @param converged whether a frame's decisions satisfy every check, and any guard. They may still
 *     not be what was sent.
 * @param iterations those spent, with any retries
 * @param llrs with soft values and a binary code, ln P(0)/P(1) of the coded bits that were sent;
 *     otherwise empty rows
 * @param posteriors with soft values and any other scheme, the probability that coordinate i is a
 *     modulo p, at i·p + a; otherwise empty rows
 * @since 0.3
 */
@SuppressWarnings("ArrayRecordComponent")
public record Decisions(
    byte[][] bits, boolean[] converged, int[] iterations, double[][] llrs, double[][] posteriors) {
  static Decisions of(List<Scheme.Decision> frames) {
    boolean[] converged = new boolean[frames.size()];
    IntStream.range(0, converged.length)
        .forEach(row -> converged[row] = frames.get(row).converged());
    return new Decisions(
        frames.stream().map(Scheme.Decision::bits).toArray(byte[][]::new),
        converged,
        frames.stream().mapToInt(Scheme.Decision::iterations).toArray(),
        frames.stream().map(Scheme.Decision::llrs).toArray(double[][]::new),
        frames.stream().map(Scheme.Decision::posteriors).toArray(double[][]::new));
  }
}
