package org.leechcodes.constellation;

import org.leechcodes.BadInputException;

/**
 * Decodes one frame at a time, on the vector path. It owns its buffers and belongs to one thread.
 * For a stream of frames a {@link BatchReceiver} is faster, and gives the same results.
 */
public final class Receiver {
  private final BatchReceiver batch;

  Receiver(BatchReceiver batch) {
    this.batch = batch;
  }

  /**
   * Decodes a frame. With a dither, it is frame number 0.
   *
   * @throws BadInputException if there are not n samples, or the variance is not positive and
   *     finite
   */
  public Decoded decode(double[] samples, double noiseVariance) {
    return decode(samples, noiseVariance, 0);
  }

  /**
   * Decodes the frame of this number, which selects the dither if there is one.
   *
   * @throws BadInputException if there are not n samples, or the variance is not positive and
   *     finite
   */
  public Decoded decode(double[] samples, double noiseVariance, long frame) {
    batch.start(0, samples, noiseVariance, frame);
    return finish();
  }

  /**
   * Decodes the combination of some users' frames, modulo the shaping lattice.
   *
   * @param frames for each user the number of its frame, which selects its dither. They should
   *     differ.
   * @throws BadInputException if there is no shaping lattice, or an argument does not fit
   * @since 0.2
   */
  public Decoded decode(
      double[] samples, double noiseVariance, Combination combination, long... frames) {
    batch.start(0, samples, noiseVariance, combination, frames);
    return finish();
  }

  /**
   * Decodes a frame from any memoryless channel, as {@link BatchReceiver#start(int, double[],
   * Density, long)} describes.
   *
   * @throws BadInputException if there are not n samples, or a density is negative or not finite
   * @since 0.2
   */
  public Decoded decode(double[] samples, Density density, long frame) {
    batch.start(0, samples, density, frame);
    return finish();
  }

  /**
   * Decodes a frame from likelihoods, as {@link BatchReceiver#start(int, double[], double[])}
   * describes.
   *
   * @throws BadInputException if an array has the wrong length, or a likelihood is out of range
   * @since 0.2
   */
  public Decoded decode(double[] likelihoods, double[] centres) {
    batch.start(0, likelihoods, centres);
    return finish();
  }

  private Decoded finish() {
    while (!batch.isFinished(0)) {
      batch.iterate();
    }
    return batch.result(0);
  }
}
