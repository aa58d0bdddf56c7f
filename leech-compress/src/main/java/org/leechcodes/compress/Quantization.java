package org.leechcodes.compress;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.leechcodes.channel.GaussianChannel;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.lattice.Quantizer;

/**
 * A chunk's rotated values, and their lattice point at the latest scale. It belongs to one thread.
 */
final class Quantization {
  /**
   * Targets lie on a grid with this many steps to the unit. That costs under 0.002 dB, and every
   * vector search can take it.
   */
  private static final int GRID = 64;

  private final Codebook codebook;
  private final Quantizer quantizer;
  private final PointCoder coder;

  /** Of mean power 1. */
  float[] values = new float[0];

  int[] point = new int[0];
  int level;

  /**
   * The least-squares factor from the point to the values, and the sum of the squared errors that
   * it leaves.
   */
  double gain;

  double error;
  ByteBuffer words = ByteBuffer.allocate(0);

  /** The targets of the whole blocks. The quantizer replaces them by their errors. */
  private int[] blocks = new int[0];

  private int count;

  Quantization(Codebook codebook) {
    this.codebook = codebook;
    quantizer = codebook.lattice.newQuantizer();
    coder = new PointCoder(codebook);
  }

  /** Makes room for this many values, and leaves zeros after them. */
  void start(int length) {
    count = length;
    int padded = codebook.padded(count);
    if (point.length != padded) {
      values = new float[padded];
      point = new int[padded];
      blocks = new int[padded - padded % codebook.rows.length];
    }
    Arrays.fill(values, count, padded, 0);
  }

  /** Quantizes the values times 2^log2Factor, and codes the point. */
  void run(double log2Factor) {
    float factor = (float) (GRID * StrictMath.pow(2, log2Factor));
    for (int i = 0; i < point.length; i++) {
      // The sum's last place is 1, so its low bits are the rounded product.
      point[i] = (int) Double.doubleToRawLongBits(factor * values[i] + 0x1.8p52);
    }
    reduce(quantizer, blocks, 0);
    int rest = point.length - blocks.length;
    if (rest > 0) {
      reduce(codebook.lattice.forLength(rest).newQuantizer(), new int[rest], blocks.length);
    }
    double cross = 0;
    double power = 0;
    long energy = 0;
    for (int i = 0; i < count; i++) {
      cross += (double) values[i] * point[i];
      power += (double) values[i] * values[i];
      energy += (long) point[i] * point[i];
    }
    gain = energy == 0 ? 0 : cross / energy;
    error = Math.max(0, power - gain * cross);
    double levels =
        Codebook.LEVELS_A_BIT / 2.0 * StrictMath.log((double) energy / count) / StrictMath.log(2);
    level =
        (int) Math.max(Codebook.LOWEST_LEVEL, Math.min(Codebook.HIGHEST_LEVEL, Math.rint(levels)));
    words = coder.encode(point, point.length, level);
  }

  private void reduce(Quantizer own, int[] targets, int first) {
    System.arraycopy(point, first, targets, 0, targets.length);
    own.reduce(targets, GRID);
    for (int i = 0; i < targets.length; i++) {
      point[first + i] = (point[first + i] - targets[i]) / GRID;
    }
  }

  /** Returns the log₂ of the factor with which Gaussian values meet an aim. */
  static double calibrate(Codebook codebook, Aim aim) {
    int count = StoredArray.CHUNK;
    Quantization trial = new Quantization(codebook);
    trial.start(count);
    double[] noise = new double[count];
    new GaussianChannel(1).addNoise(noise, RandomStreams.of(0));
    double size = Math.sqrt(Arrays.stream(noise).map(x -> x * x).average().orElseThrow());
    for (int i = 0; i < count; i++) {
      trial.values[i] = (float) (noise[i] / size);
    }
    // A Gaussian with a deviation of σ cells has an entropy of log₂ σ + 2.05 bits.
    double log2Factor =
        aim.bits() - 2.05 + codebook.lattice.basis().log2Volume() / codebook.rows.length;
    for (int round = 0; round < (aim.bits() < 2.5 ? 3 : 1); round++) {
      trial.run(log2Factor);
      double got =
          aim.isSize()
              ? 8.0 * trial.words.remaining() / count
              : 10 * StrictMath.log10(count / trial.error) / ArrayReport.DB_A_BIT;
      log2Factor += aim.step(aim.bits() - got);
    }
    return log2Factor;
  }
}
