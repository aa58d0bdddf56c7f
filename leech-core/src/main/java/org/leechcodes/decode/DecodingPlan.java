package org.leechcodes.decode;

import org.leechcodes.BadInputException;
import org.leechcodes.Kernel;
import org.leechcodes.Memory;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.decode.kernel.BinaryPass;
import org.leechcodes.decode.kernel.DecoderKernels;
import org.leechcodes.decode.kernel.FrameLanes;
import org.leechcodes.decode.kernel.MessageKernel;
import org.leechcodes.decode.kernel.MinSumPass;
import org.leechcodes.decode.kernel.Pass;
import org.leechcodes.decode.kernel.SegmentLanes;
import org.leechcodes.decode.kernel.SegmentPass;
import org.leechcodes.decode.kernel.SymbolNodes;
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

  /** Returns the bytes that a decoder holds for each frame in flight, if it takes no shortcuts. */
  public long bytesPerFrame() {
    return bytesPerFrame(false);
  }

  /**
   * Returns those bytes with or without {@link DecoderSettings#shortcuts}.
   *
   * @since 0.2
   */
  public long bytesPerFrame(boolean shortcuts) {
    return shortcuts && BinaryPass.fits(layout)
        ? BinaryPass.bytesPerFrame(layout)
        : layout.bytesPerFrame(packs(shortcuts));
  }

  /**
   * Returns those bytes for a decoder's settings.
   *
   * @throws BadInputException if they have min-sum, and it cannot decode this code
   * @since 0.3
   */
  public long bytesPerFrame(DecoderSettings settings) {
    return isMinSum(settings)
        ? MinSumPass.bytesPerFrame(layout)
        : bytesPerFrame(settings.shortcuts());
  }

  private boolean isMinSum(DecoderSettings settings) {
    if (settings.algorithm() == Algorithm.MIN_SUM) {
      MinSumPass.require(layout);
    }
    return settings.algorithm() == Algorithm.MIN_SUM;
  }

  /** Returns whether these settings keep one integer for a message. */
  boolean hasLlrPass(DecoderSettings settings) {
    return isMinSum(settings) || (settings.shortcuts() && BinaryPass.fits(layout));
  }

  private boolean packs(boolean shortcuts) {
    int p = layout.matrix.field().order();
    return shortcuts && layout.serial && p > 2 && p <= MessageKernel.LARGEST_PACKED;
  }

  /** Returns the messages of 1 frame, or of as many as the kernels have lanes. */
  Pass newPass(DecoderKernels kernels, int lanes, DecoderSettings settings) {
    if (isMinSum(settings)) {
      return (lanes == 1 ? DecoderKernels.SCALAR : kernels).minSumPass(layout, lanes);
    }
    if (hasLlrPass(settings)) {
      return lanes == 1 ? new BinaryPass(layout, 1) : kernels.binaryPass(layout);
    }
    MessageKernel kernel =
        kernels.messageKernel(layout.matrix.field(), packs(settings.shortcuts()));
    return lanes == kernel.lanes
        ? new FrameLanes(layout, kernel)
        : new SegmentLanes(layout, kernel);
  }

  /**
   * Returns how many frames a {@link BatchDecoder} can hold in the lanes of its vectors: the
   * kernel's lanes, or 1 if that many would outgrow a Java array.
   */
  public int maxLanes() {
    long messages =
        Math.max(
            layout.nodeStart[layout.nodeSymbol.length] + SymbolNodes.scratchMessages(layout),
            layout.stateSymbol.length + SegmentPass.scratchMessages(layout));
    long floats = messages * layout.matrix.field().order() * Kernel.lanes() + SegmentPass.ORIGIN;
    return Math.max(floats, BinaryPass.length(layout, Kernel.lanes())) < Memory.MAX_ARRAY_LENGTH
        ? Kernel.lanes()
        : 1;
  }

  /**
   * Returns how many frames a decoder with some settings can hold. Min-sum has twice the lanes, and
   * also works with {@link #maxLanes()}.
   *
   * @throws BadInputException if they have min-sum, and it cannot decode this code
   * @since 0.3
   */
  public int maxLanes(DecoderSettings settings) {
    if (!isMinSum(settings)) {
      return maxLanes();
    }
    return Kernel.isVector()
            && MinSumPass.length(layout, 2 * Kernel.lanes()) < Memory.MAX_ARRAY_LENGTH
        ? 2 * Kernel.lanes()
        : 1;
  }
}
