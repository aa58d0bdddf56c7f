package org.leechcodes.decode.kernel;

import org.jspecify.annotations.Nullable;
import org.leechcodes.decode.plan.Layout;

/**
 * A frame's priors in the order in which a pass loads them: the nodes', and then the states'.
 *
 * <p>Finding a prior takes several reads at random. Here they are done in one tight loop, where
 * their cache misses overlap.
 */
final class PriorQueue {
  private final Layout plan;

  /** Where each prior starts in the table. */
  private final int[] starts;

  private float[] table = new float[0];

  /** Whether the table's rows are already scaled and packed. */
  private boolean ready;

  /** Takes an int for each symbol to work in. */
  PriorQueue(Layout plan, int[] starts) {
    this.plan = plan;
    this.starts = starts;
  }

  /** Takes a frame. A table that is not shared is not copied, and must stay as it is. */
  void fill(Priors likelihoods, boolean packed) {
    PackedRows rows = packed ? likelihoods.packedRows() : null;
    ready = rows != null;
    table = rows == null ? likelihoods.table : rows.words;
    fill(plan.nodeSymbol, 0, likelihoods.rows, rows);
    fill(plan.stateSymbol, plan.nodeSymbol.length, likelihoods.rows, rows);
  }

  private void fill(int[] symbols, int first, int[] rows, @Nullable PackedRows packed) {
    for (int i = 0; i < symbols.length; i++) {
      int symbol = symbols[i];
      starts[first + i] =
          packed == null ? rows[symbol] : packed.start(rows[symbol], plan.scale[symbol]);
    }
  }

  /** Writes a node's prior into the lane that {@code at} points to. */
  void copyNode(int node, MessageKernel kernel, float[] to, int at) {
    if (ready) {
      kernel.copyIntoLane(table, starts[node], to, at);
    } else {
      kernel.storeInLane(table, starts[node], plan.scale[plan.nodeSymbol[node]], to, at);
    }
  }

  /** Writes a state's prior likewise. */
  void copyState(int state, MessageKernel kernel, float[] to, int at) {
    int start = starts[plan.nodeSymbol.length + state];
    if (ready) {
      kernel.copyIntoLane(table, start, to, at);
    } else {
      kernel.storeInLane(table, start, plan.scale[plan.stateSymbol[state]], to, at);
    }
  }
}
