package org.leechcodes.compress;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChunkEncoderTest {
  private static final Codebook E8 = Codebook.of("e8");
  private static final int COUNT = 1 << 14;

  /** Returns a chunk's bits a value, or those that its SNR is worth. */
  private static double reached(Aim aim, double log2Factor) {
    byte[] bytes = Samples.bytes("f4", Samples.gaussian(COUNT, 3));
    // The chunk is not its array's last, and so has no allowance.
    StoredArray array = new StoredArray("", "<f4", List.of(2L * COUNT), false, 8L * COUNT);
    ChunkEncoder.Encoded encoded =
        new ChunkEncoder(E8, new Rotation(1), aim, log2Factor).encode(bytes, array, 0);
    return aim.isSize()
        ? 8.0 * (encoded.payload().length + RecordWriter.FRAME_BYTES) / COUNT
        : encoded.tally().snrDb() / ArrayReport.DB_A_BIT;
  }

  /** The factor starts right, a little too bold, and a whole bit too bold. */
  @ParameterizedTest
  @CsvSource({"1, true", "4, true", "1, false", "4, false"})
  void aChunkThatMissesItsAimIsQuantizedAgain(double bits, boolean isSize) {
    Aim aim = new Aim(bits, isSize);
    double factor = Quantization.calibrate(E8, aim);
    int way = isSize ? 1 : -1;
    for (double excess : new double[] {0, 0.1, 1}) {
      assertThat(way * (bits - reached(aim, factor + way * excess)))
          .isBetween(0.0, excess < 1 ? 0.05 : 0.15);
    }
  }

  /** Twelve steps of at most 0.4 bits cannot mend this. */
  @Test
  void aChunkThatNeverMeetsItsAimIsFlatOrExact() {
    assertThat(reached(new Aim(1, true), 9)).isEqualTo(8.0 * 25 / COUNT);
    assertThat(reached(new Aim(7, false), -3)).isInfinite();
  }

  @Test
  void aHeaderOutOfRangeIsNone() {
    Predicate<ChunkHeader> survives =
        own ->
            ChunkHeader.read(ByteBuffer.wrap(own.with(ByteBuffer.allocate(0))))
                .equals(Optional.of(own));
    assertThat(List.of(new ChunkHeader(-1022, -64, 1, 2), new ChunkHeader(1023, 352, -1, 0)))
        .allMatch(survives);
    assertThat(
            List.of(
                new ChunkHeader(-1023, 0, 0, 1),
                new ChunkHeader(1024, 0, 0, 1),
                new ChunkHeader(0, -65, 0, 1),
                new ChunkHeader(0, 353, 0, 1),
                new ChunkHeader(0, 0, Double.POSITIVE_INFINITY, 1),
                new ChunkHeader(0, 0, 0, Float.POSITIVE_INFINITY)))
        .noneMatch(survives);
  }
}
