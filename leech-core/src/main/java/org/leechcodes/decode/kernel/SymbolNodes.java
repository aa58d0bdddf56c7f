package org.leechcodes.decode.kernel;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leechcodes.Memory;
import org.leechcodes.decode.plan.Layout;

/**
 * The symbol nodes: their messages (see {@link Layout}) and all decisions.
 *
 * <p>Under the serial schedule, a symbol of degree d that multiplies its slots afresh for each edge
 * spends d² products an iteration. With a packed kernel it spends 3d, as its node holds <em>partial
 * products</em>. When edge j is due, slot 1 has the product of this iteration's messages 1 to j −
 * 1, and slot j + 1 that of the prior and the last iteration's messages j + 1 to d.
 */
public final class SymbolNodes {
  public final MessageKernel kernel;

  /** A uniform message, scratch messages, then the nodes. */
  public final float[] store;

  /** The decided value of each symbol, at symbol·lanes + lane, in the decoder's scale. */
  public final int[] decisions;

  /** If kept, each symbol's unnormalised posterior, laid out as a message and in the same scale. */
  float @Nullable [] posteriors;

  private final Layout plan;

  /** The kernel of the checks, which has more lanes than the nodes if a frame is alone. */
  private final MessageKernel wide;

  private final int size;
  private final int ones = SegmentPass.ORIGIN;
  private final int running;
  private final int firstNode;

  /** Takes an array that starts with {@link #floats} uniform ones. */
  SymbolNodes(Layout plan, MessageKernel kernel, MessageKernel wide, float[] store) {
    this.wide = wide;
    this.plan = plan;
    this.kernel = kernel;
    size = kernel.size;
    running = ones + size;
    firstNode = ones + scratchMessages(plan) * size;
    this.store = store;
    decisions = new int[plan.matrix.columns() * kernel.lanes];
  }

  static long floats(Layout plan, MessageKernel kernel) {
    return (long) scratchMessages(plan) * kernel.size
        + (long) plan.nodeStart[plan.nodeSymbol.length] * kernel.stored;
  }

  public static int scratchMessages(Layout plan) {
    return 3 + plan.maxSlots;
  }

  /**
   * Sets one lane of a node's prior. A slot starts uniform, or as the prior if it is a partial
   * product or, under flooding, what the symbol sends.
   */
  void load(int node, int lane, PriorQueue priors) {
    int prior = at(plan.nodeStart[node]) + lane;
    int slots = plan.nodeStart[node + 1] - plan.nodeStart[node] - 1;
    boolean copies = !plan.serial || hasPartialProducts(slots);
    for (int slot = 0; slot <= slots; slot++) {
      if (slot == 0 || copies) {
        priors.copyNode(node, kernel, store, prior + slot * kernel.stored);
      } else {
        kernel.clearLane(store, prior + slot * kernel.stored);
      }
    }
  }

  private boolean hasPartialProducts(int slots) {
    return slots > 2 && kernel.packed;
  }

  /** Replaces every lane's priors, and leaves the slots. */
  public void loadPriors(List<Priors> lanes) {
    for (int node = 0; node < plan.nodeSymbol.length; node++) {
      int symbol = plan.nodeSymbol[node];
      for (int lane = 0; lane < lanes.size(); lane++) {
        Priors own = lanes.get(lane);
        kernel.storeInLane(
            own.table,
            own.rows[symbol],
            plan.scale[symbol],
            store,
            at(plan.nodeStart[node]) + lane);
      }
    }
  }

  /** Returns where an edge's node starts. */
  public int start(int edge) {
    return at(plan.edgeNode[edge]);
  }

  /** Returns where an edge's check writes. */
  public int slot(int edge) {
    return at(plan.edgeNode[edge] + plan.edgeSlot[edge]);
  }

  /** Returns the first of the two factors of what an edge's symbol sends to its check. */
  public int firstFactor(int edge) {
    if (!plan.serial) {
      return slot(edge);
    }
    int node = plan.edgeNode[edge];
    int slots = plan.edgeSlots[edge];
    int product = at(node);
    if (kernel.packed) {
      // The next slot unless this is the last, by a mask, as heavy symbols come at random.
      int own = plan.edgeSlot[edge];
      return at(node + (own + 1 & (own - slots) >> 31));
    }
    if (slots > 2) {
      int own = plan.edgeSlot[edge];
      int second = own == slots ? slots - 1 : slots;
      for (int slot = 1; slot < second; slot++) {
        if (slot != own) {
          kernel.product(store, product, store, at(node + slot), 1, store, running);
          product = running;
        }
      }
    }
    return product;
  }

  /** Returns the other factor. */
  public int secondFactor(int edge) {
    int slots = plan.edgeSlots[edge];
    if (!plan.serial || slots == 0) {
      return ones;
    }
    if (kernel.packed) {
      // Slot 1, unless this is the first of several.
      int first = at(plan.edgeNode[edge] + 1);
      return first + (ones - first & (plan.edgeSlot[edge] - 2 & 1 - slots) >> 31);
    }
    return at(
        plan.edgeNode[edge] + (slots > 1 && plan.edgeSlot[edge] == slots ? slots - 1 : slots));
  }

  /** Brings any partial products up to date, once an edge's check has written its slot. */
  public void absorb(int edge) {
    int slots = plan.edgeSlots[edge];
    if (!hasPartialProducts(slots)) {
      return;
    }
    int node = plan.edgeNode[edge];
    int own = plan.edgeSlot[edge];
    if (own == slots) {
      for (int slot = slots; slot > 1; slot--) {
        multiply(at(node + slot), at(slot == slots ? node : node + slot + 1));
      }
    } else if (own > 1) {
      multiply(at(node + 1), at(node + own));
    }
  }

  private void multiply(int target, int factor) {
    if (wide == kernel) {
      kernel.multiplyStored(store, target, factor, running);
    } else {
      wide.multiplyAdjacent(kernel, store, target, factor, running);
    }
  }

  /** For each node from this one on: decides its symbol, and turns its slots into its replies. */
  public void updateSymbols(int first) {
    for (int node = first; node < plan.nodeSymbol.length; node++) {
      int prior = at(plan.nodeStart[node]);
      int slots = plan.nodeStart[node + 1] - plan.nodeStart[node] - 1;
      flood(plan.nodeSymbol[node], prior, slots);
    }
  }

  /** Replaces each slot by the product of the prior and the other slots. */
  private void flood(int symbol, int prior, int slots) {
    int before = prior;
    for (int slot = 1; slot < slots; slot++) {
      kernel.product(store, before, store, prior + slot * size, 1, store, prefix(slot));
      before = prefix(slot);
    }
    int last = slots == 0 ? ones : prior + slots * size;
    if (kernel.packed) {
      // Only a symbol with no check gets here, and its prior must be unpacked.
      kernel.product(store, prior, store, ones, 1, store, running);
      before = running;
    }
    decide(symbol, store, before, store, last);
    int after = ones;
    for (int slot = slots; slot > 0; slot--) {
      int own = prior + slot * size;
      int next = after == running ? prefix(0) : running;
      if (slot > 1) {
        kernel.product(store, after, store, own, 1, store, next);
      }
      kernel.product(store, slot > 1 ? prefix(slot - 1) : prior, store, after, 1, store, own);
      after = next;
    }
  }

  void keepPosteriors() {
    long entries = (long) plan.matrix.columns() * size;
    Memory.require(Float.BYTES * entries, "keeping soft values");
    posteriors = new float[Math.toIntExact(entries)];
  }

  /** Decides a symbol in every lane, from the two factors of its posterior. */
  public void decide(int symbol, float[] first, int x, float[] second, int y) {
    kernel.decide(first, x, second, y, decisions, symbol * kernel.lanes);
    keepPosterior(symbol, first, x, second, y, 1);
  }

  /** Records the product of two messages whose entries are {@code stride} apart. */
  void keepPosterior(int symbol, float[] first, int x, float[] second, int y, int stride) {
    float[] kept = posteriors;
    for (int i = 0; kept != null && i < size; i++) {
      kept[symbol * size + i] = first[x + i * stride] * second[y + i * stride];
    }
  }

  private int prefix(int slots) {
    return running + (1 + slots) * size;
  }

  /** Returns the offset of one of the plan's stored messages. */
  public int at(int message) {
    return firstNode + message * kernel.stored;
  }
}
