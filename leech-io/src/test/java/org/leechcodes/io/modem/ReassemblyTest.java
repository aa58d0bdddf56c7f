package org.leechcodes.io.modem;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leechcodes.io.modem.packets.Packets;

class ReassemblyTest {
  private final Packets packets = new Packets(8 * (22 + 100_000));
  private final Air air = new Air();
  private final Reassembly reassembly = new Reassembly(packets, air.out, air);

  /** Returns the frames of a stream in which each byte of packet i is i + 1. */
  private List<byte[]> stream(int count, long total) {
    List<byte[]> frames = new ArrayList<>();
    for (int number = 0, hash = 7; number < count; number++) {
      byte[] payload = new byte[100_000];
      Arrays.fill(payload, (byte) (number + 1));
      Packets.Packet packet =
          new Packets.Packet(2, 7, hash, number, payload, number == count - 1, total);
      frames.add(packets.pack(packet).get(0));
      hash = packet.nextPrefixHash();
    }
    return frames;
  }

  /** 4 MiB are 41.9 packets. */
  @ParameterizedTest
  @CsvSource({"-1, 41, 0", "-1, 42, 43", "4400000, 42, 0"})
  void onlyALiveStreamGivesUpOnAGap(long total, int after, int written) throws IOException {
    for (byte[] frame : stream(44, total).subList(1, 1 + after)) {
      reassembly.accept(frame);
    }
    assertThat(air.out.size()).isEqualTo(written * 100_000);
    reassembly.finish(0, ChannelState.UNKNOWN);
    reassembly.close();
    byte[] bytes = air.out.toByteArray();
    assertThat(IntStream.rangeClosed(0, after).map(i -> bytes[100_000 * i + 99_999]))
        .containsExactlyElementsOf(
            IntStream.rangeClosed(0, after).map(i -> i == 0 ? 0 : i + 1).boxed().toList());
  }

  @Test
  void aLoopIsKnownOnceAWholeStreamHasComeAgain() throws IOException {
    List<byte[]> frames = stream(3, 300_000);
    List<Boolean> looping = new ArrayList<>();
    for (int number : new int[] {1, 2, 1, 2, 2, 0, 1, 2, 0}) {
      reassembly.accept(frames.get(number));
      looping.add(reassembly.isLooping());
    }
    reassembly.close();
    assertThat(looping.indexOf(true)).isEqualTo(8);
  }
}
