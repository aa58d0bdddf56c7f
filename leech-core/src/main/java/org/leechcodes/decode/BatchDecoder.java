package org.leechcodes.decode;

import java.util.Objects;
import org.leechcodes.BadInputException;
import org.leechcodes.decode.kernel.Blocks;
import org.leechcodes.decode.kernel.MessageKernel;
import org.leechcodes.decode.kernel.SegmentLanes;
import org.leechcodes.decode.kernel.SegmentPass;
import org.leechcodes.field.PrimeField;
import org.leechcodes.vector.KernelProvider;

/**
 * A sum-product decoder that holds several frames, one in each lane of its vectors.
 *
 * <p>Frames are independent: when one is done, load the next into its lane while the others go on.
 * A frame's result does not depend on its lane, on its neighbours or on the number of lanes. A
 * decoder belongs to one thread, and allocates nothing after it is made.
 */
public final class BatchDecoder {
  private final DecodingPlan plan;
  private final SegmentPass pass;
  private final Blocks blocks;

  /**
   * Makes a decoder.
   *
   * @param lanes {@link DecodingPlan#maxLanes} for throughput, or 1 to fill the vectors from a
   *     single frame
   */
  public BatchDecoder(DecodingPlan plan, int lanes) {
    this(plan, pass(plan, lanes));
  }

  BatchDecoder(DecodingPlan plan, SegmentPass pass) {
    this.plan = plan;
    this.pass = pass;
    blocks = pass.blocks;
  }

  private static SegmentPass pass(DecodingPlan plan, int lanes) {
    if (lanes != 1 && lanes != plan.maxLanes()) {
      throw new BadInputException(
          "this decoder can have 1 or %d lanes, not %d", plan.maxLanes(), lanes);
    }
    MessageKernel kernel = KernelProvider.best().messageKernel(plan.layout.matrix.field());
    return lanes == kernel.lanes
        ? KernelProvider.best().frameLanes(plan.layout, kernel)
        : new SegmentLanes(plan.layout, kernel, false);
  }

  /** Returns how many frames the decoder holds. */
  public int lanes() {
    return blocks.kernel.lanes;
  }

  /**
   * Starts a frame in a lane. The likelihoods are copied.
   *
   * @throws BadInputException if they are for another code
   */
  public void load(int lane, Likelihoods likelihoods) {
    likelihoods.priors.requireShape(plan.layout.matrix);
    pass.load(Objects.checkIndex(lane, lanes()), likelihoods.priors);
  }

  /**
   * Runs one iteration in all lanes.
   *
   * @param wanted a bit for each lane whose decisions should be tested
   * @return a bit for each of those lanes whose decisions now satisfy every check
   */
  public int iterate(int wanted) {
    pass.updateChecks();
    pass.updateSymbols();
    return blocks.kernel.satisfiedLanes(plan.layout.syndrome, blocks.decisions, wanted);
  }

  /** Writes the most probable value of each symbol in a lane, as of the last iteration. */
  public void decisions(int lane, int[] symbols) {
    PrimeField field = plan.layout.matrix.field();
    int lanes = lanes();
    Objects.checkIndex(lane, lanes);
    for (int i = 0; i < plan.layout.scale.length; i++) {
      symbols[i] =
          field.multiply(blocks.decisions[i * lanes + lane], field.inverse(plan.layout.scale[i]));
    }
  }
}
