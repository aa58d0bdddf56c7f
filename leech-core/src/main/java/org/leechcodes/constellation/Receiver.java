package org.leechcodes.constellation;

/**
 * Decodes one frame at a time, on the vector path. It owns its buffers and belongs to one thread.
 * For a stream of frames a {@link BatchReceiver} is faster, and gives the same results.
 */
public final class Receiver {
  private final BatchReceiver batch;

  Receiver(BatchReceiver batch) {
    this.batch = batch;
  }

  /** Decodes a frame. With a dither, it is frame number 0. */
  public Decoded decode(double[] samples, double noiseVariance) {
    return decode(samples, noiseVariance, 0);
  }

  /** Decodes the frame of this number, which selects the dither if there is one. */
  public Decoded decode(double[] samples, double noiseVariance, long frame) {
    batch.start(0, samples, noiseVariance, frame);
    while (!batch.isFinished(0)) {
      batch.iterate();
    }
    return batch.result(0);
  }
}
