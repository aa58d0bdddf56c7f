package org.leechcodes.decode.kernel;

import java.util.Arrays;
import org.leechcodes.BadInputException;
import org.leechcodes.Memory;
import org.leechcodes.decode.plan.Layout;

/**
 * The forward-backward pass over a segment, and what the two ways of filling vector lanes share.
 *
 * <p>With inputs x_0 … x_last on the edges, the forward message F_j describes x_0 + … + x_j, given
 * the inputs and links up to j. The backward message describes the same sum, given everything after
 * it. Each inner edge costs three convolutions, as in a lone check.
 */
public abstract class SegmentPass implements Pass {
  /**
   * Where messages start in their arrays. An array's data begins 16 bytes into the object, and the
   * JVM puts large arrays on region boundaries, so this aligns vectors with cache lines.
   */
  public static final int ORIGIN = 12;

  private static final int FIXED_MESSAGES = 8;

  public final Layout plan;
  public final MessageKernel kernel;
  public final Blocks blocks;

  /** Scratch messages, then the priors of the links. */
  public final float[] work;

  public final int size;
  public final int ones = ORIGIN;
  public final int linkPriors;
  private final int certainZero;
  private final int outgoing;
  private final int partial;
  private final int backward;

  /** Two messages for a subclass's own use. */
  final int spare;

  public SegmentPass(Layout plan, MessageKernel kernel, Blocks blocks, long linkMessages) {
    this.plan = plan;
    this.kernel = kernel;
    this.blocks = blocks;
    size = kernel.size;
    certainZero = ones + size;
    outgoing = certainZero + size;
    partial = outgoing + size;
    backward = partial + size;
    spare = backward + 2 * size;
    linkPriors = ORIGIN + scratchMessages(plan) * size;
    work = allocate(kernel, scratchMessages(plan), linkMessages);
    Arrays.fill(work, certainZero + kernel.lanes, certainZero + size, MessageKernel.FLOOR);
  }

  public static int scratchMessages(Layout plan) {
    return FIXED_MESSAGES + 3 * plan.maxSegmentEdges;
  }

  /** Returns uniform messages, so that a lane with no frame in it computes harmlessly. */
  static float[] allocate(MessageKernel kernel, int plain, long stored) {
    long length = ORIGIN + (long) plain * kernel.size + stored * kernel.stored;
    if (length > Memory.MAX_ARRAY_LENGTH) {
      throw new BadInputException(
          "the decoder would need %s in one array, and Java allows 8 GiB; lower n or p",
          Memory.format(length * Float.BYTES));
    }
    float[] array = new float[(int) length];
    Arrays.fill(array, kernel.uniform);
    return array;
  }

  @Override
  public final int lanes() {
    return blocks.kernel.lanes;
  }

  @Override
  public final void iterate() {
    updateChecks();
    updateSymbols();
  }

  @Override
  public final void countBroken(int firstRow, int endRow, int[] counts) {
    for (int row = firstRow; row < endRow; row++) {
      blocks.kernel.countBroken(plan.syndrome, row, blocks.decisions, counts);
    }
  }

  @Override
  public final void decisions(int lane, int[] symbols) {
    for (int i = 0, at = lane; i < plan.scale.length; i++, at += lanes()) {
      symbols[i] = kernel.quotients[plan.scale[i] * kernel.p + blocks.decisions[at]];
    }
  }

  /** Passes over every segment once. */
  public abstract void updateChecks();

  /** Ends an iteration: decides the symbols that no edge decides and, if flooding, answers. */
  public void updateSymbols() {
    blocks.updateSymbols(!plan.serial ? 0 : plan.firstUnchecked);
  }

  /** Puts the input of the current segment's edge j in place, unless it is there. */
  public abstract void receive(int j);

  /** Delivers the message at {@code message} along the current segment's edge j. */
  public abstract void send(int j, int message);

  /** Decides the link after the current segment's edge j from the product of two messages. */
  public abstract void decideLink(int j, int x, int y);

  /** Returns where the input of edge j belongs. */
  public final int input(int j) {
    return ORIGIN + (FIXED_MESSAGES + 3 * j) * size;
  }

  private int forward(int j) {
    return input(j) + size;
  }

  /** Solves a segment. Its links' priors start at {@code firstPrior}; returns where they end. */
  public final int solve(int firstEdge, int edges, int firstPrior) {
    int last = edges - 1;
    receive(0);
    if (last == 0) {
      send(0, certainZero);
      return firstPrior;
    }
    int[] links = plan.edgeLink;
    int prior = firstPrior;
    for (int j = 0; j < last; j++) {
      // Each step waits for the one before. This is work that the processor can do meanwhile.
      receive(j + 1);
      if (j > 0) {
        kernel.convolve(work, input(j), forward(j - 1), partial);
      }
      boolean linked = links[firstEdge + j] >= 0;
      kernel.weigh(work, j > 0 ? partial : input(0), linked ? prior : ones, forward(j));
      prior += linked ? kernel.stored : 0;
    }
    int end = prior;
    for (int j = last; j > 0; j--) {
      if (j < last) {
        kernel.correlate(work, input(j), backward, partial);
        kernel.correlate(work, forward(j - 1), backward, outgoing);
      }
      int rest = j < last ? partial : input(last);
      boolean linked = links[firstEdge + j - 1] >= 0;
      prior -= linked ? kernel.stored : 0;
      kernel.weigh(work, rest, linked ? prior : ones, backward);
      if (linked) {
        decideLink(j - 1, forward(j - 1), rest);
      }
      send(j, j < last ? outgoing : forward(last - 1));
    }
    send(0, backward);
    return end;
  }
}
