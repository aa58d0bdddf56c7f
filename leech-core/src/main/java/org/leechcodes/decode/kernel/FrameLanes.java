package org.leechcodes.decode.kernel;

import java.util.Arrays;
import org.leechcodes.decode.plan.Layout;

/**
 * Decodes a different frame in each lane. All lanes share the graph, so a coefficient only changes
 * which vector is loaded. This is the fastest way, for as many frames' memory as there are lanes.
 *
 * <p>One lane of a frame is a float in every cache line, so loading it alone would move as much
 * memory as an iteration of all lanes. With a packed kernel the frame waits, and each segment takes
 * its part in the next iteration, when those lines are fetched anyway.
 */
public class FrameLanes extends SegmentPass {

  /** Each lane's frame, while its bit in {@link #waitingLanes} is set. */
  private final Priors[] waiting;

  private int waitingLanes;
  private int firstEdge;

  public FrameLanes(Layout plan, MessageKernel kernel) {
    super(plan, kernel, new Blocks(plan, kernel, false), plan.linkSymbol.length);

    waiting = new Priors[kernel.packed && kernel.lanes > 1 ? kernel.lanes : 0];
    Arrays.setAll(waiting, lane -> new Priors(plan.matrix.field(), plan.matrix.columns()));
  }

  @Override
  public void load(int lane, Priors likelihoods) {
    if (waiting.length > 0 && likelihoods.isShared()) {
      waiting[lane].copyFrom(likelihoods);
      waitingLanes |= 1 << lane;
    } else {
      waitingLanes &= ~(1 << lane);
      loadBlocks(lane, likelihoods, 0, plan.blockSymbol.length);
      loadLinks(lane, likelihoods, 0, plan.linkSymbol.length);
    }
  }

  private void loadBlocks(int lane, Priors likelihoods, int first, int end) {
    for (int block = first; block < end; block++) {
      blocks.load(block, lane, likelihoods);
    }
  }

  private void loadLinks(int lane, Priors likelihoods, int first, int end) {
    for (int link = first; link < end; link++) {
      int symbol = plan.linkSymbol[link];
      likelihoods.copy(
          symbol, plan.scale[symbol], kernel, work, linkPriors + link * kernel.stored + lane);
    }
  }

  @Override
  public void updateChecks() {
    for (int segment = 0; segment < plan.segmentStart.length - 1; segment++) {
      for (int lanes = waitingLanes; lanes != 0; lanes &= lanes - 1) {
        int lane = Integer.numberOfTrailingZeros(lanes);
        loadBlocks(lane, waiting[lane], plan.segmentBlock[segment], plan.segmentBlock[segment + 1]);
        loadLinks(lane, waiting[lane], plan.segmentLink[segment], plan.segmentLink[segment + 1]);
      }
      int first = plan.segmentStart[segment];
      updateSegment(
          first,
          plan.segmentStart[segment + 1] - first,
          linkPriors + plan.segmentLink[segment] * kernel.stored);
    }
    for (; waitingLanes != 0; waitingLanes &= waitingLanes - 1) {
      int lane = Integer.numberOfTrailingZeros(waitingLanes);
      loadBlocks(lane, waiting[lane], plan.firstUnchecked, plan.blockSymbol.length);
    }
  }

  /** Takes the segment's first edge, their number, and where its links' priors start. */
  public void updateSegment(int first, int edges, int prior) {
    firstEdge = first;

    solve(first, edges, prior);
  }

  @Override
  public void receive(int j) {
    int edge = firstEdge + j;
    float[] store = blocks.store;
    kernel.product(
        store,
        blocks.firstFactor(edge),
        store,
        blocks.secondFactor(edge),
        plan.edgeFactor[edge],
        work,
        input(j));
  }

  @Override
  public void send(int j, int message) {
    int edge = firstEdge + j;
    if (plan.edgeSlots[edge] > 0) {
      kernel.permute(work, message, plan.edgeFactor[edge], blocks.store, blocks.slot(edge));
      blocks.absorb(edge);
    }
    int symbol = plan.edgeDecides[edge];
    if (symbol >= 0) {
      kernel.decide(work, input(j), work, message, blocks.decisions, symbol * kernel.lanes);
    }
  }

  @Override
  public void decideLink(int j, int x, int y) {
    kernel.decide(work, x, work, y, blocks.decisions, plan.edgeLink[firstEdge + j] * kernel.lanes);
  }
}
