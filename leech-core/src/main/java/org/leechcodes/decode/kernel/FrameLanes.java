package org.leechcodes.decode.kernel;

import org.leechcodes.decode.plan.Layout;

/**
 * Decodes a different frame in each lane. All lanes share the graph, so a coefficient only changes
 * which vector is loaded. This is the fastest way, for as many frames' memory as there are lanes.
 */
public class FrameLanes extends SegmentPass {
  private static final long CACHE_BYTES = 16L << 20;

  private final boolean outgrowsCache;
  private int firstEdge;

  public FrameLanes(Layout plan, MessageKernel kernel) {
    super(plan, kernel, new Blocks(plan, kernel, false), plan.linkSymbol.length);
    outgrowsCache = plan.bytesPerFrame() * kernel.lanes > CACHE_BYTES;
  }

  @Override
  public void load(int lane, Priors likelihoods) {
    blocks.load(lane, likelihoods);
    int at = linkPriors + lane;
    for (int symbol : plan.linkSymbol) {
      likelihoods.copy(symbol, plan.scale[symbol], kernel, work, at);
      at += size;
    }
  }

  @Override
  public void updateChecks() {
    int prior = linkPriors;
    for (int segment = 0; segment < plan.segmentStart.length - 1; segment++) {
      int first = plan.segmentStart[segment];
      prior = updateSegment(first, plan.segmentStart[segment + 1] - first, prior);
    }
  }

  /** Takes where the segment's link priors start, and returns where they end. */
  public int updateSegment(int first, int edges, int prior) {
    firstEdge = first;
    if (outgrowsCache) {
      touchBlocks(first, first + edges);
      touch(work, prior, prior + Math.min(work.length - prior, edges * size));
    }
    float[] store = blocks.store;
    for (int edge = first; edge < first + edges; edge++) {
      kernel.product(
          store,
          blocks.firstFactor(edge),
          store,
          blocks.secondFactor(edge),
          plan.edgeFactor[edge],
          work,
          input(edge - first));
    }
    return solve(first, edges, prior);
  }

  @Override
  public void send(int j, int message) {
    int edge = firstEdge + j;
    if (plan.edgeSlots[edge] > 0) {
      kernel.permute(work, message, plan.edgeFactor[edge], blocks.store, blocks.slot(edge));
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
