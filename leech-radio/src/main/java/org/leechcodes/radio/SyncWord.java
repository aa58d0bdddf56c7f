package org.leechcodes.radio;

/**
 * The symbols that start every block, and name the waveform's version. Of the first 300 seeds, each
 * has the lowest sidelobes at any offset in frequency, mirrored or not.
 */
@SuppressWarnings("ImmutableEnumChecker")
enum SyncWord {
  FIRST(1, 139, 64, 0),
  SECOND(2, 256, 128, Header.LENGTH);

  /** The symbols of the longest. */
  static final int LONGEST = 128;

  final int version;
  final int length;
  final double[] symbols;

  /** The symbols of the word and of the header that follows it. */
  final int preamble;

  SyncWord(int version, int seed, int length, int header) {
    this.version = version;
    this.length = length;
    symbols = Layout.referenceSymbols(seed, length);
    preamble = length + header;
  }

  /** Returns the score that noise passes with probability e^−surprise, in one trial. */
  double threshold(double surprise) {
    return -StrictMath.expm1(-surprise / (length - 1));
  }
}
