package org.leechcodes.sim.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leechcodes.BadInputException;
import org.leechcodes.code.ErrorFloor;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.decode.Schedule;
import org.leechcodes.sim.Counts;
import org.leechcodes.sim.DiceLink;
import org.leechcodes.sim.Point;
import org.leechcodes.sim.Results;
import org.leechcodes.sim.Runs;
import org.leechcodes.sim.Shard;
import org.leechcodes.sim.Stop;
import org.leechcodes.sim.Trial;

/** Result files: their columns, their checks, resuming and merging. */
class ResultFilesTest {
  private static final Trial TRIAL = Trial.of(NoiseScale.SNR, 5);
  private static final Trial EXACT =
      TRIAL.withDecoder(DecoderSettings.DEFAULT.withShortcuts(false));

  @TempDir Path folder;

  /** Returns the results of a trial's share of some frames, without running a campaign. */
  private static Results results(Trial trial, int frames, double... levels) {
    Results results = DiceLink.start(trial);
    for (double db : levels) {
      Counts counts =
          DiceLink.expected(
              trial.seed(),
              db,
              LongStream.range(0, trial.shard().share(frames)).map(trial.shard()::frame));
      results =
          results.with(
              new Point(
                  db,
                  results.design().noiseVariance(trial.scale(), db),
                  counts,
                  1.5,
                  Stop.MAX_FRAMES,
                  List.of("run")));
    }
    return results;
  }

  private Path write(Results results) throws IOException {
    Path file = Files.createTempFile(folder, "", ".json");
    ResultFormat.write(file, results);
    return file;
  }

  private Path shard(int index, int count, int frames, double... levels) throws IOException {
    return write(results(TRIAL.withShard(new Shard(index, count)), frames, levels));
  }

  /** The link has R = 2, P = 30, and 10 symbols and 20 bits in a frame. */
  @Test
  void eachColumnIsItsFormula() {
    Point point =
        new Point(
            10, 3, new Counts(8, 8, 3, 16, 32, 2, 40, 20, List.of()), 1.23456789, Stop.MIN_ERRORS);
    String[] cells = Columns.csv(DiceLink.start(TRIAL), point).split(",", -1);
    assertThat(cells).hasSameSizeAs(Columns.NAMES);
    Map<String, String> row =
        IntStream.range(0, cells.length)
            .boxed()
            .collect(Collectors.toMap(Columns.NAMES::get, i -> cells[i]));
    for (String pair :
        ("snr_db=10 ebn0_db=3.9794 esn0_db=6.9897 gap_db=-1.760913 vnr_db= rate=2 power=30 frames=8 frame_errors=8 symbol_errors=16 bit_errors=40"
                + " detected_errors=5 undetected_errors=3 fer=1 fer_low=0.6305834 fer_high=1 ser=0.2 ber=0.25 mean_iterations=2.5 seconds=1.234568 stop=min-errors")
            .split(" ")) {
      assertThat(row).containsEntry(pair.split("=")[0], pair.split("=", -1)[1]);
    }
    assertThat(Double.parseDouble(row.get("ser_low"))).isBetween(0.1, 0.2);
    assertThat(Double.parseDouble(row.get("ser_high"))).isBetween(0.2, 0.4);
  }

  @Test
  void resultsComeBackFromTheirFile() throws IOException {
    Trial trial =
        new Trial(
            new DecoderSettings(Schedule.FLOODING, 7, false, 3, false),
            NoiseScale.GAP,
            -9,
            new Shard(2, 5));
    Results results = results(trial, 100, 1, 2.5).describedAs("Größe", List.of("a", "b"));
    assertThat(ResultFormat.read(write(results))).isEqualTo(results);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "format | \"x\" | not a Leech result",
        "version | 3 | version 3",
        "version | 0 | version 0",
        "frames | 1 | frame_errors",
        "symbol_errors | 999 | symbol_errors",
        "symbol_error_squares | 9999 | symbol_error_squares",
        "worst_frame_errors | 11 | worst_frame_errors",
        "noise_variance | 0 | positive",
        "fer | 0 | positive",
        "symbols | 0 | symbols",
        "snr_db | 2 | repeats the level"
      })
  void anEditedFileIsRefused(String key, String value, String cause) {
    String text =
        ResultFormat.toJson(results(TRIAL, 40, 1, 2))
            .replaceFirst("(\"" + key + "\": )[^,\n]*", "$1" + value);
    assertThatThrownBy(() -> ResultFormat.fromJson(text, "r.json"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("r.json", cause);
  }

  @ParameterizedTest
  @CsvSource({"paper, n", "paper, p", "paper, matrix_sha256", "relay, n", "relay, shaping"})
  void aStoredFileOpensUnlessItsDesignIsBroken(String name, String key) throws IOException {
    String text =
        Files.readString(
            Path.of(System.getProperty("leech.root"), "testdata/compatibility", name + ".json"));
    assertThat(ResultFormat.fromJson(text, name).points()).isNotEmpty();
    String broken = text.replaceFirst("\"" + key + "\": ", "\"" + key + "\": [], \"was\": ");
    assertThatThrownBy(() -> ResultFormat.fromJson(broken, name))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(key);
  }

  @Test
  void aFileIsResumedOnlyByItsOwnExperimentAndShard() throws IOException {
    Results stored = results(TRIAL, 20, 1).describedAs("old", List.of());
    try (ResultFile file = ResultFile.lock(write(stored))) {
      Results resumed = file.resume(DiceLink.start(TRIAL).describedAs("", List.of("again")));
      assertThat(resumed).isEqualTo(stored.describedAs("old", List.of("again")));
      assertThat(resumed.caveat("it")).isEmpty();
      assertThat(file.resume(DiceLink.start(TRIAL).describedAs("new", List.of())).label())
          .isEqualTo("new");
      assertThat(file.resume(DiceLink.start(EXACT)).arithmetics()).containsExactly(1, 2);
      assertThatThrownBy(() -> file.resume(DiceLink.start(Trial.of(NoiseScale.SNR, 6))))
          .hasMessageContaining("its seed is 5, not 6");
      assertThatThrownBy(() -> file.resume(DiceLink.start(TRIAL.withShard(new Shard(0, 2)))))
          .hasMessageContaining("shard 0/1, not 0/2");

      ErrorFloor floor = new ErrorFloor(new TreeMap<>(Map.of(4, 2L)), 5);
      file.save(
          new Results(
              stored.design().withErrorFloor(floor), TRIAL, stored.origin(), stored.points()));
      assertThat(file.resume(DiceLink.start(TRIAL)).design().errorFloor()).contains(floor);
    }
  }

  @Test
  void oneRunAtATimeHoldsAFileAndLeavesNothingBehind() throws IOException {
    Path path = Files.createFile(folder.resolve("r.json"));
    for (int round = 0; round < 2; round++) {
      try (ResultFile file = ResultFile.lock(path)) {
        assertThat(file.isLocked()).isTrue();
        assertThat(file.existing()).isEmpty();
        assertThatThrownBy(() -> ResultFile.lock(path)).hasMessageContaining("another run");
      }
    }
    assertThat(folder.toFile().list()).containsExactly("r.json");
  }

  @Test
  void aSaveNeverLosesFrames() throws IOException {
    try (ResultFile file = ResultFile.lock(write(results(TRIAL, 20, 1)))) {
      assertThatThrownBy(() -> file.supersede(results(TRIAL, 19, 1)))
          .hasMessageContaining("more frames at 1.0 dB");
      assertThatThrownBy(() -> file.supersede(results(TRIAL, 99, 2)))
          .hasMessageContaining("more frames at 1.0 dB");
      assertThatThrownBy(() -> file.supersede(results(Trial.of(NoiseScale.SNR, 6), 99, 1)))
          .hasMessageContaining("seed");
      file.supersede(results(TRIAL, 20, 1, 2));
      assertThat(file.existing().orElseThrow().points()).hasSize(2);
    }
  }

  @Test
  void mergedShardsAreTheSingleRun() throws IOException {
    Results merged =
        Shards.merge(
            List.of(shard(2, 3, 400, 1, 2), shard(0, 3, 400, 1, 2), shard(1, 3, 400, 1, 2)), false);
    assertThat(Runs.counts(merged)).isEqualTo(Runs.counts(results(TRIAL, 400, 1, 2)));
    assertThat(merged.points())
        .extracting(Point::seconds, Point::stop)
        .containsOnly(tuple(4.5, Stop.MAX_FRAMES));
    assertThat(merged.trial()).isEqualTo(TRIAL);
    assertThat(merged.origin().resumable()).isTrue();
  }

  @Test
  void shardsThatDoNotFitAreNamed() throws IOException {
    Path first = shard(0, 2, 20, 1, 2);
    Map<String, Path> others =
        Map.of(
            "repeated",
            shard(0, 2, 20, 1, 2),
            "overlap",
            shard(1, 3, 20, 1, 2),
            "the point at 2.0 dB",
            shard(1, 2, 20, 1),
            "seed is 6",
            write(results(Trial.of(NoiseScale.SNR, 6).withShard(new Shard(1, 2)), 20, 1, 2)));
    others.forEach(
        (cause, other) ->
            assertThatThrownBy(() -> Shards.merge(List.of(first, other), false))
                .hasMessageContaining(cause));
    assertThatThrownBy(() -> Shards.merge(List.of(first), false)).hasMessage("missing shards: 1/2");
    assertThatThrownBy(() -> Shards.merge(List.of(shard(0, 30, 20, 1)), false))
        .hasMessageEndingWith("20/30 and 9 more");
  }

  @Test
  void aMergeWithGapsCannotBeContinued() throws IOException {
    Results partial = Shards.merge(List.of(shard(0, 2, 20, 1, 2), shard(1, 2, 20, 1)), true);
    assertThat(partial.points())
        .extracting(Point::stop)
        .containsExactly(Stop.MAX_FRAMES, Stop.UNFINISHED);
    try (ResultFile file = ResultFile.lock(write(partial))) {
      assertThatThrownBy(() -> file.resume(DiceLink.start(TRIAL))).hasMessageContaining("gaps");
    }
  }

  @Test
  void aMixtureOfArithmeticsSaysSoAndIsTheSameInEitherOrder() throws IOException {
    Path exact = write(results(EXACT.withShard(new Shard(0, 2)), 20, 1));
    Path usual = shard(1, 2, 20, 1);
    Results mixed = ResultFormat.read(write(Shards.merge(List.of(exact, usual), false)));
    assertThat(mixed).isEqualTo(Shards.merge(List.of(usual, exact), false));
    assertThat(mixed.caveat("it").orElseThrow().text()).startsWith("it mixes");
    assertThat(Shards.merge(List.of(shard(1, 2, 20), exact), true).arithmetics())
        .as("beside a shard with no frames")
        .containsExactly(1);
  }
}
