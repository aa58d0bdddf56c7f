package org.leechcodes.decode.kernel;

import java.util.Arrays;
import org.leechcodes.decode.plan.Layout;

/**
 * Decodes a different frame in each lane. All lanes share the graph, so a coefficient only changes
 * which vector is loaded. This is the fastest way, for as many frames' memory as there are lanes.
 *
 * <p>One lane of a frame is a float in every cache line, so loading it alone would move as much
 * memory as an iteration of all lanes. With a packed kernel the frame waits, and the next iteration
 * takes each prior just before it needs it. Those lines are fetched anyway, and the stores go on
 * beside a convolution.
 */
public class FrameLanes extends SegmentPass {

  /** Each lane's frame, while its bit in {@link #waitingLanes} is set. */
  private final Priors[] waiting;

  private int waitingLanes;
  private int firstEdge;

  /** The first block and the first link that the waiting frames have not yet been loaded into. */
  private int nextBlock;

  private int nextLink;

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
      for (int block = 0; block < plan.blockSymbol.length; block++) {
        blocks.load(block, lane, likelihoods);
      }
      for (int link = 0; link < plan.linkSymbol.length; link++) {
        loadLink(link, lane, likelihoods);
      }
    }
  }

  private void loadLink(int link, int lane, Priors likelihoods) {
    int symbol = plan.linkSymbol[link];
    likelihoods.copy(
        symbol, plan.scale[symbol], kernel, work, linkPriors + link * kernel.stored + lane);
  }

  /** Loads the waiting frames into the link after an edge, and the blocks up to the next edge's. */
  private void loadAhead(int edge) {

    if (plan.edgeLink[edge] >= 0) {
      for (int lanes = waitingLanes; lanes != 0; lanes &= lanes - 1) {
        int lane = Integer.numberOfTrailingZeros(lanes);
        loadLink(nextLink, lane, waiting[lane]);
      }
      nextLink++;
    }
    int last =
        edge + 1 < plan.edgeBlock.length
            ? Math.max(plan.edgeBlock[edge], plan.edgeBlock[edge + 1])
            : plan.edgeBlock[edge];
    while (plan.blockStart[nextBlock] <= last) {
      loadNextBlock();
    }
  }

  private void loadNextBlock() {
    for (int lanes = waitingLanes; lanes != 0; lanes &= lanes - 1) {
      int lane = Integer.numberOfTrailingZeros(lanes);
      blocks.load(nextBlock, lane, waiting[lane]);
    }
    nextBlock++;
  }

  @Override
  public void updateChecks() {
    nextBlock = 0;
    nextLink = 0;
    for (int segment = 0; segment < plan.segmentStart.length - 1; segment++) {
      int first = plan.segmentStart[segment];
      updateSegment(
          first,
          plan.segmentStart[segment + 1] - first,
          linkPriors + plan.segmentLink[segment] * kernel.stored);
    }
    while (waitingLanes != 0 && nextBlock < plan.blockSymbol.length) {
      loadNextBlock();
    }
    waitingLanes = 0;
  }

  /** Takes the segment's first edge, their number, and where its links' priors start. */
  public void updateSegment(int first, int edges, int prior) {
    firstEdge = first;

    solve(first, edges, prior);
  }

  @Override
  public void receive(int j) {
    int edge = firstEdge + j;
    if (waitingLanes != 0) {
      loadAhead(edge);
    }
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
