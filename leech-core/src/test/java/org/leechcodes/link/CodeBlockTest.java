package org.leechcodes.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leechcodes.BadInputException;
import org.leechcodes.Fixtures;
import org.leechcodes.Parameters;
import org.leechcodes.channel.GaussianChannel;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.code.LinearCodes;
import org.leechcodes.code.MessagePlacement;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.field.PrimeField;

/**
 * Follows the text of 3GPP TS 38.212 and TS 38.211, on matrices that have the shape of 5G's and
 * other shifts.
 */
class CodeBlockTest {
  private static final int Z = 6;
  private static final int NULL = -1;

  /**
   * Four core rows on all message columns and a staircase, then rows that each have a parity column
   * of their own.
   */
  private static Constellation lifted(int graph) {
    int message = graph == 1 ? 22 : 10;
    int rows = graph == 1 ? 46 : 42;
    Random random = new Random(graph);
    ParityCheckMatrix.Builder matrix =
        ParityCheckMatrix.builder(PrimeField.of(2), (message + rows) * Z);
    for (int row = 0; row < rows; row++) {
      Map<Integer, Integer> shifts = new TreeMap<>(Map.of(message + row, 0));
      for (int column = 0; column < message + Math.min(row, 4); column++) {
        boolean core =
            column < 2
                ? (row + column) % 2 == 0 || row == 3
                : column < message || column == message + row - 1;
        if (row < 4 ? core : column == row % 2 || random.nextInt(6) == 0) {
          shifts.put(column, random.nextInt(Z));
        }
      }
      for (int r = 0; r < Z; r++) {
        int own = r;
        shifts.forEach((column, shift) -> matrix.add(column * Z + (own + shift) % Z, 1));
        matrix.endRow();
      }
    }
    return Constellation.of(LinearCodes.of(matrix.build(), MessagePlacement.FIRST), Shaping.PAM);
  }

  /** Sections 5.3.2, 5.4.2.1 and 5.4.2.2. */
  private static byte[] standard(
      Constellation whole, int graph, byte[] message, int sent, int version, int order) {
    int room = whole.code().dimension();
    int[] c =
        whole.encode(
            IntStream.range(0, room).map(i -> i < message.length ? message[i] : 0).toArray());
    int[] d =
        IntStream.range(2 * Z, c.length)
            .map(i -> i >= message.length && i < room ? NULL : c[i])
            .toArray();
    int[] numerators = graph == 1 ? new int[] {0, 17, 33, 56} : new int[] {0, 13, 25, 43};
    int k0 = numerators[version] * d.length / ((graph == 1 ? 66 : 50) * Z) * Z;
    int[] e = new int[sent];
    for (int k = 0, j = 0; k < sent; j++) {
      if (d[(k0 + j) % d.length] != NULL) {
        e[k++] = d[(k0 + j) % d.length];
      }
    }
    byte[] f = new byte[sent];
    for (int j = 0; j < sent / order; j++) {
      for (int i = 0; i < order; i++) {
        f[i + j * order] = (byte) e[i * sent / order + j];
      }
    }
    return f;
  }

  /** Section 5.1 of TS 38.211, before its scaling: (1 − 2b₀)·(8 − (1 − 2b₂)·(4 − …)). */
  private static double level(byte[] f, int at, int stride, int bits) {
    return (1 - 2 * f[at])
        * (bits == 1 ? 1 : (1 << bits - 1) - level(f, at + stride, stride, bits - 1));
  }

  private static Scheme scheme(int graph, String parameters) {
    return BinaryLink.bicm(lifted(graph), Frames.parameters(parameters)).scheme();
  }

  @ParameterizedTest
  @CsvSource({
    "2, 50, 96, 0, 4, 8",
    "2, 60, 301, 0, 1, 1",
    "2, 7, 40, 1, 1, 2",
    "2, 41, 720, 2, 3, 6",
    "2, 55, 100, 3, 2, 4",
    "1, 132, 160, 0, 4, 8",
    "1, 100, 200, 1, 5, 10",
    "1, 120, 1000, 2, 2, 4",
    "1, 125, 240, 3, 1, 2"
  })
  void theBitsAndSymbolsAreTheStandards(
      int graph, int k, int sent, int version, int bits, int order) {
    Scheme scheme =
        scheme(
            graph,
            "k=%d sent=%d rv=%d bits=%d qpsk=%b".formatted(k, sent, version, bits, order == 2));
    byte[] message = SchemeTest.bits(k, k);
    byte[] f = standard(lifted(graph), graph, message, sent, version, order);
    assertThat(scheme.newEncoder().codedBits(message)).isEqualTo(f);
    int width = order / bits;
    assertThat(scheme.newEncoder().samples(message, 0))
        .isEqualTo(
            IntStream.range(0, sent / bits)
                .mapToDouble(i -> level(f, i / width * order + i % width, width, bits))
                .toArray());
    assertThat(scheme.link().figures().rate()).isEqualTo((double) k * bits / sent);
    Constellation whole = lifted(graph);
    int[] word =
        whole.encode(
            IntStream.range(0, whole.messageLength()).map(i -> i < k ? message[i] : 0).toArray());
    assertThat(Bits.pick(word, scheme.sentColumns())).isEqualTo(f);
    assertThat(BinaryLink.bicm(whole, scheme.link().parameters()).parameters())
        .isEqualTo(scheme.link().parameters());
  }

  /** Of 96 bits, 38 are message and 24 the core's parity, which leaves 34 further checks. */
  @Test
  void neitherFillersNorChecksThatCarryNothingAreDecoded() {
    BinaryLink link = BinaryLink.bicm(lifted(2), Frames.parameters("k=50 sent=96"));
    assertThat(List.of(link.decodedMatrix().rows(), link.decodedMatrix().columns()))
        .containsExactly(24 + 34, 50 + 24 + 34);
    assertThat(link.timesSent()).startsWith(new int[2 * Z]).endsWith(1).hasSize(108);
    assertThat(new Frames(link).wrong(5, 0.02)).isZero();
  }

  /** Three copies in noise of variance v are their mean in noise of v/3. */
  @Test
  void repeatedBitsAreCombined() {
    Scheme once = scheme(2, "k=60 bits=1");
    Scheme thrice = scheme(2, "k=60 bits=1 sent=900");
    assertThat(once.length()).isEqualTo(300);
    double[] y = thrice.newEncoder().samples(SchemeTest.bits(60, 1), 0);
    new GaussianChannel(9).addNoise(y, RandomStreams.of(1));
    double[] mean =
        IntStream.range(0, 300).mapToDouble(i -> (y[i] + y[i + 300] + y[i + 600]) / 3).toArray();
    double[] single =
        SchemeTest.decode(once, decoder -> decoder.startSamples(0, mean, new double[] {3}, 0))
            .llrs();
    double[] llrs = Arrays.stream(y).map(sample -> 2 * sample / 9).toArray();
    for (Scheme.Decision combined :
        List.of(
            SchemeTest.decode(thrice, decoder -> decoder.startSamples(0, y, new double[] {9}, 0)),
            SchemeTest.decode(thrice, decoder -> decoder.startLlrs(0, llrs)))) {
      assertThat(Arrays.copyOfRange(combined.llrs(), 600, 900))
          .containsExactly(single, within(1e-2));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "k=61 | k must be from 1 to 60",
        "k=0 | not 0",
        "k=50 sent=48 | from the message's 50 bits",
        "sent=100 | multiple of the 8 bits in a QAM symbol, such as 104",
        "sent=2000000000 | to 33554432",
        "rv=4 | from 0 to 3",
        "rv=-1 | not -1",
        "k=50 puncture=1 | neither puncture",
        "qpsk=true bits=2 | bits must be 1"
      })
  void refuses(String parameters, String cause) {
    assertThatThrownBy(() -> scheme(2, parameters))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void refusesAnotherMatrixAndAmplitudeShaping() {
    Parameters block = Frames.parameters("k=50");
    assertThatThrownBy(
            () ->
                BinaryLink.bicm(
                    Constellation.of(Fixtures.regular(2, 2, 8, 240, 1, 1), Shaping.PAM), block))
        .hasMessageContaining("is not one");
    assertThatThrownBy(() -> BinaryLink.pas(lifted(2), block))
        .hasMessageContaining("amplitude shaping");
  }
}
