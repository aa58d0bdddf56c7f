package org.leechcodes.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leechcodes.sim.Counts;
import org.leechcodes.sim.Point;
import org.leechcodes.sim.Stop;
import org.leechcodes.sim.results.ResultFormat;

class CampaignFilesTest {
  private static final String RUN = "simulate -n 240 --seed 3 --min-errors 0 ";

  /** A design with no power to measure and no floor to search for, so that a JVM starts quickly. */
  private static final String QUICK = "--shaping pam --no-mmse ";

  @TempDir Path folder;

  private static List<Counts> counts(Path file) {
    return ResultFormat.read(file).points().stream().map(Point::counts).toList();
  }

  private Path run(String name, String options) {
    Path file = folder.resolve(name);
    Run.of(RUN + options + " -o", file).out();
    return file;
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aKilledRunResumesToTheSameCountsAndLocksOthersOutMeanwhile(boolean forcibly)
      throws Exception {
    Path file = folder.resolve("killed.json");
    Process process = Run.start(RUN + QUICK + "--ebn0 5 -o", file);
    try {
      while (!Files.exists(file)
          || counts(file).stream().noneMatch(counts -> counts.frames() > 0)) {
        assertThat(process.waitFor(50, TimeUnit.MILLISECONDS)).isFalse();
      }
      Run.of(RUN + "--ebn0 10.5 --max-frames 1 -o", file).assertRefused("another run");
    } finally {
      (forcibly ? process.destroyForcibly() : stop(process)).waitFor();
    }
    assertThat(ResultFormat.read(file).points().get(0).stop()).isEqualTo(Stop.UNFINISHED);
    String rest = QUICK + "--ebn0 5,7 --max-frames " + (counts(file).get(0).frames() + 200);
    assertThat(counts(run("killed.json", rest)))
        .hasSize(2)
        .isEqualTo(counts(run("whole.json", rest)));
    assertThat(folder.toFile().list((parent, name) -> name.endsWith(".lock"))).isEmpty();
  }

  private static Process stop(Process process) {
    process.destroy();
    return process;
  }

  @Test
  void aFileOfAnotherExperimentOrNoneIsLeftUntouched() throws IOException {
    Path file = run("r.json", "--ebn0 10 --max-frames 20");
    String text = Files.readString(file);
    Map.of(
            "--code-seed 2",
            "matrix",
            "--no-mmse",
            "MMSE",
            "--alpha 2",
            "shaping",
            "--shard 0/2",
            "shard",
            "--max-iterations 9",
            "iteration")
        .forEach(
            (option, cause) ->
                Run.of(RUN + "--ebn0 10 --max-frames 30 " + option + " -o", file)
                    .assertRefused(cause));
    assertThat(file).hasContent(text);
    Map<String, String> damaged =
        Map.of(
            text.substring(0, 500),
            "truncated",
            "{\"a\": 1}",
            "not a Leech result",
            "hello",
            "invalid",
            text.replaceFirst("\"version\": 2", "\"version\": 99"),
            "version 99",
            text.replace("\"frames\": 20", "\"frames\": -1"),
            "points[0].frames");
    for (Map.Entry<String, String> entry : damaged.entrySet()) {
      Files.writeString(file, entry.getKey());
      Run.of(RUN + "--ebn0 10 --max-frames 30 -o", file).assertRefused(entry.getValue());
      Run.of("plot", file, "-o", folder.resolve("p.svg")).assertRefused(entry.getValue());
      assertThat(file).hasContent(entry.getKey());
    }
  }

  @Test
  void mergedShardsEqualTheSingleRunAndCanBeExtended() {
    String points = "--ebn0 9.5,11 --max-frames ";
    Path[] shards =
        IntStream.range(0, 3)
            .mapToObj(i -> run(i + ".json", points + "200 --shard " + i + "/3"))
            .toArray(Path[]::new);
    Path merged = folder.resolve("merged.json");
    Run.of("merge -o", merged, shards[0], shards[2]).assertRefused("missing shards: 1/3");
    Run.of("merge -o", merged, shards[0], shards[1], shards[1]).assertRefused("repeated");
    Run.of("merge -o", merged, shards[0], run("half.json", points + "9 --shard 1/2"))
        .assertRefused("overlap");
    Run.of("merge -o", merged, shards[0], run("other.json", points + "9 --shard 1/3 --no-mmse"))
        .assertRefused("MMSE");
    Run.of(
            "merge -o",
            merged,
            shards[0],
            shards[2],
            run("short.json", "--ebn0 11 --max-frames 9 --shard 1/3"))
        .assertRefused("9.5 dB");
    assertThat(merged).doesNotExist();
    Run.of("merge --partial -o", merged, shards[0], shards[2]).out();
    Run.of(RUN + points + "300 -o", merged).assertRefused("gaps");
    Run.of("merge -o", merged, shards[2], shards[0], shards[1]).out();
    assertThat(counts(merged)).isEqualTo(counts(run("single.json", points + "200")));
    assertThat(counts(run("merged.json", points + "300")))
        .isEqualTo(counts(run("single.json", points + "300")));
    Run.of("merge -o", merged, shards[2], shards[0], shards[1]).assertRefused("would be lost");
  }

  @Test
  void eachPointKeepsTheCommandThatRanItAndTheFileItsFloor() {
    double floor =
        ResultFormat.read(run("r.json", "--ebn0 9,10 --max-frames 5")).design().frameFloor(1);
    Path file = run("r.json", "--ebn0 10,11 --max-frames 5");
    assertThat(ResultFormat.read(file).design().frameFloor(1)).isPositive().isEqualTo(floor);
    assertThat(
            ResultFormat.read(file).points().stream()
                .map(point -> point.command().get(point.command().indexOf("--ebn0") + 1)))
        .containsExactly("9,10", "9,10", "10,11");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void replayedFramesFailAsTheyDidInTheRun(boolean redrawn) {
    Path matrix = folder.resolve("h.alist");
    Run.of("code -n 240 -o", matrix).out();
    Path file =
        run(
            "r.json",
            "--ebn0 9.5 --max-frames 12"
                + (redrawn ? " --redraw -p 11 --code-seed 5 --code " + matrix : ""));
    Counts counts = counts(file).get(0);
    long wrong = 0;
    for (long frame : counts.failedFrames()) {
      String[] words = Run.of("replay --frame", frame, file).out().strip().split("\\s+");
      wrong += Long.parseLong(words[words.length - 2]);
    }
    assertThat(wrong).isPositive().isEqualTo(counts.symbolErrors());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aShortenedCodeRunsAndReplays(boolean fromAFile) {
    String code = "-p 2 --dc 3 --dr 3 -n 120 ";
    Path matrix = folder.resolve("h.alist");
    Run.of("code --shaping pam " + code + "-o", matrix).out();
    Path file = folder.resolve("short.json");
    Run.of(
            "simulate --scheme bicm --bits 2 --shorten 1-20 --puncture 21-24 --ebn0 2 --min-errors 1 "
                + (fromAFile ? "--code " + matrix + " " : code)
                + "-o",
            file)
        .out();
    assertThat(ResultFormat.read(file).design().rate()).isEqualTo(40.0 / 48);
    String[] words = Run.of("replay", file).out().strip().split("\\s+");
    assertThat(Long.parseLong(words[words.length - 2]))
        .isEqualTo(counts(file).get(0).symbolErrors());
  }
}
