package org.leechcodes.matcher;

/**
 * The constant-composition matcher of Schulte and Böcherer (2016): every frame has each letter the
 * same number of times, and the message chooses their order. It belongs to one thread.
 *
 * <p>A letter's part of the range is in proportion to how many of it are left. The orders that
 * remain are divided in just that way, so the messages left never outnumber them.
 */
public final class CompositionMatcher {
  /** Covers the rounding of the parts, 2^−46 each, and of the logarithms. */
  private static final double MARGIN = 0.001;

  private final int[] composition;
  private final int[] left;
  private final IntervalCoder coder;

  /** Makes a matcher for a composition that has room for this many bits. */
  public CompositionMatcher(int[] composition, int bits) {
    this.composition = composition.clone();
    left = new int[composition.length];
    coder = new IntervalCoder(bits);
  }

  /** Returns the whole bits that the orders of a composition can carry. */
  public static int capacity(int[] composition) {
    double nats = 0;
    int placed = 0;
    for (int count : composition) {
      for (int i = 1; i <= count; i++) {
        nats += StrictMath.log((double) ++placed / i);
      }
    }
    return (int) Math.max(0, nats / StrictMath.log(2) - MARGIN);
  }

  /** Writes the letters that a message's words choose. */
  public void match(int[] message, int[] letters) {
    coder.start(message, 0, true);
    run(letters);
  }

  /**
   * Writes the words that choose some letters. Letters that no message gives yield some message.
   */
  public void unmatch(int[] letters, int[] message) {
    coder.start(message, 0, false);
    run(letters);
  }

  private void run(int[] letters) {
    System.arraycopy(composition, 0, left, 0, left.length);
    for (int i = 0; i < letters.length; i++) {
      int count = letters.length - i;
      long whole = coder.range() / count;
      long rest = coder.range() % count;
      long value = coder.isMatching() ? coder.value() : coder.range() - 1;
      int letter = -1;
      long low = 0;
      long high = 0;
      // Unmatching stops at the first part that is not empty, from the given letter on.
      for (long before = 0;
          high <= value && (coder.isMatching() || letter < letters[i] || high == low); ) {
        before += left[++letter];
        low = high;
        high = whole * before + rest * before / count;
      }
      coder.narrow(low, high);
      left[letter]--;
      letters[i] = coder.isMatching() ? letter : letters[i];
    }
    coder.finish();
  }
}
