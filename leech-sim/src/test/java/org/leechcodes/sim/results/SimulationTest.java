package org.leechcodes.sim.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leechcodes.Note;
import org.leechcodes.Parameters;
import org.leechcodes.codec.Codec;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.sim.Counts;
import org.leechcodes.sim.Experiment;
import org.leechcodes.sim.NoiseLevels;
import org.leechcodes.sim.Point;
import org.leechcodes.sim.Results;
import org.leechcodes.sim.Shard;
import org.leechcodes.sim.StopRule;
import org.leechcodes.sim.Trial;

class SimulationTest {
  private static final Codec CODEC =
      Codec.builder().p(2).dc(3).dr(3).n(120).scheme("bicm").bits(2).build();
  private static final Trial TRIAL = Trial.of(NoiseScale.EBN0, 3);
  private static final List<Double> LEVELS = List.of(3.0, 4.0);

  @TempDir Path folder;

  private final List<String> events = new ArrayList<>();

  private Simulation simulation(Trial trial, int frames) {
    return new Simulation(trial, StopRule.of(0, frames))
        .withThreads(1)
        .reportingTo(
            new Simulation.Listener() {
              @Override
              public void started(Results results) {
                events.add("started with " + results.points().size());
              }

              @Override
              public void ended(Results results, Point point) {
                events.add("ended " + point.db());
              }

              @Override
              public void finished(Results results) {
                events.add("finished");
              }

              @Override
              public void note(Note note) {
                events.add(note.text());
              }
            });
  }

  private static List<Counts> counts(Results results) {
    return results.points().stream().map(Point::counts).toList();
  }

  @Test
  void aRunGoesOnFromMemoryOrFromAFileToTheSameCounts() throws InterruptedException {
    Results whole = simulation(TRIAL, 9).run(() -> Experiment.of(CODEC), LEVELS);
    assertThat(events).containsExactly("started with 0", "ended 3.0", "ended 4.0", "finished");
    Path file = folder.resolve("run.json");
    Results first = simulation(TRIAL, 3).describedAs("mine", List.of("x")).run(CODEC, LEVELS);
    simulation(TRIAL, 6).resuming(first).savingTo(file).run(CODEC, LEVELS);
    assertThat(counts(ResultFormat.read(file))).allMatch(counts -> counts.frames() == 6);
    assertThat(counts(simulation(TRIAL, 9).savingTo(file).run(CODEC, LEVELS)))
        .isEqualTo(counts(whole));
    assertThat(ResultFormat.read(file).label()).isEqualTo("mine");
    assertThat(events).filteredOn("started with 2"::equals).hasSize(2);
    assertThatThrownBy(() -> simulation(TRIAL, 9).resuming(first).savingTo(file).run(CODEC, LEVELS))
        .hasMessageContaining("would be lost");
    assertThatThrownBy(
            () -> simulation(Trial.of(NoiseScale.EBN0, 4), 9).resuming(first).run(CODEC, LEVELS))
        .hasMessageStartingWith("resume cannot be continued");
  }

  @Test
  void resultsWithoutShortcutsGoOnWithoutThemButNotTheReverse() throws InterruptedException {
    Trial exact = TRIAL.withDecoder(TRIAL.decoder().withShortcuts(false));
    Results without = simulation(exact, 2).run(CODEC, LEVELS);
    assertThat(simulation(TRIAL, 3).resuming(without).run(CODEC, LEVELS).arithmetics())
        .containsExactly(1);
    assertThat(events).anyMatch(event -> event.contains("takes none either"));
    Results with = simulation(TRIAL, 2).run(CODEC, LEVELS);
    assertThatThrownBy(() -> simulation(exact, 3).resuming(with).run(CODEC, LEVELS))
        .hasMessageContaining("counted with shortcuts");
  }

  @Test
  void aCodecsDesignServesOtherLinksWithoutBeingBuiltAgain() {
    Codec lattice = Codec.builder().n(48).shaping("cube").build();
    Experiment relay =
        Experiment.of(lattice, "relay:users=3", Parameters.NONE.with("gains", "1,2,3"));
    assertThat(relay.built().orElseThrow().constellation()).isSameAs(lattice.constellation());
    assertThat(relay.link().parameters().reals("gains")).containsExactly(1, 2, 3);
    assertThatThrownBy(() -> Experiment.of(CODEC, "relay", Parameters.NONE))
        .hasMessageContaining("plain channel");
    assertThatThrownBy(() -> simulation(TRIAL, 1).run(CODEC, List.of(Double.NaN)))
        .hasMessageContaining("from -300 to 300");
  }

  @Test
  void levelsTimesAndShardsAreReadFromText() {
    assertThat(NoiseLevels.parse(NoiseScale.GAP, List.of("0.1:0.1:0.3", "5,0.2")))
        .containsExactly(0.1, 0.2, 0.3, 5.0);
    assertThatThrownBy(() -> NoiseLevels.parse(NoiseScale.GAP, List.of("301")))
        .hasMessage("gap: 301 is outside -300 to 300 dB");
    assertThat(Stream.of("90", "1.5m", "2h").map(StopRule::seconds))
        .containsExactly(90.0, 90.0, 7200.0);
    assertThat(Shard.parse("2/5")).isEqualTo(new Shard(2, 5));
  }
}
