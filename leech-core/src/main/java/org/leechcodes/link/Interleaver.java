package org.leechcodes.link;

import java.util.Arrays;

/**
 * Which column rides on which bit of which sample's label.
 *
 * <p>The selected bits are written into the rows of a table, and read out by its columns, one for
 * each symbol. That is the bit interleaver of 3GPP TS 38.212, section 5.4.2.2. A symbol is one
 * sample with its sign first, or two whose bits alternate, as I and Q do in TS 38.211.
 */
final class Interleaver {
  final int bits;
  final int samples;

  /** The columns in the order in which they are sent. */
  final int[] sent;

  final boolean repeats;

  /** At sample·bits + j: the column on a label's bit j, from 0 for the least protected. */
  final int[] labels;

  /**
   * Makes an interleaver.
   *
   * @param signFirst whether the table's first row goes to the signs, and not to the least
   *     protected bits
   * @param width the samples in a symbol
   */
  Interleaver(int[] selected, int bits, boolean signFirst, int width) {
    this.bits = bits;
    samples = selected.length / bits;
    sent = new int[selected.length];
    labels = new int[selected.length];
    int symbols = samples / width;
    for (int sample = 0; sample < samples; sample++) {
      for (int rank = 0; rank < bits; rank++) {
        int row = (signFirst ? rank : bits - 1 - rank) * width + sample % width;
        int column = selected[row * symbols + sample / width];
        sent[(sample / width * bits + rank) * width + sample % width] = column;
        labels[sample * bits + bits - 1 - rank] = column;
      }
    }
    repeats = Arrays.stream(sent).distinct().count() < sent.length;
  }

  /** Returns the label that a word gives a sample. */
  int label(int[] word, int sample) {
    int label = 0;
    for (int j = 0; j < bits; j++) {
      label |= word[labels[sample * bits + j]] << j;
    }
    return label;
  }
}
