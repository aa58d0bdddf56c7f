package org.leechcodes.decode.kernel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.leechcodes.decode.plan.Layout;
import org.leechcodes.jvm.CacheLines;

/**
 * Decodes one frame, with a different segment of a stage in each lane.
 *
 * <p>Stored messages cross between the one-lane nodes and the vectors word by word, so this is
 * slower than {@link FrameLanes} for each frame, but it needs one frame and one frame's memory. The
 * results are the same bit for bit.
 */
public final class SegmentLanes extends SegmentPass {
  /** The first segment of each group that runs side by side, then the number of segments. */
  private final int[] groupStart;

  private final int[] decided;
  private final PriorQueue priors;

  /** Where the logarithms of the lanes' factors start, a vector for each edge. */
  private final int logs;

  private int firstEdge;
  private int edges;
  private int busyLanes;

  /** Keeps the loads in {@link #touchNodes} from being optimised away. */
  @SuppressWarnings("UnusedVariable")
  private int touched;

  public SegmentLanes(Layout plan, MessageKernel kernel) {
    this(plan, kernel, groups(plan, kernel.lanes), false);
  }

  private SegmentLanes(Layout plan, MessageKernel kernel, int[] groupStart, boolean aligned) {
    super(
        plan,
        kernel,
        new ScalarMessageKernel(plan.matrix.field(), kernel.packed),
        stateMessages(plan, groupStart) + plan.maxSegmentEdges,
        aligned);
    logs = statePriors + (int) stateMessages(plan, groupStart) * kernel.stored;
    Arrays.fill(work, logs, logs + plan.maxSegmentEdges * kernel.lanes, 0);
    this.groupStart = groupStart;
    decided = new int[kernel.lanes];
    // A new frame has no decisions yet, so their room serves while it is loaded.
    priors = new PriorQueue(plan, nodes.decisions);
  }

  @Override
  public Pass forLongUse() {
    return CacheLines.length(work.length, Float.BYTES) > work.length && CacheLines.areAffordable()
        ? new SegmentLanes(plan, kernel, groupStart, true)
        : this;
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

  private static long stateMessages(Layout plan, int[] groupStart) {
    return Arrays.stream(groupStart, 0, groupStart.length - 1)
        .mapToLong(segment -> plan.segmentState[segment + 1] - plan.segmentState[segment])
        .sum();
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
    priors.fill(likelihoods, kernel.packed);
    for (int node = 0; node < plan.nodeSymbol.length; node++) {
      nodes.load(node, 0, priors);
    }
    int prior = statePriors;
    for (int group = 0; group < groupStart.length - 1; group++) {
      select(group);
      int first = plan.segmentState[groupStart[group]];
      int states = plan.segmentState[groupStart[group] + 1] - first;
      for (int state = 0; state < states; state++, prior += kernel.stored) {
        for (int lane = 0; lane < busyLanes; lane++) {
          priors.copyState(first + lane * states + state, kernel, work, prior + lane);
        }
      }
    }
    Arrays.fill(nodes.decisions, 0);
  }

  @Override
  public void updateChecks() {
    int prior = statePriors;
    for (int group = 0; group < groupStart.length - 1; group++) {
      select(group);
      touchNodes();

      prior = solve(firstEdge, edges, prior);
    }
  }

  /**
   * Brings the group's nodes into the cache. Java has no prefetch instruction, but a tight loop of
   * independent loads overlaps their misses, which the copies would meet one by one.
   */
  private void touchNodes() {
    int bits = 0;
    for (int edge = firstEdge; edge < firstEdge + busyLanes * edges; edge++) {
      bits ^= Float.floatToRawIntBits(nodes.store[nodes.start(edge)]);
      bits ^= Float.floatToRawIntBits(nodes.store[nodes.slot(edge) + nodes.kernel.stored - 1]);
    }
    touched = bits;
  }

  @Override
  public void receive(int j) {
    for (int lane = 0, edge = firstEdge + j; lane < busyLanes; lane++, edge += edges) {
      kernel.copyIntoLane(nodes.store, nodes.firstFactor(edge), work, spare + lane);
      kernel.copyIntoLane(nodes.store, nodes.secondFactor(edge), work, spare + size + lane);
      work[logs + j * kernel.lanes + lane] = kernel.logarithms[plan.edgeFactor[edge]];
    }
    kernel.product(work, spare, work, spare + size, 1, work, spare);
    kernel.multiplyLanes(work, spare, logs + j * kernel.lanes, input(j));
  }

  @Override
  public void send(int j, int message) {
    kernel.divideLanes(work, message, logs + j * kernel.lanes, spare);
    kernel.permute(work, spare, 1, work, spare + size);
    kernel.decide(work, input(j), work, message, decided, 0);
    for (int lane = 0; lane < busyLanes; lane++) {
      int edge = firstEdge + lane * edges + j;
      if (plan.edgeSlots[edge] > 0) {
        kernel.copyFromLane(work, spare + size + lane, nodes.store, nodes.slot(edge));
        nodes.absorb(edge);
      }
      if (plan.edgeDecides[edge] >= 0) {
        keep(plan.edgeDecides[edge], lane, input(j), message);
      }
    }
  }

  @Override
  public void decideState(int j, int x, int y) {
    kernel.decide(work, x, work, y, decided, 0);
    for (int lane = 0; lane < busyLanes; lane++) {
      keep(plan.edgeState[firstEdge + lane * edges + j], lane, x, y);
    }
  }

  private void keep(int symbol, int lane, int x, int y) {
    nodes.decisions[symbol] = decided[lane];
    nodes.keepPosterior(symbol, work, x + lane, work, y + lane, kernel.lanes);
  }
}
