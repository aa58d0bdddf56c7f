package org.leechcodes.decode.kernel;

import java.util.stream.IntStream;
import org.leechcodes.decode.plan.Layout;

/**
 * Decodes one frame, with a different segment of a stage in each lane.
 *
 * <p>Messages cross between the one-lane blocks and the vectors entry by entry, so this is slower
 * than {@link FrameLanes} for each frame, but it needs one frame and one frame's memory. The
 * results are the same bit for bit.
 */
public final class SegmentLanes extends SegmentPass {
  /** The first segment of each group that runs side by side, then the number of segments. */
  private final int[] groupStart;

  private final int[] decided;
  private int firstEdge;
  private int edges;
  private int busyLanes;

  public SegmentLanes(Layout plan, MessageKernel kernel, boolean keepPosteriors) {
    this(plan, kernel, keepPosteriors, groups(plan, kernel.lanes));
  }

  private SegmentLanes(
      Layout plan, MessageKernel kernel, boolean keepPosteriors, int[] groupStart) {
    super(
        plan,
        kernel,
        new Blocks(plan, new ScalarMessageKernel(plan.matrix.field()), keepPosteriors),
        linkMessages(plan, groupStart));
    this.groupStart = groupStart;
    decided = new int[kernel.lanes];
  }

  private static int[] groups(Layout plan, int lanes) {
    IntStream.Builder starts = IntStream.builder();
    for (int stage = 0; stage < plan.stageStart.length - 1; stage++) {
      for (int first = plan.stageStart[stage]; first < plan.stageStart[stage + 1]; first += lanes) {
        starts.add(first);
      }
    }
    return starts.add(plan.segmentStart.length - 1).build().toArray();
  }

  private static long linkMessages(Layout plan, int[] groupStart) {
    long count = 0;
    for (int group = 0; group < groupStart.length - 1; group++) {
      int segment = groupStart[group];
      for (int edge = plan.segmentStart[segment]; edge < plan.segmentStart[segment + 1]; edge++) {
        count += plan.edgeLink[edge] >= 0 ? 1 : 0;
      }
    }
    return count;
  }

  /** Segments of one shape have equally many edges, so lane l's start l·edges further on. */
  private void select(int group) {
    int segment = groupStart[group];
    firstEdge = plan.segmentStart[segment];
    edges = plan.segmentStart[segment + 1] - firstEdge;
    busyLanes = groupStart[group + 1] - segment;
  }

  @Override
  public void load(int unusedLane, Priors likelihoods) {
    blocks.load(0, likelihoods);
    int prior = linkPriors;
    for (int group = 0; group < groupStart.length - 1; group++) {
      select(group);
      for (int edge = firstEdge; edge < firstEdge + edges; edge++) {
        if (plan.edgeLink[edge] >= 0) {
          for (int lane = 0; lane < busyLanes; lane++) {
            int symbol = plan.edgeLink[edge + lane * edges];
            likelihoods.copy(symbol, plan.scale[symbol], kernel, work, prior + lane);
          }
          prior += size;
        }
      }
    }
  }

  @Override
  public void updateChecks() {
    int prior = linkPriors;
    for (int group = 0; group < groupStart.length - 1; group++) {
      select(group);
      touchBlocks(firstEdge, firstEdge + busyLanes * edges);
      for (int lane = 0; lane < busyLanes; lane++) {
        for (int j = 0; j < edges; j++) {
          receive(firstEdge + lane * edges + j, input(j) + lane);
        }
      }
      for (int j = 0; j < edges; j++) {
        kernel.product(work, input(j), work, ones, 1, work, input(j));
      }
      prior = solve(firstEdge, edges, prior);
    }
  }

  private void receive(int edge, int to) {
    float[] store = blocks.store;
    int x = blocks.firstFactor(edge);
    int y = blocks.secondFactor(edge);
    kernel.productIntoLane(store, x, y, plan.edgeFactor[edge], work, to);
  }

  @Override
  public void send(int j, int message) {
    kernel.decide(work, input(j), work, message, decided, 0);
    for (int lane = 0; lane < busyLanes; lane++) {
      int edge = firstEdge + lane * edges + j;
      if (plan.edgeSlots[edge] > 0) {
        kernel.permuteFromLane(
            work, message + lane, plan.edgeFactor[edge], blocks.store, blocks.slot(edge));
      }
      if (plan.edgeDecides[edge] >= 0) {
        keep(plan.edgeDecides[edge], lane, input(j), message);
      }
    }
  }

  @Override
  public void decideLink(int j, int x, int y) {
    kernel.decide(work, x, work, y, decided, 0);
    for (int lane = 0; lane < busyLanes; lane++) {
      keep(plan.edgeLink[firstEdge + lane * edges + j], lane, x, y);
    }
  }

  private void keep(int symbol, int lane, int x, int y) {
    blocks.decisions[symbol] = decided[lane];
    blocks.keepPosterior(symbol, work, x + lane, y + lane, kernel.lanes);
  }
}
