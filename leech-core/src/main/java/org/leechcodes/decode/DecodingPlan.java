package org.leechcodes.decode;

import org.leechcodes.Kernel;
import org.leechcodes.Memory;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.decode.kernel.Blocks;
import org.leechcodes.decode.kernel.SegmentPass;
import org.leechcodes.decode.plan.Layout;

/** A parity-check matrix compiled for one schedule. It is immutable, and decoders share it. */
public final class DecodingPlan {
  final Layout layout;

  private DecodingPlan(Layout layout) {
    this.layout = layout;
  }

  /** Compiles a matrix, in time linear in its size. */
  public static DecodingPlan of(ParityCheckMatrix matrix, Schedule schedule) {
    return new DecodingPlan(new Layout(matrix, schedule == Schedule.SERIAL));
  }

  /** Returns the bytes that a decoder holds for each frame in flight. */
  public long bytesPerFrame() {
    return layout.bytesPerFrame();
  }

  /**
   * Returns how many frames a {@link BatchDecoder} can hold in the lanes of its vectors: the
   * kernel's lanes, or 1 if that many would outgrow a Java array.
   */
  public int maxLanes() {
    long messages =
        Math.max(
            layout.blockStart[layout.blockSymbol.length] + Blocks.scratchMessages(layout),
            layout.linkSymbol.length + SegmentPass.scratchMessages(layout));
    return messages * layout.matrix.field().order() * Kernel.lanes()
            < Memory.MAX_ARRAY_LENGTH - SegmentPass.ORIGIN
        ? Kernel.lanes()
        : 1;
  }
}
