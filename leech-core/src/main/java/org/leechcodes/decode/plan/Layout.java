package org.leechcodes.decode.plan;

import java.util.Arrays;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.field.PrimeField;

/**
 * The order in which a decoder visits a matrix, and where it keeps each message. It is immutable.
 *
 * <p>The checks form segments (see {@code Segments}). Rows and symbols are rescaled so that a
 * segment says: the last edge is the sum of the others, and each state is the sum of the edges
 * before it. A symbol that is not a state has a <em>node</em>, which stores its messages: its
 * prior, then one slot for each edge. Under the serial schedule the two edges of a degree-2 symbol
 * share one slot, as each reads only what the other wrote last.
 */
public final class Layout {
  public final ParityCheckMatrix matrix;
  public final boolean serial;

  /** The first segment of each stage, then the number of segments. */
  public final int[] stageStart;

  /** The first edge of each segment, then the number of edges. */
  public final int[] segmentStart;

  /** The first row of each segment. */
  public final int[] segmentRow;

  /** The first of each segment's states in {@link #stateSymbol}, then the number of states. */
  public final int[] segmentState;

  /** For each edge, the index of its symbol's prior among the stored messages. */
  public final int[] edgeNode;

  /** For each edge, the number of slots in its symbol's node. */
  public final short[] edgeSlots;

  /** For each edge, the slot that it writes, from 1. */
  public final short[] edgeSlot;

  /** For each edge, the factor from its symbol's value to its term in the sum. */
  public final short[] edgeFactor;

  /** For each edge, the symbol that is decided there, or −1. That edge's factor is 1. */
  public final int[] edgeDecides;

  /** For each edge, the state that follows it, or −1. */
  public final int[] edgeState;

  /** The symbols that own nodes, in the order of first use, which suits the prefetcher. */
  public final int[] nodeSymbol;

  /** The index of each node's prior, then the number of stored messages. */
  public final int[] nodeStart;

  /** The states, in the order of their edges. */
  public final int[] stateSymbol;

  /** The decoder's value for each symbol is this factor times the code's. */
  public final short[] scale;

  public final SyndromeTable syndrome;
  public final int maxSegmentEdges;
  public final int maxSlots;

  /** Nodes from this one on belong to symbols that no check touches. */
  public final int firstUnchecked;

  /** Compiles a matrix, in time linear in its size, for the serial schedule or for flooding. */
  public Layout(ParityCheckMatrix matrix, boolean serial) {
    this.matrix = matrix;
    this.serial = serial;
    Segments segments = new Segments(matrix, serial);
    Stages stages = new Stages(segments, serial);
    stageStart = stages.start;
    segmentRow = Arrays.stream(stages.order).map(segment -> segments.firstRow[segment]).toArray();
    int states = matrix.rows() - segments.count();
    int edges = matrix.entries() - 2 * states;
    segmentStart = new int[stages.order.length + 1];
    edgeNode = new int[edges];
    edgeSlots = new short[edges];
    edgeSlot = new short[edges];
    edgeFactor = new short[edges];
    edgeDecides = new int[edges];
    edgeState = new int[edges];
    Arrays.fill(edgeState, -1);
    scale = new short[matrix.columns()];
    Arrays.fill(scale, (short) 1);
    segmentState = new int[segmentStart.length];
    int longest = 1;
    for (int i = 0; i < stages.order.length; i++) {
      segmentStart[i + 1] = listEdges(segments, stages.order[i], segmentStart[i]);
      segmentState[i + 1] =
          segmentState[i]
              + segments.firstRow[stages.order[i] + 1]
              - segments.firstRow[stages.order[i]]
              - 1;
      longest = Math.max(longest, segmentStart[i + 1] - segmentStart[i]);
    }
    maxSegmentEdges = longest;
    stateSymbol = Arrays.stream(edgeState).filter(symbol -> symbol >= 0).toArray();
    nodeSymbol = new int[matrix.columns() - states];
    nodeStart = new int[nodeSymbol.length + 1];

    firstUnchecked = assignNodes();
    maxSlots = Arrays.stream(nodeSymbol).map(this::slots).max().orElse(0);
    moveToLastEdges();
    syndrome = new SyndromeTable(matrix, scale);
  }

  /** Lists a segment's edges. For now {@link #edgeDecides} holds every edge's symbol. */
  private int listEdges(Segments segments, int segment, int firstEdge) {
    PrimeField field = matrix.field();
    int edge = firstEdge;
    int rowScale = 1;
    for (int row = segments.firstRow[segment]; row < segments.firstRow[segment + 1]; row++) {
      for (int index = 0; index < matrix.rowDegree(row); index++) {
        if (!segments.isState(row, matrix.columnAt(row, index))) {
          edgeDecides[edge] = matrix.columnAt(row, index);
          edgeFactor[edge++] = (short) field.multiply(rowScale, matrix.valueAt(row, index));
        }
      }
      int state = segments.state[row];
      if (state >= 0) {
        // This row makes the sum so far −h·state. Scale the next row to start from that term.
        edgeState[edge - 1] = state;
        scale[state] = (short) field.negate(field.multiply(rowScale, matrix.get(row, state)));
        rowScale = field.multiply(scale[state], field.inverse(matrix.get(row + 1, state)));
      }
    }
    edgeFactor[edge - 1] = (short) field.negate(edgeFactor[edge - 1]);
    return edge;
  }

  /** Gives each edge its node and slot, and returns the number of nodes that have edges. */
  private int assignNodes() {
    int[] node = new int[matrix.columns()];
    short[] seen = new short[matrix.columns()];
    int count = 0;
    for (int edge = 0; edge < edgeNode.length; edge++) {
      int symbol = edgeDecides[edge];
      if (seen[symbol]++ == 0) {
        node[symbol] = addNode(count++, symbol);
      }
      edgeNode[edge] = node[symbol];
      edgeSlots[edge] = (short) slots(symbol);
      edgeSlot[edge] = (short) Math.min(seen[symbol], edgeSlots[edge]);
    }
    int checked = count;
    for (int symbol = 0; symbol < matrix.columns(); symbol++) {
      if (matrix.columnDegree(symbol) == 0) {
        addNode(count++, symbol);
      }
    }
    return checked;
  }

  private int addNode(int index, int symbol) {
    nodeSymbol[index] = symbol;
    nodeStart[index + 1] = nodeStart[index] + 1 + slots(symbol);
    return nodeStart[index];
  }

  /** Under the serial schedule nothing reads what the edge of a degree-1 symbol sends. */
  private int slots(int symbol) {
    int degree = matrix.columnDegree(symbol);
    return serial && (degree == 1 || degree == 2) ? degree - 1 : degree;
  }

  /** Decides each symbol at its last edge, and rescales it so that the factor there is 1. */
  private void moveToLastEdges() {
    PrimeField field = matrix.field();
    boolean[] decided = new boolean[matrix.columns()];
    for (int edge = edgeNode.length - 1; edge >= 0; edge--) {
      int symbol = edgeDecides[edge];
      if (!serial || decided[symbol]) {
        edgeDecides[edge] = -1;
      } else {
        decided[symbol] = true;
        scale[symbol] = edgeFactor[edge];
      }
      edgeFactor[edge] = (short) field.multiply(edgeFactor[edge], field.inverse(scale[symbol]));
    }
  }

  /**
   * Returns the bytes that a decoder holds for each frame in flight: its messages and decisions,
   * and if the messages are packed two to a word, a frame that waits to be loaded.
   */
  public long bytesPerFrame(boolean packed) {
    long messages = (long) nodeStart[nodeSymbol.length] + stateSymbol.length;
    int p = matrix.field().order();
    return Float.BYTES
        * (packed
            ? messages * ((p + 1) / 2) + 2L * matrix.columns()
            : messages * p + matrix.columns());
  }
}
