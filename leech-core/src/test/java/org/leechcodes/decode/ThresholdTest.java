package org.leechcodes.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leechcodes.channel.GaussianChannel;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.code.RegularFamily;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.design.Design;
import org.leechcodes.field.PrimeField;

@SuppressWarnings("deprecation")
class ThresholdTest {
  private static final PrimeField BINARY = PrimeField.of(2);

  /** A random matrix with every column and row of the given degrees. */
  private static ParityCheckMatrix regular(int columnDegree, int rowDegree, int n) {
    ParityCheckMatrix.Builder matrix = ParityCheckMatrix.builder(BINARY, n);
    for (int layer = 0; layer < columnDegree; layer++) {
      List<Integer> columns = new ArrayList<>(IntStream.range(0, n).boxed().toList());
      Collections.shuffle(columns, new Random(77 + layer));
      for (int at = 0; at < n; at++) {
        matrix.add(columns.get(at), 1);
        if (at % rowDegree == rowDegree - 1) {
          matrix.endRow();
        }
      }
    }
    return matrix.build();
  }

  /**
   * The thresholds σ* of regular ensembles in Ryan and Lin, "Channel Codes: Classical and Modern",
   * example 9.2. They are for levels of ±1, and ours are ±1/2. The tolerance is 0.04 dB.
   */
  @ParameterizedTest
  @CsvSource("3, 6, 0.881")
  void agreesWithPublishedThresholdsOnBpsk(int columnDegree, int rowDegree, double sigma) {
    Threshold threshold = Threshold.ofLevels(regular(columnDegree, rowDegree, 12_000), 24, 1);
    assertThat(2 * Math.sqrt(threshold.noiseVariance())).isCloseTo(sigma, withinPercentage(0.5));
    assertThat(threshold.setByStability()).isFalse();
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"4, 6, 1.011", "4, 8, 0.838", "5, 10, 0.794", "3, 4, 1.267"})
  void andWithTheRestOfThatExample(int columnDegree, int rowDegree, double sigma) {
    agreesWithPublishedThresholdsOnBpsk(columnDegree, rowDegree, sigma);
  }

  /** A cycle code with rows of d needs (d − 1)·B below 1, and on BPSK B = exp(−1/8σ²). */
  @ParameterizedTest
  @ValueSource(ints = {3, 8})
  void aCycleCodeStopsAtItsStabilityCondition(int rowDegree) {
    Threshold threshold = Threshold.ofLevels(regular(2, rowDegree, 6000), 12, 1);
    assertThat(threshold.noiseVariance())
        .isCloseTo(1 / (8 * Math.log(rowDegree - 1)), withinPercentage(0.01));
    assertThat(threshold.setByStability()).isTrue();
  }

  @Test
  void soDoesItsLattice() {
    assertThat(DensityEvolution.of(regular(2, 4, 6000), 12, 1).vnrDb())
        .isCloseTo(2.12, within(0.005));
  }

  /**
   * No published figure is at hand for p-PAM, so a long code must decode just above and not below.
   */
  @Tag("slow")
  @Test
  void aLongCodeOnPamTurnsAtItsThreshold() {
    Design design = Design.of(30_000, PrimeField.of(5), new RegularFamily(4, 4), Shaping.PAM);
    Constellation constellation = design.build();
    double variance =
        Threshold.ofLevels(constellation.code().parityChecks(), 18, 1).noiseVariance();
    for (double db : new double[] {-0.25, 0.25}) {
      RandomStreams random = RandomStreams.of(3);
      int[] message = new int[constellation.messageLength()];
      constellation.randomMessage(random, message);
      int[] point = new int[30_000];
      double[] samples = new double[30_000];
      constellation.newTransmitter().transmit(message, 0, point, samples);
      double level = variance / Math.pow(10, db / 10);
      new GaussianChannel(level).addNoise(samples, random);
      int[] decided = constellation.newReceiver().decode(samples, level).point();
      assertThat(IntStream.range(0, 30_000).filter(i -> decided[i] != point[i]).count() < 30)
          .isEqualTo(db > 0);
    }
  }

  @Test
  void aCodeWithAFloorHasNoThreshold() {
    ParityCheckMatrix matrix =
        new RegularFamily(1, 3).draw(BINARY, 400, 1).orElseThrow().parityChecks();
    assertThatThrownBy(() -> Threshold.ofLattice(matrix, 12, 1))
        .hasMessageContaining("no threshold");
  }

  /** Lifts a protograph, whose entries count edges, with circulants that are far apart. */
  private static ParityCheckMatrix lifted(int[][] edges, int size) {
    ParityCheckMatrix.Builder matrix =
        ParityCheckMatrix.builder(PrimeField.of(2), edges[0].length * size);
    for (int at = 0; at < edges.length * size; at++) {
      for (int column = 0; column < edges[0].length; column++) {
        for (int edge = 0; edge < edges[at / size][column]; edge++) {
          matrix.add(column * size + (at + 97 * edge) % size, 1);
        }
      }
      matrix.endRow();
    }
    return matrix.build();
  }

  /**
   * A protograph EXIT analysis puts the threshold of AR4JA of rate 1/2 at an Eb/N0 of 0.63 dB, once
   * its column of degree 6 is punctured.
   */
  @Test
  void aPuncturedProtographHasItsKnownThreshold() {
    int size = 2500;
    ParityCheckMatrix matrix =
        lifted(new int[][] {{0, 0, 1, 0, 2}, {1, 1, 0, 1, 3}, {1, 2, 0, 2, 1}}, size);
    int[] times = IntStream.range(0, 5 * size).map(column -> column < 4 * size ? 1 : 0).toArray();
    assertThat(10 * Math.log10(0.25 / Threshold.ofLevels(matrix, times, 24, 1).noiseVariance()))
        .isCloseTo(0.63, within(0.06));
    assertThatThrownBy(() -> Threshold.ofLevels(matrix, new int[5 * size], 24, 1))
        .hasMessageContaining("no more symbols");
    assertThatThrownBy(() -> Threshold.ofLevels(matrix, new int[3], 24, 1))
        .hasMessageContaining("each of the 12500");
  }

  /** Two copies bear twice the variance, and turn the stability condition's B into B². */
  @ParameterizedTest
  @CsvSource({"3, 6, 0.3881, 1.5", "2, 4, 0.22756, 0.01"})
  void repetitionDoublesTheVariance(
      int columnDegree, int rowDegree, double variance, double percent) {
    ParityCheckMatrix matrix = regular(columnDegree, rowDegree, 6000);
    int[] twice = IntStream.generate(() -> 2).limit(matrix.columns()).toArray();
    assertThat(Threshold.ofLevels(matrix, twice, 12, 1).noiseVariance())
        .isCloseTo(variance, withinPercentage(percent));
  }
}
