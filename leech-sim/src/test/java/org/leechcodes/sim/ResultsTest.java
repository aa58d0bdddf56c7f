package org.leechcodes.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.leechcodes.Parameters;
import org.leechcodes.code.ErrorFloor;
import org.leechcodes.code.LinearCode;
import org.leechcodes.code.LinearCodes;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.decode.Schedule;
import org.leechcodes.design.Design;
import org.leechcodes.design.Presets;
import org.leechcodes.field.PrimeField;
import org.leechcodes.lattice.ShapingLattices;
import org.leechcodes.link.GaussianLink;

/** What results keep of their experiment, and when two are of the same one. */
class ResultsTest {
  private static final Design DESIGN =
      Presets.paper(48).withShaping(Shaping.by(ShapingLattices.cube()));
  private static final Constellation CODE =
      DESIGN.build().withMeasurements(new double[] {14, 36, 0});
  private static final Trial TRIAL = Trial.of(NoiseScale.SNR, 1);
  private static final Experiment PLAIN = Experiment.of(DESIGN, CODE, new GaussianLink(CODE));

  static Stream<Object[]> differences() {
    DecoderSettings usual = DecoderSettings.DEFAULT;
    return Stream.of(
        new Object[] {Trial.of(NoiseScale.SNR, 2), "its seed is 1, not 2"},
        new Object[] {Trial.of(NoiseScale.GAP, 1), "its noise scale is snr, not gap"},
        new Object[] {
          TRIAL.withDecoder(usual.withSchedule(Schedule.FLOODING)),
          "its schedule is serial, not flooding"
        },
        new Object[] {
          TRIAL.withDecoder(usual.withMaxIterations(9)), "its iteration limit is 200, not 9"
        },
        new Object[] {
          TRIAL.withDecoder(usual.withMmse(false)), "its MMSE setting is true, not false"
        },
        new Object[] {TRIAL.withDecoder(usual.withRetries(3)), "its number of retries is 0, not 3"},
        new Object[] {
          TRIAL.withDecoder(usual.withShortcuts(false)).withShard(new Shard(1, 2)), null
        });
  }

  @ParameterizedTest
  @MethodSource("differences")
  void allThatChangesAFrameMakesAnotherExperiment(Trial other, String reason) {
    assertThat(DiceLink.start(TRIAL).difference(DiceLink.start(other)))
        .isEqualTo(Optional.ofNullable(reason));
  }

  @Test
  void soDoesAnotherLinkOrRounding() {
    Results results = DiceLink.start(TRIAL);
    Function<String, Results> on =
        kernel ->
            new Results(
                results.design(),
                TRIAL,
                new Results.Origin("", List.of(), kernel, true),
                List.of());
    assertThat(on.apply("scalar").difference(on.apply("vector-512"))).isEmpty();
    assertThat(on.apply("scalar").difference(on.apply("scalar-nofma")))
        .contains("its kernel is scalar, not scalar-nofma");
    assertThat(results.difference(Results.start(PLAIN, TRIAL)).orElseThrow()).contains("link");
  }

  @Test
  void aLabelNamesTheLinkAndTheDesign() {
    assertThat(
            Results.start(DESIGN, CODE, TRIAL.withDecoder(DecoderSettings.DEFAULT.withMmse(false)))
                .label())
        .isEqualTo("paper, cube, n = 48, no MMSE");
    assertThat(
            Results.start(
                    Experiment.of(DESIGN.withShaping(Shaping.NONE), "awgn", Parameters.NONE),
                    Trial.of(NoiseScale.VNR, 1))
                .label())
        .isEqualTo("paper, infinite, n = 48");
    Parameters parameters = Parameters.NONE.with("gains", List.of(1.0, 2.5)).with("fading", "none");
    assertThat(Results.start(Experiment.of(new DiceLink(parameters)), TRIAL).label())
        .isEqualTo("DiceLink, gains 1 2.5, n = 10");
    assertThat(DiceLink.start(TRIAL).describedAs("mine", List.of()).label()).isEqualTo("mine");
  }

  @Test
  void aSummaryConvertsLevelsAndCannotBeChanged() {
    DesignSummary summary = DesignSummary.of(DESIGN, CODE);
    ((ObjectNode) summary.json()).put("n", 1);
    assertThat(List.of(summary.length(), summary.prime(), summary.shaping()))
        .containsExactly(48, 13, "cube");
    assertThat(summary.noiseVariance(NoiseScale.ESN0, 10)).isCloseTo(0.7, within(1e-12));
    Point point = new Point(10, 1.4, Counts.ZERO, 0, Stop.UNFINISHED);
    Results results = Results.start(PLAIN, TRIAL).with(point);
    assertThat(results.level(point, NoiseScale.SNR)).isEqualTo(10);
    assertThat(results.level(point, NoiseScale.ESN0)).isCloseTo(6.9897, within(1e-4));
    assertThat(DiceLink.start(TRIAL).design().limit())
        .isEqualTo(new DiceLink(Parameters.NONE).limit());
  }

  /** σ = 1.3 puts p/2 five deviations out, and Q(5) = 2.8665e-7. */
  @Test
  void theFloorsAreThoseOfTheNoiseThatTheDecoderFaces() {
    DesignSummary summary = DesignSummary.of(PLAIN);
    assertThat(summary.floor(1.69)).isCloseTo(2 * 2.8665e-7, withinPercentage(0.01));
    assertThat(summary.frameFloor(1)).isNaN();
    ErrorFloor vectors = new ErrorFloor(new TreeMap<>(Map.of(169, 96L)), 7);
    DesignSummary known = summary.withErrorFloor(vectors);
    assertThat(known.errorFloor()).contains(vectors);
    assertThat(known.frameFloor(1 / (1 / 1.69 - 1 / 14.0)))
        .isCloseTo(96 * 2.8665e-7, withinPercentage(1.2));
    assertThat(known.frameFloor(0)).isNaN();
    assertThat(DiceLink.start(TRIAL).design().floor(1)).isNaN();
  }

  @Test
  void onlyThePlainLinkWithMmseScalingGetsAFloor() {
    LinearCode code = LinearCodes.of(ParityCheckMatrix.of(PrimeField.of(3), new int[][] {{1, 1}}));
    Experiment tiny = Experiment.of(Design.of(code, Shaping.NONE), "awgn", Parameters.NONE);
    Trial trial = Trial.of(NoiseScale.VNR, 1);
    assertThat(
            Results.start(tiny, trial)
                .withErrorFloor(tiny)
                .design()
                .errorFloor()
                .orElseThrow()
                .vectors())
        .containsEntry(9, 4L);
    assertThat(
            Results.start(tiny, trial.withDecoder(DecoderSettings.DEFAULT.withMmse(false)))
                .withErrorFloor(tiny)
                .design()
                .errorFloor())
        .isEmpty();
    Experiment pam = Experiment.of(Design.of(code, Shaping.PAM), "awgn", Parameters.NONE);
    assertThat(Results.start(pam, TRIAL).withErrorFloor(pam).design().errorFloor()).isEmpty();
  }

  @Test
  void anExperimentComesBackFromItsJson() {
    Experiment dice =
        Experiment.fromJson(
            Experiment.of(new DiceLink(Parameters.NONE.with("fault", 3))).toJson(), "", null);
    assertThat(dice.link().parameters().integer("fault")).isEqualTo(3);
    assertThat(dice.built()).isEmpty();
    Experiment given = Experiment.of(Design.of(CODE.code(), Shaping.PAM), "awgn", Parameters.NONE);
    Experiment again = Experiment.fromJson(given.toJson(), "", null);
    assertThat(again.link()).isInstanceOf(GaussianLink.class);
    assertThat(again.built().orElseThrow().constellation().code().parityChecks().fingerprint())
        .isEqualTo(CODE.code().parityChecks().fingerprint());
  }

  @Test
  void thePapersQuickRunsAreAPrefixOfTheFullOnesAndFillItsSheets() {
    List<PaperFigures.Leg> full = PaperFigures.legs(false);
    assertThat(full.stream().map(PaperFigures.Leg::file).distinct())
        .containsExactlyInAnyOrderElementsOf(
            PaperFigures.sheets().stream()
                .flatMap(sheet -> sheet.curves().stream())
                .distinct()
                .toList());
    for (PaperFigures.Leg quick : PaperFigures.legs(true)) {
      Curve own = quick.curve();
      assertThat(quick.file()).endsWith("-" + own.design().length());
      assertThat(own.trial().decoder().mmse()).isEqualTo(!quick.file().startsWith("no-mmse"));
      assertThat(own.levels())
          .isNotEmpty()
          .allMatch(
              db ->
                  own.trial().scale() == NoiseScale.VNR
                      ? db >= 0 && db <= 1.5
                      : db >= 9.5 && db <= 11);
      assertThat(full)
          .anyMatch(
              leg ->
                  leg.file().equals(quick.file())
                      && leg.curve().levels().containsAll(own.levels())
                      && leg.curve().trial().equals(own.trial())
                      && leg.curve().rule().maxFrames() == 8 * own.rule().maxFrames()
                      && leg.curve().rule().minErrors() / 8 == own.rule().minErrors());
    }
  }
}
