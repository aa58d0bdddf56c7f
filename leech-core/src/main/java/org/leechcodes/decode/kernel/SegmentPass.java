package org.leechcodes.decode.kernel;

import java.util.Arrays;
import java.util.Objects;
import org.leechcodes.BadInputException;
import org.leechcodes.Memory;
import org.leechcodes.decode.plan.Layout;
import org.leechcodes.jvm.CacheLines;

/**
 * The forward-backward pass over a segment, and what the two ways of filling vector lanes share.
 *
 * <p>With inputs x_0 … x_last on the edges, the forward message F_j describes x_0 + … + x_j, given
 * the inputs and states up to j. The backward message describes the same sum, given everything
 * after it. Each inner edge costs three convolutions, as in a lone check.
 */
public abstract class SegmentPass implements Pass {
  /** Where messages start in their arrays. */
  public static final int ORIGIN = CacheLines.ORIGIN_BYTES / Float.BYTES;

  private static final int FIXED_MESSAGES = 8;

  public final Layout plan;
  public final MessageKernel kernel;
  public final SymbolNodes nodes;

  /** Scratch messages, then the priors of the states. */
  public final float[] work;

  public final int size;
  public final int ones;
  public final int statePriors;
  private final int certainZero;
  private final int outgoing;
  private final int partial;
  private final int backward;

  /** Two messages for a subclass's own use. */
  final int spare;

  /** Takes the kernel of the nodes, which is the same one or has one lane. */
  public SegmentPass(
      Layout plan,
      MessageKernel kernel,
      MessageKernel nodeKernel,
      long stateMessages,
      boolean aligned) {
    this.plan = plan;
    this.kernel = kernel;
    size = kernel.size;
    long own = (long) scratchMessages(plan) * size + stateMessages * kernel.stored;
    long ofNodes = SymbolNodes.floats(plan, nodeKernel);
    // One array is likelier than two to be large enough for its alignment to cost nothing.
    boolean shared = kernel == nodeKernel && ORIGIN + own + ofNodes <= Memory.MAX_ARRAY_LENGTH;
    work = allocate(kernel, shared ? own + ofNodes : own, aligned);
    nodes =
        new SymbolNodes(
            plan, nodeKernel, kernel, shared ? work : allocate(nodeKernel, ofNodes, false));
    ones = ORIGIN + (shared ? (int) ofNodes : 0);
    certainZero = ones + size;
    outgoing = certainZero + size;
    partial = outgoing + size;
    backward = partial + size;
    spare = backward + 2 * size;
    statePriors = ones + scratchMessages(plan) * size;

    Arrays.fill(work, certainZero + kernel.lanes, certainZero + size, MessageKernel.FLOOR);
  }

  public static int scratchMessages(Layout plan) {
    return FIXED_MESSAGES + 3 * plan.maxSegmentEdges;
  }

  /** Returns uniform messages, so that a lane with no frame in it computes harmlessly. */
  static float[] allocate(MessageKernel kernel, long floats, boolean aligned) {
    long length = ORIGIN + floats;
    if (length > Memory.MAX_ARRAY_LENGTH) {
      throw new BadInputException(
          "the decoder would need %s in one array, and Java allows 8 GiB; lower n or p",
          Memory.format(length * Float.BYTES));
    }
    float[] array =
        new float[aligned ? CacheLines.length((int) length, Float.BYTES) : (int) length];
    Arrays.fill(array, 0, (int) length, kernel.uniform);
    return array;
  }

  @Override
  public final int lanes() {
    return nodes.kernel.lanes;
  }

  @Override
  public final void iterate() {
    updateChecks();
    // This decides the symbols that no edge decides and, if flooding, answers.
    nodes.updateSymbols(plan.serial ? plan.firstUnchecked : 0);
  }

  @Override
  public final void countBroken(int firstRow, int endRow, int[] counts) {
    for (int row = firstRow; row < endRow; row++) {
      nodes.kernel.countBroken(plan.syndrome, row, nodes.decisions, counts);
    }
  }

  @Override
  public final void decisions(int lane, int[] symbols) {
    for (int i = 0, at = lane; i < plan.scale.length; i++, at += lanes()) {
      symbols[i] = kernel.quotients[plan.scale[i] * kernel.p + nodes.decisions[at]];
    }
  }

  /** Passes over every segment once. */
  public abstract void updateChecks();

  @Override
  public final void keepPosteriors() {
    nodes.keepPosteriors();
  }

  @Override
  public final void posteriors(int lane, double[] probabilities) {
    float[] kept = Objects.requireNonNull(nodes.posteriors);
    int p = kernel.p;
    for (int i = 0; i < plan.scale.length; i++) {
      int first = i * p * lanes() + lane;
      double total = 0;
      for (int a = 0; a < p; a++) {
        total += kept[first + a * lanes()];
      }
      double scale = 1 / total;
      for (int a = 0; a < p; a++) {
        probabilities[i * p + kernel.quotients[plan.scale[i] * p + a]] =
            scale * kept[first + a * lanes()];
      }
    }
  }

  @Override
  public final void logRatios(int lane, double[] llrs) {
    float[] kept = Objects.requireNonNull(nodes.posteriors);
    for (int i = 0, at = lane; i < plan.scale.length; i++, at += 2 * lanes()) {
      llrs[i] = StrictMath.log((double) kept[at] / kept[at + lanes()]);
    }
  }

  /** Puts the input of the current segment's edge j in place, unless it is there. */
  public abstract void receive(int j);

  /** Delivers the message at {@code message} along the current segment's edge j. */
  public abstract void send(int j, int message);

  /** Decides the state after the current segment's edge j from the product of two messages. */
  public abstract void decideState(int j, int x, int y);

  /** Returns where the input of edge j belongs. */
  public final int input(int j) {
    return ones + (FIXED_MESSAGES + 3 * j) * size;
  }

  private int forward(int j) {
    return input(j) + size;
  }

  /** Solves a segment. Its states' priors start at {@code firstPrior}; returns where they end. */
  public final int solve(int firstEdge, int edges, int firstPrior) {
    int last = edges - 1;
    receive(0);
    if (last == 0) {
      send(0, certainZero);
      return firstPrior;
    }
    int[] states = plan.edgeState;
    int prior = firstPrior;
    for (int j = 0; j < last; j++) {
      // Each step waits for the one before. This is work that the processor can do meanwhile.
      receive(j + 1);
      if (j > 0) {
        kernel.convolve(work, input(j), forward(j - 1), partial);
      }
      boolean hasState = states[firstEdge + j] >= 0;
      kernel.weigh(work, j > 0 ? partial : input(0), hasState ? prior : ones, forward(j));
      prior += hasState ? kernel.stored : 0;
    }
    int end = prior;
    for (int j = last; j > 0; j--) {
      if (j < last) {
        kernel.correlate(work, input(j), backward, partial);
        kernel.correlate(work, forward(j - 1), backward, outgoing);
      }
      int rest = j < last ? partial : input(last);
      boolean hasState = states[firstEdge + j - 1] >= 0;
      prior -= hasState ? kernel.stored : 0;
      kernel.weigh(work, rest, hasState ? prior : ones, backward);
      if (hasState) {
        decideState(j - 1, forward(j - 1), rest);
      }
      send(j, j < last ? outgoing : forward(last - 1));
    }
    send(0, backward);
    return end;
  }
}
