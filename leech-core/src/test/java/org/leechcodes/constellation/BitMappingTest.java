package org.leechcodes.constellation;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.leechcodes.Fixtures;
import org.leechcodes.design.Presets;
import org.leechcodes.lattice.ShapingLattices;

class BitMappingTest {
  @Property(tries = 80, seed = "3")
  void isReversibleAndLosesUnderAFifthOfAPercent(
      @ForAll @IntRange(min = 1, max = 256) int below, @ForAll @IntRange(max = 7) int alpha) {
    int p = BigInteger.valueOf(below).nextProbablePrime().intValue();
    Shaping shaping =
        alpha == 0 ? Shaping.PAM : new Shaping.Voronoi(ShapingLattices.leech(), alpha, false);
    Constellation constellation = Constellation.of(Fixtures.regular(p, 2, 1, 4800, 24, 1), shaping);
    BitMapping mapping = new BitMapping(constellation);
    assertThat(mapping.bits() / (constellation.rate() * constellation.length()))
        .isBetween(0.998, 1 + 1e-12);
    byte[] data = new byte[mapping.bytes()];
    new Random(below).nextBytes(data);
    data[data.length - 1] &= (byte) (0xff >> (-mapping.bits() & 7));
    int[] message = new int[constellation.messageLength()];
    byte[] back = new byte[data.length];
    mapping.newConverter().toMessage(data, message);
    mapping.newConverter().toBits(constellation.demap(constellation.encode(message)), back);
    assertThat(back).isEqualTo(data);
  }

  @Test
  void aWrongSymbolDamagesOneGroupOnly() {
    Constellation constellation = Presets.paper(240).build();
    BitMapping mapping = new BitMapping(constellation);
    int[] message = new int[constellation.messageLength()];
    byte[] data = new byte[mapping.bytes()];
    for (int i = 0; i < message.length; i++) {
      message[i] = constellation.radix(i) - 1;
      mapping.newConverter().toBits(message, data);
      BitSet wrong = BitSet.valueOf(data);
      assertThat(wrong.isEmpty()).isEqualTo(message[i] == 0);
      assertThat(wrong.length() - wrong.nextSetBit(0)).isLessThanOrEqualTo(37);
      message[i] = 0;
    }
  }
}
