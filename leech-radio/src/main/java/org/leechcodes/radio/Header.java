package org.leechcodes.radio;

import java.util.OptionalInt;

/**
 * The 20 bits that follow version 2's sync word. Each half picks one of 1,024 words of 64 symbols.
 * The words are told apart without knowing the phase, well below the SNR that any mode needs.
 */
final class Header {
  static final int LENGTH = 128;

  /** Values from here up stand for a design of the user's own, and those below for a mode. */
  static final int OWN = 1 << 19;

  private static final int WORD = LENGTH / 2;
  private static final int WORD_BITS = 10;

  /** No two of these words have a correlation above 0.45. */
  private static final double[] WORDS = Layout.referenceSymbols(2, WORD << WORD_BITS);

  /** The share of the energy that a header must explain. The best for noise explains about 0.11. */
  private static final double FOUND = 0.18;

  private Header() {}

  static double[] symbols(int value) {
    double[] symbols = new double[2 * LENGTH];
    System.arraycopy(WORDS, 2 * WORD * (value % (1 << WORD_BITS)), symbols, 0, 2 * WORD);
    System.arraycopy(WORDS, 2 * WORD * (value >> WORD_BITS), symbols, 2 * WORD, 2 * WORD);
    return symbols;
  }

  /**
   * Returns the likeliest value of some symbols with no frequency offset, unless they are noise.
   */
  static OptionalInt read(double[] received) {
    int value = 0;
    double explained = 0;
    for (int half = 0; half < 2; half++) {
      double[] sums = new double[2 << WORD_BITS];
      for (int word = 0; word < 1 << WORD_BITS; word++) {
        double re = 0;
        double im = 0;
        for (int i = 2 * WORD * half, k = 2 * WORD * word;
            i < 2 * WORD * (half + 1);
            i += 2, k += 2) {
          re += received[i] * WORDS[k] + received[i + 1] * WORDS[k + 1];
          im += received[i + 1] * WORDS[k] - received[i] * WORDS[k + 1];
        }
        sums[2 * word] = re;
        sums[2 * word + 1] = im;
      }
      int best = Complexes.peak(sums);
      value |= best << (WORD_BITS * half);
      explained += Complexes.norm(sums, best) / WORD;
    }
    return explained > FOUND * Complexes.energy(received, 0)
        ? OptionalInt.of(value)
        : OptionalInt.empty();
  }
}
