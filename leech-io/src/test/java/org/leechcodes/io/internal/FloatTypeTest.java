package org.leechcodes.io.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FloatTypeTest {
  private static double value(FloatType type, int bits) {
    double[] value = new double[1];
    type.read(ByteBuffer.allocate(2).putShort(0, (short) bits), value);
    return value[0];
  }

  private static int bits(FloatType type, double value) {
    ByteBuffer bytes = ByteBuffer.allocate(2);
    type.write(new double[] {value}, bytes);
    return bytes.getChar(0);
  }

  @Test
  void knownValues() {
    assertThat(
            IntStream.of(1, 0x400, 0x3c00, 0xc100, 0x7bff, 0x7c00, 0x7e00)
                .mapToDouble(bits -> value(FloatType.HALF, bits))
                .toArray())
        .isEqualTo(
            new double[] {0x1p-24, 0x1p-14, 1, -2.5, 65_504, Double.POSITIVE_INFINITY, Double.NaN});
    assertThat(
            IntStream.range(0, 1 << 16)
                .allMatch(
                    bits ->
                        Double.compare(
                                value(FloatType.BFLOAT, bits), Float.intBitsToFloat(bits << 16))
                            == 0))
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({"HALF, 0x7bff", "BFLOAT, 0x7f7f"})
  void roundingIsToTheNearestAndTiesToEven(FloatType type, int largest) {
    for (int low = 0; low < largest; low++) {
      double middle = (value(type, low) + value(type, low + 1)) / 2;
      assertThat(
              new int[] {
                bits(type, Math.nextDown(middle)),
                bits(type, -middle),
                bits(type, Math.nextUp(middle))
              })
          .isEqualTo(new int[] {low, 0x8000 + low + low % 2, low + 1});
    }
    assertThat(bits(type, Double.POSITIVE_INFINITY)).isEqualTo(largest);
  }
}
