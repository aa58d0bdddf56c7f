package org.leechcodes.io.modem.packets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreamJudgeTest {
  /** Returns a packet of a stream that has one letter in each, and ends with a full stop. */
  private static Packets.Packet packet(int version, String stream, int number) {
    int hash = 0;
    for (int i = 0; version > 1 && i < number; i++) {
      hash = Packets.hash(hash, new byte[] {(byte) stream.charAt(i)});
    }
    return new Packets.Packet(
        version,
        stream.charAt(0),
        hash,
        number,
        new byte[] {(byte) stream.charAt(number)},
        stream.charAt(number) == '.',
        -1);
  }

  /** Each step is a stream, the number of its packet, and that before which all is settled. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 | abc:0:0 abc:2:1 abc:1:1 abc:2:3 | NNNR",
        "2 | abc:0:0 xbc:1:1 | NF",
        "2 | abcde:1:0 axcde:1:0 axcde:2:0 axcde:3:0 abcde:3:0 | NFFFN",
        "2 | abcde:3:0 abxde:2:0 abcde:2:0 | NFN",
        "2 | abc.:3:0 abcdef:5:0 | NF",
        "2 | abcdef:5:0 ab.:2:0 | NF",
        "2 | abcde:4:0 abcde:1:5 | NR",
        "1 | abcde:4:0 abcde:1:5 abcde:4:5 abcdxy:5:5 | NFRN"
      })
  void packetsOfOneStreamJoinUpAndNoOthersDo(int version, String steps, String verdicts) {
    StreamJudge judge = new StreamJudge();
    assertThat(
            Arrays.stream(steps.split(" "))
                .map(step -> step.split(":"))
                .map(
                    step ->
                        judge
                            .judge(
                                packet(version, step[0], Integer.parseInt(step[1])),
                                Long.parseLong(step[2]))
                            .name()
                            .substring(0, 1))
                .collect(Collectors.joining()))
        .isEqualTo(verdicts);
  }

  /** The first and the latest 65,536 packets are remembered. Of the others nothing can be said. */
  @ParameterizedTest
  @CsvSource({"65535, FOREIGN", "65536, REPEATED", "99999, REPEATED", "100000, FOREIGN"})
  void theMiddleOfALongStreamIsForgotten(long number, StreamJudge.Verdict verdict) {
    StreamJudge judge = new StreamJudge();
    judge.judge(new Packets.Packet(1, 0, 0, number, new byte[] {1}, false, -1), 0);
    judge.judge(new Packets.Packet(1, 0, 0, 165_536, new byte[] {1}, false, -1), 165_536);
    assertThat(judge.judge(new Packets.Packet(1, 0, 0, number, new byte[] {2}, false, -1), 165_536))
        .isEqualTo(verdict);
  }
}
