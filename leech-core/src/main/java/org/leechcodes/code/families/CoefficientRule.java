package org.leechcodes.code.families;

import java.util.stream.IntStream;
import org.leechcodes.field.PrimeField;

/**
 * Draws a row's coefficients so that as few pairs as possible are equal or opposite modulo p.
 *
 * <p>This is the paper's rule (section VI). Such a pair gives the row's single-check lattice a
 * vector of squared norm 2. The classes {h, −h} are dealt like cards from a deck that is refilled
 * when it runs out, which spreads a long row evenly over them.
 */
public final class CoefficientRule {
  private final PrimeField field;
  private final StableRandom random;
  private final int[] deck;

  public CoefficientRule(PrimeField field, StableRandom random) {
    this.field = field;
    this.random = random;
    deck = IntStream.rangeClosed(1, field.order() / 2).toArray();
  }

  public void draw(int[] values, int count) {
    for (int i = 0; i < count; i++) {
      int dealt = i % deck.length;
      int pick = dealt + random.below(deck.length - dealt);
      int value = deck[pick];
      deck[pick] = deck[dealt];
      deck[dealt] = value;
      values[i] = random.below(2) == 0 ? value : field.negate(value);
    }
    if (count > deck.length) {
      random.shuffle(values, 0, count);
    }
  }

  /** Returns the coefficient of a row's entry by a pattern, which repeats. Its sign is random. */
  static int patterned(PrimeField field, int[] pattern, int entry, StableRandom random) {
    int value = pattern[entry % pattern.length];
    return random.below(2) == 0 ? value : field.negate(value);
  }
}
