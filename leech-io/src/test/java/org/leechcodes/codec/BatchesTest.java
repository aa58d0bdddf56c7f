package org.leechcodes.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A batch's rows: their copies, their threads and their quantizer. */
class BatchesTest {
  @Test
  void rowsLieOneAfterAnotherInTheMachinesOrder() {
    ByteBuffer memory = ByteBuffer.allocate(48).order(ByteOrder.nativeOrder());
    double[][] doubles = {{1, 2}, {3, 4}, {5, 6}};
    Batches.copy(doubles, memory);
    assertThat(IntStream.range(0, 6).mapToDouble(i -> memory.getDouble(8 * i)))
        .containsExactly(1.0, 2.0, 3.0, 4.0, 5.0, 6.0);
    assertThat(Batches.doubles(memory, 2)).isDeepEqualTo(doubles);
    byte[][] bytes = {{1, 2}, {3, 4}, {5, 6}};
    Batches.copy(bytes, memory.position(42));
    assertThat(memory.array()).endsWith(1, 2, 3, 4, 5, 6);
    assertThat(Batches.bytes(memory, 2)).isDeepEqualTo(bytes);
  }

  /**
   * The other thread ends only once the caller has pulsed, so the caller must be waiting for it.
   */
  @Test
  @Timeout(20)
  void theCallerPulsesUntilTheOtherThreadsEndAndGetsTheirFailure() {
    CompletableFuture<Thread> pulsed = new CompletableFuture<>();
    Workers workers = new Workers(2, () -> pulsed.complete(Thread.currentThread()));
    assertThatThrownBy(
            () ->
                workers.run(
                    2,
                    thread -> {
                      if (thread == 1) {
                        pulsed.join();
                        throw new IllegalStateException("the second");
                      }
                    }))
        .hasMessage("the second");
    assertThat(pulsed).isCompletedWithValue(Thread.currentThread());
    assertThatThrownBy(workers::take).isInstanceOf(CancellationException.class);
  }

  @Test
  void everyRowOfALongBatchIsQuantized() {
    long[] points = new Random(1).longs(8 * 10_001, -9, 9).map(x -> 4 * x).toArray();
    assertThat(
            BatchQuantizer.named("e8")
                .nearestIntegers(Arrays.stream(points).mapToDouble(x -> x + 0.1).toArray(), 8))
        .isEqualTo(points);
    assertThat(Stream.of("e8", "basis.txt").map(BatchQuantizer::isBuiltIn))
        .containsExactly(true, false);
  }
}
