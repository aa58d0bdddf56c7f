package org.leechcodes.constellation;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.leechcodes.Fixtures;
import org.leechcodes.design.Presets;
import org.leechcodes.lattice.ShapingLattices;

class BitMappingTest {
  @Property(tries = 12, seed = "3")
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

  /** The layout as docs/formats.md gives it, in big integers. */
  @Property(tries = 40, seed = "4")
  void groupsHoldMixedRadixNumbersAndFieldsFollow(@ForAll long seed, @ForAll boolean tight) {
    Random random = new Random(seed);
    int[] kinds = {1, 2, 64, 1 << 16, 3, 11, 11, 11, 13, 257, 4099, 3 << 18};
    int usual = kinds[4 + random.nextInt(8)];
    int[] radices =
        IntStream.range(0, 1 + random.nextInt(300))
            .map(i -> random.nextInt(4) > 0 ? usual : kinds[random.nextInt(kinds.length)])
            .toArray();
    double waste = tight ? 1e-6 : 0.0015;
    BitMapping mapping = new BitMapping(radices, waste);
    BigInteger number = new BigInteger(mapping.bits(), random);
    byte[] data = new byte[mapping.bytes()];
    IntStream.range(0, data.length).forEach(i -> data[i] = number.shiftRight(8 * i).byteValue());

    int[] expected = new int[radices.length];
    int used = 0;
    List<Integer> group = new ArrayList<>();
    BigInteger capacity = BigInteger.ONE;
    for (int i = 0; i < radices.length; i++) {
      if (Integer.bitCount(radices[i]) > 1) {
        group.add(i);
        capacity = capacity.multiply(BigInteger.valueOf(radices[i]));
      }
      int whole = capacity.bitLength() - 1;
      if (whole >= (1 - waste) * Math.log(capacity.doubleValue()) / Math.log(2)
          || whole > 720
          || i == radices.length - 1) {
        BigInteger rest = number.shiftRight(used).mod(BigInteger.ONE.shiftLeft(whole));
        for (int at : group) {
          expected[at] = rest.mod(BigInteger.valueOf(radices[at])).intValue();
          rest = rest.divide(BigInteger.valueOf(radices[at]));
        }
        used += whole;
        group.clear();
        capacity = BigInteger.ONE;
      }
    }
    for (int i = 0; i < radices.length; i++) {
      if (Integer.bitCount(radices[i]) == 1) {
        expected[i] = number.shiftRight(used).intValue() & radices[i] - 1;
        used += Integer.numberOfTrailingZeros(radices[i]);
      }
    }
    assertThat(mapping.bits()).isEqualTo(used);
    assertThat(data).hasSize((used + 7) / 8);
    int[] message = new int[radices.length];
    mapping.newConverter().toMessage(data, message);
    assertThat(message).isEqualTo(expected);
    byte[] back = new byte[data.length];
    Arrays.fill(back, (byte) -1);
    mapping.newConverter().toBits(message, back);
    assertThat(back).isEqualTo(data);
  }
}
