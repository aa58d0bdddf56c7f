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
public abstract class SegmentPass {
  /**
   * Where messages start in their arrays. An array's data begins 16 bytes into the object, and the
   * JVM puts large arrays on region boundaries, so this aligns vectors with cache lines.
   */
  public static final int ORIGIN = 12;

  private static final int FIXED_MESSAGES = 6;

  /** In floats. */
  private static final int CACHE_LINE = 16;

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

  /** Keeps the loads in {@link #touch} from being optimised away. */
  @SuppressWarnings("UnusedVariable")
  private int touched;

  public SegmentPass(Layout plan, MessageKernel kernel, Blocks blocks, long linkMessages) {
    this.plan = plan;
    this.kernel = kernel;
    this.blocks = blocks;
    size = kernel.size;
    certainZero = ones + size;
    outgoing = certainZero + size;
    partial = outgoing + size;
    backward = partial + size;
    linkPriors = ORIGIN + scratchMessages(plan) * size;
    work = allocate(scratchMessages(plan) + linkMessages, size);
    Arrays.fill(work, certainZero + kernel.lanes, certainZero + size, MessageKernel.FLOOR);
  }

  public static int scratchMessages(Layout plan) {
    return FIXED_MESSAGES + 3 * plan.maxSegmentEdges;
  }

  /** Returns uniform messages, so that a lane with no frame in it computes harmlessly. */
  public static float[] allocate(long messages, int size) {
    long length = ORIGIN + messages * size;
    if (length > Memory.MAX_ARRAY_LENGTH) {
      throw new BadInputException(
          "the decoder would need %s in one array, and Java allows 8 GiB; lower n or p",
          Memory.format(length * Float.BYTES));
    }
    float[] array = new float[(int) length];
    Arrays.fill(array, 1);
    return array;
  }

  /** Starts a frame in a lane. */
  public abstract void load(int lane, Priors likelihoods);

  /** Passes over every segment once. */
  public abstract void updateChecks();

  /** Ends an iteration: decides the symbols that no edge decides and, if flooding, answers. */
  public void updateSymbols() {
    blocks.updateSymbols(!plan.serial ? 0 : plan.firstUnchecked);
  }

  /** Delivers the message at {@code message} along the current segment's edge j. */
  public abstract void send(int j, int message);

  /** Decides the link after the current segment's edge j from the product of two messages. */
  public abstract void decideLink(int j, int x, int y);

  /**
   * Brings a range into the cache. Java has no prefetch instruction, but a tight loop of
   * independent loads overlaps their misses, which the kernels, with few loads in flight, would
   * meet one by one.
   */
  public final void touch(float[] array, int from, int to) {
    int bits = Float.floatToRawIntBits(array[to - 1]);
    // In a long range every other line will do: the processor fetches its neighbour.
    int step = to - from > 4 * CACHE_LINE ? 2 * CACHE_LINE : CACHE_LINE;
    for (int at = from; at < to; at += step) {
      bits ^= Float.floatToRawIntBits(array[at]);
    }
    touched = bits;
  }

  /** Brings the blocks of some edges into the cache. */
  public final void touchBlocks(int firstEdge, int endEdge) {
    for (int edge = firstEdge; edge < endEdge; edge++) {
      int start = blocks.start(edge);
      touch(blocks.store, start, start + (1 + plan.edgeSlots[edge]) * blocks.kernel.size);
    }
  }

  /** Returns where the input of edge j belongs. */
  public final int input(int j) {
    return ORIGIN + (FIXED_MESSAGES + 3 * j) * size;
  }

  private int forward(int j) {
    return input(j) + size;
  }

  /**
   * Solves a segment whose inputs are in place. Its links' priors start at {@code firstPrior};
   * returns where they end.
   */
  public final int solve(int firstEdge, int edges, int firstPrior) {
    int last = edges - 1;
    if (last == 0) {
      send(0, certainZero);
      return firstPrior;
    }
    int[] links = plan.edgeLink;
    int prior = firstPrior;
    for (int j = 0; j < last; j++) {
      if (j > 0) {
        kernel.convolve(work, input(j), forward(j - 1), partial);
      }
      boolean linked = links[firstEdge + j] >= 0;
      kernel.productTwice(work, j > 0 ? partial : input(0), linked ? prior : ones, forward(j));
      prior += linked ? size : 0;
    }
    int end = prior;
    send(last, forward(last - 1));
    for (int j = last - 1; j >= 0; j--) {
      int rest = j == last - 1 ? input(last) : partial;
      boolean linked = links[firstEdge + j] >= 0;
      prior -= linked ? size : 0;
      kernel.productTwice(work, rest, linked ? prior : ones, backward);
      if (linked) {
        decideLink(j, forward(j), rest);
      }
      if (j > 0) {
        kernel.correlate(work, forward(j - 1), backward, outgoing);
        kernel.correlate(work, input(j), backward, partial);
      }
      send(j, j > 0 ? outgoing : backward);
    }
    return end;
  }
}
