package org.leechcodes.radio;

import java.util.Arrays;

/**
 * Where a block's symbols lie, and what its reference symbols are. docs/formats.md gives the rules,
 * which can never change.
 *
 * @param header the header's value, or 0 in version 1
 * @param packetSamples the real samples of a packet
 */
record Layout(SyncWord word, int header, int packetSamples) {
  /** A pilot follows this many data symbols, unless they end the block. */
  static final int RUN = 52;

  private static final int MOST_DATA = 6000;

  int blocksInPacket() {
    return (packetSamples - 1) / 2 / MOST_DATA + 1;
  }

  /** Returns a block's data symbols. */
  int data() {
    return (packetSamples - 1) / 2 / blocksInPacket() + 1;
  }

  int pilots() {
    return (data() - 1) / RUN;
  }

  /** Returns all of a block's symbols. */
  int length() {
    return word.preamble + data() + pilots();
  }

  /** Returns the sync word and any header. */
  double[] preamble() {
    double[] symbols = Arrays.copyOf(word.symbols, 2 * word.preamble);
    System.arraycopy(
        Header.symbols(header), 0, symbols, 2 * word.length, symbols.length - 2 * word.length);
    return symbols;
  }

  /** Returns the pilots of a packet's first block, or those of its others. */
  double[] pilotSymbols(boolean first) {
    int name = word == SyncWord.FIRST ? packetSamples : (1 << 29) + header;
    return referenceSymbols(2 * name + (first ? 0 : 1), pilots());
  }

  int dataPlace(int index) {
    return word.preamble + index + index / RUN;
  }

  int pilotPlace(int index) {
    return word.preamble + RUN + index * (RUN + 1);
  }

  /** Returns powers of j, from the top two bits of a linear congruential generator. */
  static double[] referenceSymbols(int seed, int count) {
    double[] symbols = new double[2 * count];
    for (int i = 0, state = seed; i < count; i++) {
      state = 1_664_525 * state + 1_013_904_223;
      symbols[2 * i + (state >>> 30 & 1)] = state < 0 ? -1 : 1;
    }
    return symbols;
  }
}
