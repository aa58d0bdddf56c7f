package org.leechcodes.io.modem.packets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CauchyCodeTest {
  /** Multiplies by shifting and adding. */
  private static int product(int a, int b) {
    int sum = 0;
    for (int bit = 15; bit >= 0; bit--) {
      sum = sum << 1 ^ (sum >> 15) * 0x1100b ^ (b >> bit & 1) * a;
    }
    return sum;
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "511, 3", "77, 2048"})
  void aRepairRowIsADataRowOverItsDivisor(int data, int index) {
    char[] row = {1, 0, 0xffff, 0x8001};
    char[] repair = CauchyCode.repair(Map.of(data, row), index, 4);
    assertThat(IntStream.range(0, 4).map(i -> product(repair[i], data ^ (index + 1024))))
        .containsExactly(1, 0, 0xffff, 0x8001);
  }

  @Test
  void everyFiveRowsOfTenGiveTheFiveOfTheData() {
    Random random = new Random(1);
    Map<Integer, char[]> all = new HashMap<>();
    IntStream.range(0, 5)
        .forEach(i -> all.put(i, new char[] {(char) random.nextInt(), 0, (char) random.nextInt()}));
    for (int kept :
        IntStream.range(32, 1024).filter(mask -> Integer.bitCount(mask) == 5).toArray()) {
      List<Integer> missing =
          IntStream.range(0, 5).filter(i -> (kept >> i & 1) == 0).boxed().toList();
      Map<Integer, char[]> data = new HashMap<>(all);
      missing.forEach(data::remove);
      Map<Integer, char[]> repairs = new HashMap<>();
      IntStream.range(0, 5)
          .filter(i -> (kept >> 5 + i & 1) == 1)
          .forEach(i -> repairs.put(i, CauchyCode.repair(all, i, 3)));
      assertThat(CauchyCode.rebuild(data, missing, repairs))
          .containsExactlyElementsOf(missing.stream().map(all::get).toList());
    }
  }
}
