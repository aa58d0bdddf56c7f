package org.leechcodes.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leechcodes.BadInputException;
import org.leechcodes.constellation.Combination;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.lattice.ShapingLattices;

class RelayLinkTest {
  private static final Constellation CODE = Frames.SMALL;
  private static final double VARIANCE = NoiseScale.VNR.noiseVariance(CODE, 6);

  private static RelayLink relay(String parameters) {
    return new RelayLink(CODE, Frames.parameters(parameters));
  }

  /** Users with one dither or one message would add in amplitude, and not in power. */
  @Test
  void theRelayHearsEachUserAtItsGain() {
    assertThat(new Frames(relay("gains=1,-2,0.5")).meanPower(100, 90))
        .isCloseTo(5.25 * CODE.power() + 90, withinPercentage(5));
  }

  /**
   * The second user is too faint to hear, so a frame's power is the first's fade, which is
   * exponential.
   */
  @Test
  void fadesHaveAMeanSquareOfOneAndRayleighsLaw() {
    Frames frames = new Frames(relay("gains=3,1e-5 coefficients=1,0 fading=Rayleigh"));
    double[] fades =
        IntStream.range(0, 1000)
            .mapToDouble(frame -> Frames.power(frames.send(frame, 1e-3)) / 9 / CODE.power())
            .toArray();
    assertThat(Arrays.stream(fades).average().orElseThrow()).isCloseTo(1, within(0.12));
    assertThat(Arrays.stream(fades).filter(fade -> fade < 0.2).count() / 1000.0)
        .isCloseTo(1 - Math.exp(-0.2), within(0.05));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "users=2 | 1",
        "gains=1,-2,3 | 1",
        "gains=0.5,1.5 | 0.25",
        "gains=1,1 coefficients=2,2 | 0.25",
        "fading=rayleigh | 1e-9"
      })
  void aQuietRelayDecodesTheCombination(String parameters, double share) {
    Frames frames = new Frames(relay(parameters));
    assertThat(frames.wrong(5, share * VARIANCE)).isZero();
    assertThat(frames.wrong(3, 400 * VARIANCE)).isEqualTo(3);
  }

  @Test
  void aPointIsRightOnlyModuloTheShapingLattice() {
    Frames frames = new Frames(relay(""));
    frames.run(0, VARIANCE);
    int[] sent = frames.lattice().sentPoints[0];
    int[] row = ShapingLattices.e8().basis().row(7);
    IntStream.range(0, 8).forEach(i -> sent[8 + i] += 13 * row[i]);
    sent[50] -= CODE.modulus();
    assertThat(frames.judge().symbolErrors()).isZero();

    // This is a step to another point of the fine lattice, so every check still holds.
    sent[0] += 13;
    assertThat(frames.judge().symbolErrors())
        .isEqualTo(1 + Arrays.stream(row).filter(x -> 13 * x % CODE.modulus() != 0).count());
    assertThat(frames.judge().converged()).isTrue();
    assertThat(frames.judge().bitErrors()).as("the bits of the true combination").isZero();
  }

  /** With L equal users the computation rate is ½·log₂(1/L + SNR). */
  @ParameterizedTest
  @CsvSource({"users=2, 2", "users=8, 8", "'coefficients=1,1,1', 3"})
  void theGapIsFromTheComputationRate(String parameters, int users) {
    RelayLink link = relay(parameters);
    assertThat(CODE.power() / link.reference(NoiseScale.GAP))
        .isCloseTo(Math.pow(4, CODE.rate()) - 1.0 / users, within(1e-9));
    assertThat(link.figures().references()).doesNotContainKey(NoiseScale.VNR);
    assertThat(link.reference(NoiseScale.SNR)).isEqualTo(CODE.power());
    assertThat(link.limit()).isEqualTo(Limit.line("Computation-rate limit"));
  }

  /** One user alone is in outage when its fade is under (4^R − 1)/SNR. */
  @Test
  void theOutageCurveOfOneUserIsExponential() {
    Limit limit = relay("gains=1,1e-5 coefficients=1,0 fading=rayleigh").limit();
    assertThat(limit.name()).isEqualTo("Outage probability");
    assertThat(limit.curve()).hasSize(40).containsValue(1.0);
    limit
        .curve()
        .forEach(
            (variance, share) -> {
              double exact = -Math.expm1(-(Math.pow(4, CODE.rate()) - 1) * variance / CODE.power());
              assertThat(share).isCloseTo(exact, within(4 * Math.sqrt(exact / 20_000)));
            });
  }

  @Test
  void itReportsAllItsParameters() {
    assertThat(relay("").parameters().asMap())
        .isEqualTo(Map.of("users", 2, "gains", List.of(1.0, 1.0), "fading", "none"));
    assertThat(relay("coefficients=1,2 fading=rayleigh").parameters().asMap())
        .containsEntry("coefficients", List.of(1, 2))
        .containsEntry("fading", "rayleigh");
    assertThat(relay("gains=1e-6,1e6").name()).isEqualTo("relay");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "users=1 | 2 to 8",
        "users=9 | 2 to 8",
        "gains=1,2 users=3 | 2 gains for 3",
        "gains=1,9e-7 | 1e-6",
        "gains=1,2e6 | 1e6",
        "fading=rice | rayleigh",
        "gains=1,1 coefficients=1 | 1 coefficients",
        "fading=rayleigh | every fade",
        "gains=1,3 coefficients=1,1 | these gains"
      })
  void refuses(String parameters, String cause) {
    assertThatThrownBy(() -> relay(parameters).reference(NoiseScale.GAP))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  /** Coefficients so large that the sum outgrows an int must still give the right point. */
  @ParameterizedTest
  @ValueSource(ints = {2, 1 << 26})
  void theUsersHaveMessagesAndDithersOfTheirOwn(int coefficient) {
    Frames frames = new Frames(relay("gains=1,1e-6 coefficients=" + coefficient + ",0"));
    double[] y = frames.send(3, 1e-9);
    double[] dither = CODE.offsets(3 * Combination.MAX_USERS);
    int[] point =
        IntStream.range(0, y.length).map(i -> (int) Math.round(y[i] - dither[i])).toArray();
    assertThat(Arrays.stream(CODE.demap(point)).distinct().count()).isGreaterThan(8);
    assertThat(CODE.demap(frames.lattice().sentPoints[0]))
        .isEqualTo(CODE.combine(new int[] {coefficient}, CODE.demap(point)));
  }
}
