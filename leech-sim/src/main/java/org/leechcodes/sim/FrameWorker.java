package org.leechcodes.sim;

import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import org.leechcodes.constellation.BatchReceiver;
import org.leechcodes.constellation.BitMapping;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.Decoded;
import org.leechcodes.constellation.FramesInFlight;

/**
 * One thread's whole chain: it sends frames, keeps a receiver's lanes full, and counts what comes
 * out wrong. The receiver sees only the samples and σ². Nothing is allocated for a frame.
 */
public final class FrameWorker {
  private static final long IDLE_NANOS = 200_000;

  private final Shard shard;
  private final FrameSource source;
  private final BatchReceiver receiver;
  private final BitMapping.Converter converter;
  private final long[] ordinals;
  private final int[][] sentPoints;
  private final byte[][] sentBits;
  private final byte[] receivedBits;

  /** Makes a worker with the lanes that {@link FramesInFlight} assigned. */
  public FrameWorker(Constellation constellation, BitMapping mapping, Trial trial, int lanes) {
    shard = trial.shard();
    source = new FrameSource(constellation, mapping, trial);
    receiver = constellation.newBatchReceiver(trial.decoder(), lanes);
    converter = mapping.newConverter();
    ordinals = new long[lanes];
    sentPoints = new int[lanes][constellation.length()];
    sentBits = new byte[lanes][mapping.bytes()];
    receivedBits = new byte[mapping.bytes()];
  }

  /** Runs a queue's frames at one noise level, until the queue is done. */
  public void run(double db, FrameQueue queue) {
    double noiseVariance = source.level(db);
    Arrays.fill(ordinals, -1);
    while (!queue.isDone()) {
      if (!refill(queue, noiseVariance)) {
        LockSupport.parkNanos(IDLE_NANOS);
        continue;
      }
      receiver.iterate();
      for (int lane = 0; lane < ordinals.length; lane++) {
        if (ordinals[lane] >= 0 && receiver.isFinished(lane)) {
          report(lane, queue);
        }
      }
    }
  }

  /** Returns whether any lane has a frame. */
  private boolean refill(FrameQueue queue, double noiseVariance) {
    boolean busy = false;
    for (int lane = 0; lane < ordinals.length; lane++) {
      if (ordinals[lane] < 0) {
        ordinals[lane] = queue.claim();
        if (ordinals[lane] >= 0) {
          long frame = shard.frame(ordinals[lane]);
          receiver.start(
              lane, source.make(frame, sentBits[lane], sentPoints[lane]), noiseVariance, frame);
        }
      }
      busy |= ordinals[lane] >= 0;
    }
    return busy;
  }

  private void report(int lane, FrameQueue queue) {
    Decoded decoded = receiver.result(lane);
    converter.toBits(decoded.message(), receivedBits);
    int symbolErrors = FrameSource.symbolErrors(sentPoints[lane], decoded.point());
    int bitErrors = 0;
    for (int i = 0; i < receivedBits.length; i++) {
      bitErrors += Integer.bitCount((receivedBits[i] ^ sentBits[lane][i]) & 0xff);
    }
    if (symbolErrors == 0 && bitErrors > 0) {
      throw new IllegalStateException("the right point demapped to the wrong message");
    }
    queue.report(
        ordinals[lane], symbolErrors, bitErrors, decoded.iterations(), decoded.converged());
    ordinals[lane] = -1;
  }
}
