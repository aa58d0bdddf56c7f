package org.leechcodes.compress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leechcodes.channel.RandomStreams;

class RotationTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 32, 64})
  void aPowerOfTwoGetsSignsAndThenSylvestersMatrix(int count) {
    long signs = RandomStreams.of(7).nextLong();
    for (int column = 0; column < count; column++) {
      float[] x = new float[count];
      x[column] = 1;
      new Rotation(7).forward(x, count);
      for (int row = 0; row < count; row++) {
        assertThat((double) x[row])
            .isCloseTo(
                Math.pow(-1, Integer.bitCount(row & column) + (signs >>> column & 1))
                    / Math.sqrt(count),
                within(1e-7));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1025, 1500, 2047})
  void anOutlierAnywhereIsSpreadAndComesBack(int count) {
    Rotation rotation = new Rotation(1);
    for (int at : new int[] {0, count / 2, count - 1}) {
      float[] x = new float[count];
      x[at] = 1;
      float[] y = x.clone();
      rotation.forward(y, count);
      assertThat(IntStream.range(0, count).mapToDouble(i -> y[i] * y[i]).sum())
          .isCloseTo(1, within(1e-5));
      assertThat(IntStream.range(0, count).mapToDouble(i -> Math.abs(y[i])).max().orElseThrow())
          .isLessThan(0.16);
      rotation.backward(y, count);
      assertThat(y).containsExactly(x, within(1e-5f));
    }
  }
}
