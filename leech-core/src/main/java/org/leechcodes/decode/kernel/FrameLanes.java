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
public final class FrameLanes extends SegmentPass {

  /**
   * Each lane's frame, while its bit in {@link #waitingLanes} is set. If frames cannot wait, one
   * serves all lanes.
   */
  private final PriorQueue[] waiting;

  private int waitingLanes;
  private int firstEdge;

  /** The first node and the first state that the waiting frames have not yet been loaded into. */
  private int nextNode;

  private int nextState;

  public FrameLanes(Layout plan, MessageKernel kernel) {
    super(plan, kernel, kernel, plan.stateSymbol.length, kernel.lanes > 1);

    waiting = new PriorQueue[kernel.packed ? kernel.lanes : 1];
    // A lone frame has no decisions while it is loaded, so their room serves.
    Arrays.setAll(
        waiting,
        lane ->
            new PriorQueue(
                plan, kernel.lanes == 1 ? nodes.decisions : new int[plan.matrix.columns()]));
  }

  @Override
  public void load(int lane, Priors likelihoods) {
    PriorQueue priors = waiting[lane % waiting.length];
    priors.fill(likelihoods, kernel.packed);
    if (waiting.length > 1 && likelihoods.isShared()) {
      waitingLanes |= 1 << lane;
    } else {
      waitingLanes &= ~(1 << lane);
      for (int node = 0; node < plan.nodeSymbol.length; node++) {
        nodes.load(node, lane, priors);
      }
      for (int state = 0; state < plan.stateSymbol.length; state++) {
        loadState(state, lane, priors);
      }
      Arrays.fill(nodes.decisions, 0, kernel.lanes == 1 ? nodes.decisions.length : 0, 0);
    }
  }

  private void loadState(int state, int lane, PriorQueue priors) {
    priors.copyState(state, kernel, work, statePriors + state * kernel.stored + lane);
  }

  /** Loads the waiting frames into the state after an edge, and the nodes up to the next edge's. */
  private void loadAhead(int edge) {

    if (plan.edgeState[edge] >= 0) {
      for (int lanes = waitingLanes; lanes != 0; lanes &= lanes - 1) {
        int lane = Integer.numberOfTrailingZeros(lanes);
        loadState(nextState, lane, waiting[lane]);
      }
      nextState++;
    }
    int last =
        edge + 1 < plan.edgeNode.length
            ? Math.max(plan.edgeNode[edge], plan.edgeNode[edge + 1])
            : plan.edgeNode[edge];
    while (plan.nodeStart[nextNode] <= last) {
      loadNextNode();
    }
  }

  private void loadNextNode() {
    for (int lanes = waitingLanes; lanes != 0; lanes &= lanes - 1) {
      int lane = Integer.numberOfTrailingZeros(lanes);
      nodes.load(nextNode, lane, waiting[lane]);
    }
    nextNode++;
  }

  @Override
  public void updateChecks() {
    nextNode = 0;
    nextState = 0;
    for (int segment = 0; segment < plan.segmentStart.length - 1; segment++) {
      int first = plan.segmentStart[segment];
      firstEdge = first;
      solve(
          first,
          plan.segmentStart[segment + 1] - first,
          statePriors + plan.segmentState[segment] * kernel.stored);
    }
    while (waitingLanes != 0 && nextNode < plan.nodeSymbol.length) {
      loadNextNode();
    }
    waitingLanes = 0;
  }

  @Override
  public void receive(int j) {
    int edge = firstEdge + j;
    if (waitingLanes != 0) {
      loadAhead(edge);
    }
    float[] store = nodes.store;

    kernel.product(
        store,
        nodes.firstFactor(edge),
        store,
        nodes.secondFactor(edge),
        plan.edgeFactor[edge],
        work,
        input(j));
  }

  @Override
  public void send(int j, int message) {
    int edge = firstEdge + j;
    if (plan.edgeSlots[edge] > 0) {
      kernel.permute(work, message, plan.edgeFactor[edge], nodes.store, nodes.slot(edge));
      nodes.absorb(edge);
    }
    int symbol = plan.edgeDecides[edge];
    if (symbol >= 0) {
      nodes.decide(symbol, work, input(j), work, message);
    }
  }

  @Override
  public void decideState(int j, int x, int y) {
    nodes.decide(plan.edgeState[firstEdge + j], work, x, work, y);
  }
}
