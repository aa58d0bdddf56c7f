package org.leechcodes.io.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.SequenceInputStream;
import java.time.Duration;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class LivePipeTest {
  @Test
  void aPauseIsSeenAndAStopKeepsWhatHasArrived() throws IOException {
    AtomicBoolean stop = new AtomicBoolean();
    try (PipedOutputStream radio = new PipedOutputStream();
        LivePipe pipe = LivePipe.of(new PipedInputStream(radio), stop::get, Duration.ofHours(1))) {
      radio.write(new byte[] {1, 2, -3});
      radio.flush();
      assertThat(pipe.read()).isEqualTo(1);
      assertThat(pipe.pausesWithin(3)).isTrue();
      assertThat(pipe.pausesWithin(2)).isFalse();
      stop.set(true);
      assertThat(pipe.pausesWithin(3)).isFalse();
      assertThat(pipe.readAllBytes()).containsExactly(2, -3);
    }
  }

  @Test
  void aFailureComesAfterTheBytesBeforeIt() throws IOException {
    byte[] bytes = new byte[300_000];
    new Random(1).nextBytes(bytes);
    InputStream broken = new PipedInputStream();
    try (LivePipe pipe =
        LivePipe.of(
            new SequenceInputStream(new ByteArrayInputStream(bytes), broken),
            () -> false,
            Duration.ZERO)) {
      assertThat(pipe.readNBytes(bytes.length)).isEqualTo(bytes);
      assertThatThrownBy(pipe::read).isInstanceOf(IOException.class);
    }
  }

  @Test
  void aReaderThatIsFarBehindIsNotWaitedForAfterAStop() throws IOException {
    AtomicBoolean stop = new AtomicBoolean();
    try (LivePipe pipe =
        LivePipe.of(new ByteArrayInputStream(new byte[1000]), stop::get, Duration.ZERO)) {
      assertThat(pipe.read()).isZero();
      stop.set(true);
      assertThat(pipe.read()).isEqualTo(-1);
    }
  }
}
