package org.leechcodes.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever happens to a file, a command reads it or refuses it in one line. It never crashes. */
class MutatedFilesTest {
  private static final String SPLINTERS = "019-.e ,;\n\"{}[]x\0";

  @TempDir Path folder;

  private void assertNeverCrashes(Path file, int within, int rounds, Supplier<Run> command)
      throws IOException {
    byte[] clean = Files.readAllBytes(file);
    command.get().out();
    SplittableRandom random = new SplittableRandom(clean.length);
    int refusals = 0;
    for (int round = 0; round < rounds; round++) {
      int at = random.nextInt(Math.min(within, clean.length));
      byte[] damaged = round % 8 == 0 ? Arrays.copyOf(clean, at) : clean.clone();
      if (round % 8 != 0) {
        damaged[at] = (byte) SPLINTERS.charAt(random.nextInt(SPLINTERS.length()));
      }
      Files.write(file, damaged);
      Run run = command.get();
      assertThat(run.status()).as(run.err()).isBetween(0, 2);
      if (run.status() == 2) {
        run.assertRefused("leech: ");
        refusals++;
      }
    }
    assertThat(refusals).isGreaterThan(rounds / 10);
  }

  @Test
  void rowsAndCurves() throws IOException {
    Path rows = Files.writeString(folder.resolve("rows.txt"), "0.5 -1 2e1 3\n1,2,3,4\n");
    assertNeverCrashes(rows, 100, 120, () -> Run.of("quantize --lattice d4", rows));
    Path curve =
        Files.writeString(
            folder.resolve("curve.csv"),
            "ebn0_db,fer,frames,frame_errors\n1.5,0.25,20,5\n2,0,10,0\n");
    assertNeverCrashes(
        curve, 100, 120, () -> Run.of("plot", curve, "-o", folder.resolve("out.csv")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "plot-peer-tables/own-table.txt",
        "plot-peer-tables/ruled.txt",
        "plot-shifted-columns/units.txt"
      })
  void otherToolsTables(String name) throws IOException {
    Path table = Files.copy(Run.CASES.resolve(name), folder.resolve("table.txt"));
    assertNeverCrashes(table, 400, 80, () -> Run.of("plot -o -", table));
  }

  @Test
  void resultFiles() throws IOException {
    Path results =
        Files.copy(
            Run.ROOT.resolve("testdata/compatibility/strong.json"), folder.resolve("r.json"));
    assertNeverCrashes(results, 5000, 200, () -> Run.of("merge", results));
  }

  @ParameterizedTest
  @CsvSource({"a.npy, 80", "a.sigmf-meta, 5000", "a.sigmf, 4000"})
  void recordings(String name, int header) throws IOException {
    String design = " --preset paper -n 24 --shaping none";
    Path recording = folder.resolve(name);
    Run.withInput(new byte[5], "encode -" + design + " -o", recording).out();
    assertNeverCrashes(
        recording,
        header,
        50,
        () ->
            Run.of(
                "decode --max-iterations 2" + (name.endsWith("npy") ? design : ""),
                recording,
                "-o",
                folder.resolve("out")));
  }
}
