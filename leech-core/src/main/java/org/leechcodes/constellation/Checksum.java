package org.leechcodes.constellation;

import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
import org.leechcodes.code.LinearCode;
import org.leechcodes.code.families.StableRandom;
import org.leechcodes.field.PrimeField;

/**
 * A code's last few information symbols, as random linear forms of the others. A wrong codeword
 * passes c of them with a chance of about p^−c. It is immutable, and recordings depend on its seed.
 */
final class Checksum {
  private static final long SEED = 0x436865636bL;

  final int symbols;
  private final PrimeField field;

  /** The positions of the information symbols. */
  private final int[] positions;

  /** For each form, its factor on each free symbol. */
  private final short[][] factors;

  Checksum(LinearCode code, int symbols) {
    if (symbols > 0 && symbols >= code.dimension()) {
      throw new BadInputException(
          "a checksum of %d symbols leaves nothing of the code's %d", symbols, code.dimension());
    }
    this.symbols = symbols;
    field = code.parityChecks().field();
    positions = IntStream.range(0, code.dimension()).map(code::informationPosition).toArray();
    factors = new short[symbols][code.dimension() - symbols];
    StableRandom random = new StableRandom(SEED);
    for (short[] form : factors) {
      for (int i = 0; i < form.length; i++) {
        form[i] = (short) random.below(field.order());
      }
    }
  }

  int dimension() {
    return positions.length;
  }

  /** Writes a message's symbols, and then their checks. */
  void append(int[] message, int[] information) {
    int free = positions.length - symbols;
    System.arraycopy(message, 0, information, 0, free);
    for (int form = 0; form < symbols; form++) {
      long sum = 0;
      for (int i = 0; i < free; i++) {
        sum += (long) factors[form][i] * message[i];
      }
      information[free + form] = (int) (sum % field.order());
    }
  }

  /** Returns whether a codeword's checks are those of its message. */
  boolean holds(int[] codeword) {
    int free = positions.length - symbols;
    for (int form = 0; form < symbols; form++) {
      long sum = -codeword[positions[free + form]];
      for (int i = 0; i < free; i++) {
        sum += (long) factors[form][i] * codeword[positions[i]];
      }
      if (sum % field.order() != 0) {
        return false;
      }
    }
    return true;
  }
}
