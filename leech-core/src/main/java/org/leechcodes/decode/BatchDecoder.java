package org.leechcodes.decode;

import java.util.Arrays;
import java.util.Objects;
import org.leechcodes.BadInputException;
import org.leechcodes.decode.kernel.DecoderKernels;
import org.leechcodes.decode.kernel.Pass;

/**
 * A decoder that holds several frames, one in each lane of its vectors.
 *
 * <p>Frames are independent: when one is done, load the next into its lane while the others go on.
 * A frame's result does not depend on its lane, on its neighbours or on the number of lanes. A
 * decoder belongs to one thread, and allocates nothing for a frame.
 */
public final class BatchDecoder {
  /** An unfinished frame nearly always shows itself within this many checks. */
  private static final int FIRST_ROWS = 32;

  private final DecodingPlan plan;
  final Pass pass;
  private final int[] broken;

  /**
   * Makes a decoder that takes no shortcuts.
   *
   * @param lanes {@link DecodingPlan#maxLanes} for throughput, or 1 to fill the vectors from a
   *     single frame
   */
  public BatchDecoder(DecodingPlan plan, int lanes) {
    this(plan, lanes, false);
  }

  /**
   * Makes a decoder with or without the short messages of {@link DecoderSettings#shortcuts}.
   *
   * @throws BadInputException if the plan has no such number of lanes
   * @since 0.2
   */
  public BatchDecoder(DecodingPlan plan, int lanes, boolean shortcuts) {
    this(plan, lanes, DecoderSettings.DEFAULT.withShortcuts(shortcuts));
  }

  BatchDecoder(DecodingPlan plan, int lanes, DecoderSettings settings) {
    this(plan, pass(plan, lanes, settings));
  }

  BatchDecoder(DecodingPlan plan, Pass pass) {
    this.plan = plan;
    this.pass = pass;
    broken = new int[pass.lanes()];
  }

  private static Pass pass(DecodingPlan plan, int lanes, DecoderSettings settings) {
    int most = plan.maxLanes(settings);
    if (lanes != 1 && lanes != most && lanes != Math.min(most, plan.maxLanes())) {
      throw new BadInputException("this decoder can have 1 or %d lanes, not %d", most, lanes);
    }
    return lanes == 1
        ? new LonePass(plan, settings)
        : plan.newPass(DecoderKernels.best(), lanes, settings);
  }

  /** Returns how many frames the decoder holds. */
  public int lanes() {
    return broken.length;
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
    pass.iterate();
    Arrays.fill(broken, 0);
    int rows = plan.layout.matrix.rows();
    int left = wanted & (-1 >>> -broken.length);
    for (int row = 0; row < rows && left != 0; row = 2 * row + FIRST_ROWS) {
      pass.countBroken(row, Math.min(rows, 2 * row + FIRST_ROWS), broken);
      for (int lane = 0; lane < broken.length; lane++) {
        left &= ~(Math.min(1, broken[lane]) << lane);
      }
    }
    return left;
  }

  /** Returns how many checks each lane's decisions break, in an array that the next call reuses. */
  int[] brokenChecks() {
    Arrays.fill(broken, 0);
    pass.countBroken(0, plan.layout.matrix.rows(), broken);
    return broken;
  }

  /** Writes the most probable value of each symbol in a lane, as of the last iteration. */
  public void decisions(int lane, int[] symbols) {
    pass.decisions(Objects.checkIndex(lane, lanes()), symbols);
  }

  SoftValues keepSoftValues() {
    return new SoftValues(pass, plan.layout.matrix);
  }
}
