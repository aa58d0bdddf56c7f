package org.leechcodes.code.families;

import java.util.Arrays;

/**
 * The graph of a regular L: socket s lies in row s / d_r and in permutation s / k.
 *
 * <p>4-cycles are removed by swaps within a permutation. Their expected number does not grow with
 * k, so the whole construction is linear.
 */
public final class PermutationStack {
  private static final int SWEEPS = 30;
  private static final int SWAPS_A_SOCKET = 200;

  private final int k;
  private final int columnDegree;
  private final int rowDegree;
  private final StableRandom random;
  private final int[] socketColumn;

  /** The socket of column c in permutation j, at c·d_c + j. */
  private final int[] columnSocket;

  public PermutationStack(int k, int columnDegree, int rowDegree, StableRandom random) {
    this.k = k;
    this.columnDegree = columnDegree;
    this.rowDegree = rowDegree;
    this.random = random;
    socketColumn = new int[k * columnDegree];
    columnSocket = new int[k * columnDegree];
    Arrays.setAll(socketColumn, socket -> socket % k);
    for (int layer = 0; layer < columnDegree; layer++) {
      random.shuffle(socketColumn, layer * k, (layer + 1) * k);
    }
    for (int socket = 0; socket < socketColumn.length; socket++) {
      place(socket, socketColumn[socket]);
    }
  }

  public int column(int row, int index) {
    return socketColumn[row * rowDegree + index];
  }

  /** Returns false if some 4-cycle is left after a bounded effort. */
  public boolean removeFourCycles() {
    int before = Integer.MAX_VALUE;
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      int stuck = 0;
      for (int socket = 0; socket < socketColumn.length; socket++) {
        if (inFourCycle(socket) && !repair(socket) && ++stuck > SWAPS_A_SOCKET) {
          return false;
        }
      }
      if (stuck == 0) {
        return true;
      }
      if (stuck >= before) {
        // A dead end: stir the graph, whatever that breaks.
        int socket = random.below(socketColumn.length);
        swap(socket, partner(socket));
      }
      before = stuck;
    }
    return false;
  }

  /** A swap that leaves both sockets clean makes no cycle elsewhere. */
  private boolean repair(int socket) {
    for (int attempt = 0; attempt < SWAPS_A_SOCKET; attempt++) {
      int other = partner(socket);
      swap(socket, other);
      if (!inFourCycle(socket) && !inFourCycle(other)) {
        return true;
      }
      swap(socket, other);
    }
    return false;
  }

  private int partner(int socket) {
    return socket / k * k + random.below(k);
  }

  private boolean inFourCycle(int socket) {
    int column = socketColumn[socket];
    int row = socket / rowDegree;
    for (int layer = 0; layer < columnDegree; layer++) {
      int sibling = columnSocket[column * columnDegree + layer];
      int otherRow = sibling / rowDegree;
      // Adjacent rows already share a parity symbol.
      if (sibling != socket
          && (Math.abs(otherRow - row) < 2 || shareAnother(row, otherRow, column))) {
        return true;
      }
    }
    return false;
  }

  private boolean shareAnother(int row, int otherRow, int known) {
    for (int i = 0; i < rowDegree; i++) {
      int candidate = column(row, i);
      for (int j = 0; candidate != known && j < rowDegree; j++) {
        if (column(otherRow, j) == candidate) {
          return true;
        }
      }
    }
    return false;
  }

  private void swap(int socket, int other) {
    int column = socketColumn[socket];
    place(socket, socketColumn[other]);
    place(other, column);
  }

  private void place(int socket, int column) {
    socketColumn[socket] = column;
    columnSocket[column * columnDegree + socket / k] = socket;
  }
}
