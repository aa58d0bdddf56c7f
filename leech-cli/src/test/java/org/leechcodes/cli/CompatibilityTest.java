package org.leechcodes.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leechcodes.sim.Counts;
import org.leechcodes.sim.Point;
import org.leechcodes.sim.Results;
import org.leechcodes.sim.results.ResultFormat;

/** What users have stored must keep working. Never regenerate these files: add new ones. */
class CompatibilityTest {
  private static final Path STORED = Run.ROOT.resolve("testdata/compatibility");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "paper",
        "strong",
        "strong-rate-3.2",
        "own",
        "packets-2",
        "systematic",
        "gaussian",
        "gaussian-rate-8",
        "gaussian-rate-0.4",
        "gaussian-rate-2.2",
        "guard"
      })
  void storedRecordingsDecode(String name) throws IOException {
    Run run = Run.of("decode -o -", STORED.resolve(name + ".sigmf-meta"));
    assertThat(run.out()).isEqualTo(Files.readString(STORED.resolve("payload.txt")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "paper",
        "strong",
        "results-2",
        "gaussian",
        "shortcuts",
        "shortcuts-binary",
        "min-sum",
        "relay",
        "relay-fading",
        "dirty-paper",
        "bicm",
        "pas",
        "bicm-5g",
        "gaussian-rate-1",
        "guard"
      })
  void storedResultsOpenWholeAndTheirCommandGivesThemAgain(String name) throws IOException {
    Path stored = STORED.resolve(name + ".json");
    Results results = ResultFormat.read(stored);
    ObjectNode original = (ObjectNode) new ObjectMapper().readTree(stored.toFile());
    if (original.get("version").asInt() == 1) {
      original
          .put("version", 2)
          .get("points")
          .forEach(point -> ((ObjectNode) point).putArray("command"));
    }
    boolean exact = !original.has("arithmetic");
    if (exact) {
      original.putArray("arithmetic").add(1);
      original.withObjectProperty("decoder").put("shortcuts", false);
    }
    assertThat(new ObjectMapper().readTree(ResultFormat.toJson(results))).isEqualTo(original);
    Path again = folder.resolve("again.json");
    List<String> options = new ArrayList<>(exact ? List.of("--no-shortcuts") : List.of());
    if (name.equals("bicm-5g")) {
      options.add("--bit-order=sign-last");
    }
    rerun(results, options, again).out();
    assertThat(ResultFormat.read(again).points().stream().map(Point::counts))
        .isEqualTo(results.points().stream().map(Point::counts).toList());
  }

  /**
   * Runs the command of stored results into another file, with the matrices that lie beside them.
   */
  private static Run rerun(Results results, List<String> options, Path output) {
    List<String> command = new ArrayList<>(results.origin().command());
    int code = command.indexOf("--code") + 1;
    if (code > 0) {
      command.set(code, STORED.resolve(command.get(code)).toString());
    }
    command.set(command.size() - 1, output.toString());
    command.addAll(options);
    return Run.of(command.get(1), command.subList(2, command.size()).toArray());
  }

  @Test
  void theTwoAlgorithmsCountsAreNeverMixed() throws IOException {
    Path copy = Files.copy(STORED.resolve("shortcuts-binary.json"), folder.resolve("copy.json"));
    Results minSum = ResultFormat.read(STORED.resolve("min-sum.json"));
    assertThat(rerun(minSum, List.of(), copy).err())
        .contains("its algorithm is sum-product, not min-sum");
    assertThat(minSum.label()).endsWith(", min-sum");
    assertThat(minSum.points().get(0).counts())
        .isNotEqualTo(ResultFormat.read(copy).points().get(0).counts());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"paper", "relay", "relay-fading", "dirty-paper", "bicm", "pas", "bicm-5g"})
  void aStoredResultResumes(String name) throws IOException {
    Path copy = Files.copy(STORED.resolve(name + ".json"), folder.resolve("copy.json"));
    Results stored = ResultFormat.read(copy);
    rerun(stored, List.of(), copy).out();
    assertThat(ResultFormat.read(copy).points()).isEqualTo(stored.points());
  }

  @Test
  void aFileFromBeforeShortcutsGoesOnWithoutThemAndAMixtureIsRecorded() throws IOException {
    String line = "simulate -n 240 --ebn0 10 --min-errors 0 --max-frames ";
    Path file = folder.resolve("old.json");
    Run.of(line + "50 --no-shortcuts -o", file).out();
    Run resumed = Run.of(line + "200 -o", file);
    assertThat(resumed.err()).contains("takes none either");
    Results results = ResultFormat.read(file);
    assertThat(results.arithmetics()).containsExactly(1);
    assertThat(results.points().get(0).counts())
        .isEqualTo(firstCounts(line + "200 --no-shortcuts"));

    Path first = folder.resolve("0.json");
    Path second = folder.resolve("1.json");
    Run.of(line + "20 --shard 0/2 -o", first).out();
    Run.of(line + "20 --shard 1/2 --no-shortcuts -o", second).out();
    Run.of(line + "40 --shard 0/2 --no-shortcuts -o", first)
        .assertRefused("counted with shortcuts");
    Path both = folder.resolve("both.json");
    assertThat(Run.of("merge", first, second, "-o", both).err()).hasLineCount(1).contains("mixes");
    assertThat(ResultFormat.read(both).arithmetics()).containsExactly(1, 2);
    assertThat(Run.of("plot -o -", both).err()).contains("mixes");
    assertThat(Run.of(line + "30 -o", both).err()).hasLineCount(1).contains("mixes");
  }

  @Test
  void aBaseGraphTakesTheStandardsBitOrderUnlessItsFileHasTheOther() throws IOException {
    String line =
        "simulate --scheme bicm --bits 4 --lift 24 --gap 3.5 --min-errors 0 --max-iterations 30 --seed 7 --max-frames 40 --code "
            + STORED.resolve("base-graph.csv");
    Path stored = Files.copy(STORED.resolve("bicm-5g.json"), folder.resolve("stored.json"));
    Run.of(line + " --bit-order sign-first -o", stored).assertRefused("cannot be continued");
    assertThat(Run.of(line + " -o", stored).err()).hasLineCount(1).contains("sign-last");
    assertThat(ResultFormat.read(stored).points().get(0).counts())
        .isEqualTo(firstCounts(line + " --bit-order sign-last"));
    assertThat(firstCounts(line))
        .isEqualTo(firstCounts(line + " --bit-order sign-first"))
        .isNotEqualTo(firstCounts(line + " --bit-order sign-last"));
  }

  private static Counts firstCounts(String line) {
    return ResultFormat.fromJson(Run.of(line + " -o -").out(), "").points().get(0).counts();
  }
}
