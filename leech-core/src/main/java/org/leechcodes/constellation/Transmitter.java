package org.leechcodes.constellation;

import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.lattice.Quantizer;
import org.leechcodes.lattice.TriangularBasis;

/**
 * Turns messages into lattice points and samples. It owns its buffers and belongs to one thread.
 *
 * <p>The message (u, s) gives the coset leader x′ = enc(u) + p·s, and the point is x = x′ −
 * Q_Λ(x′).
 */
public final class Transmitter {
  private final Constellation constellation;
  private final @Nullable Quantizer quantizer;
  private final @Nullable Dither dither;
  private final int scale;
  private final int[] block;

  Transmitter(Constellation constellation) {
    this.constellation = constellation;
    Shaping.Voronoi voronoi = constellation.shaping() instanceof Shaping.Voronoi it ? it : null;
    quantizer = voronoi == null ? null : voronoi.lattice().newQuantizer();
    scale = constellation.field().order() * (voronoi == null ? 1 : voronoi.alpha());
    dither = Dither.of(constellation);
    block = new int[voronoi == null ? 0 : voronoi.lattice().dimension()];
  }

  /** Writes a message's lattice point, without any dither. */
  public void encode(int[] message, int[] point) {
    cosetLeader(message, point);
    if (quantizer != null) {
      quantizer.reduce(point, scale);
    }
  }

  /**
   * Writes the samples to send for a message: its point, less the constellation's mean or plus the
   * dither.
   *
   * @param frame the frame's number, which selects the dither if there is one
   * @param point receives the lattice point that a receiver should find
   */
  public void transmit(int[] message, long frame, int[] point, double[] samples) {
    transmit(message, frame, point, samples, constellation.moments().mean());
  }

  void transmit(int[] message, long frame, int[] point, double[] samples, double[] mean) {
    int n = constellation.length();
    if (samples.length != n) {
      throw new BadInputException("a frame has %d samples, not %d", n, samples.length);
    }
    if (dither == null || quantizer == null) {
      encode(message, point);
      for (int start = 0; start < n; start += mean.length) {
        for (int i = 0; i < mean.length; i++) {
          samples[start + i] = point[start + i] - mean[i];
        }
      }
      return;
    }
    cosetLeader(message, point);
    dither.start(frame);
    for (int i = 0; i < n; i++) {
      point[i] = dither.grid * point[i] + dither.next();
    }
    quantizer.reduce(point, dither.grid * scale);
    dither.start(frame);
    for (int i = 0; i < n; i++) {
      samples[i] = point[i] / (double) dither.grid;
      point[i] = (point[i] - dither.next()) / dither.grid;
    }
  }

  private void cosetLeader(int[] message, int[] point) {
    if (message.length != constellation.messageLength() || point.length != constellation.length()) {
      throw new BadInputException(
          "a message has %d entries and a point %d, not %d and %d",
          constellation.messageLength(), constellation.length(), message.length, point.length);
    }
    int k = constellation.code().dimension();
    int p = constellation.field().order();
    for (int i = 0; i < k; i++) {
      requireInRange(message, i, p);
    }
    constellation.code().encode(message, point);
    TriangularBasis box = constellation.box();
    if (box != null && constellation.shaping() instanceof Shaping.Voronoi voronoi) {
      for (int start = 0; start < point.length; start += block.length) {
        for (int i = 0; i < block.length; i++) {
          block[i] = requireInRange(message, k + start + i, box.diagonal(i));
        }
        voronoi.lattice().unlabel(block, 0, voronoi.alpha());
        for (int i = 0; i < block.length; i++) {
          point[start + i] += p * block[i];
        }
      }
    }
  }

  private static int requireInRange(int[] message, int index, int radix) {
    if (message[index] < 0 || message[index] >= radix) {
      throw new BadInputException(
          "message symbol %d is %d, outside 0 to %d", index + 1, message[index], radix - 1);
    }
    return message[index];
  }
}
