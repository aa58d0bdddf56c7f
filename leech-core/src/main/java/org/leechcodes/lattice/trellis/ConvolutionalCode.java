package org.leechcodes.lattice.trellis;

/**
 * A feed-forward rate-1/2 convolutional code over Z_M, for M = 2 or 4. At step t it emits y_j = Σ
 * taps[j][i]·u_(t−i) for j = 0, 1. The last tap of output 1 is always 1.
 *
 * <p>A state holds the last ν inputs <em>in place</em>: u_t overwrites u_(t−ν) as digit t mod ν,
 * the step's <em>phase</em>. A state's predecessors then differ from it in that one digit, so
 * vectors of states never need shuffling.
 */
public final class ConvolutionalCode {
  public final int ring;
  public final int digitBits;
  public final int memory;
  public final int states;
  public final int[][] taps = new int[2][];

  /** For each phase and new state: y_0 + 4·y_1, without the overwritten digit's share. */
  public final byte[][] labels;

  /** Each generator has one digit for each delay, from delay 0. */
  public ConvolutionalCode(int ring, String first, String second) {
    this.ring = ring;
    digitBits = ring / 2;
    memory = first.length() - 1;
    states = 1 << (digitBits * memory);
    boolean swap = second.charAt(memory) % 2 == 0;
    // A unit of Z_4 is its own inverse.
    int unit = (swap ? first : second).charAt(memory) - '0';
    taps[0] = (swap ? second : first).chars().map(digit -> (digit - '0') * unit % ring).toArray();
    taps[1] = (swap ? first : second).chars().map(digit -> (digit - '0') * unit % ring).toArray();
    labels = new byte[memory][states];
    for (int phase = 0; phase < memory; phase++) {
      for (int state = 0; state < states; state++) {
        labels[phase][state] =
            (byte) (partialOutput(0, phase, state) + 4 * partialOutput(1, phase, state));
      }
    }
  }

  private int partialOutput(int j, int phase, int state) {
    int sum = 0;
    for (int delay = 0; delay < memory; delay++) {
      sum += taps[j][delay] * (state >> (digitBits * Math.floorMod(phase - delay, memory)));
    }
    return sum & (ring - 1);
  }

  /** Returns how far apart the states are that differ by one in a phase's digit. */
  public int stride(int phase) {
    return 1 << (digitBits * phase);
  }

  /** Returns output j on the branch into a state whose overwritten digit was {@code old}. */
  public int output(int j, int phase, int state, int old) {
    return ((labels[phase][state] >> (2 * j)) + taps[j][memory] * old) & (ring - 1);
  }

  /** Returns the k for which floor + k is the integer of this residue nearest to the target. */
  public int step(int residue, int floor) {
    return ((residue - floor + ring / 2 - 1) & (ring - 1)) - (ring / 2 - 1);
  }

  /** Returns the most by which two branches of one step can differ in cost. */
  public long costRange(long scale) {
    return ring * ring / 2 * scale;
  }
}
