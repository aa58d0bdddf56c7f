package org.leechcodes.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.decode.Schedule;
import org.leechcodes.design.Design;
import org.leechcodes.design.Presets;

/**
 * Compares with the C baseline's curves where SER is above 1e-2, as they depend little on the code.
 */
class PaperCurvesTest {
  @Test
  @Tag("slow")
  void shortFramesAgree() throws IOException {
    assertThat(compare(n -> n < 2000, 300, DecoderSettings.DEFAULT)).isEqualTo(4);
  }

  @Test
  @Tag("slow")
  void longFramesAgreeUnderBothSchedules() throws IOException {
    assertThat(compare(n -> n > 2000 && n < 20_000, 300, DecoderSettings.DEFAULT)).isEqualTo(7);
    assertThat(
            compare(
                n -> n > 2000 && n < 20_000,
                150,
                new DecoderSettings(Schedule.FLOODING, 400, true)))
        .isEqualTo(7);
  }

  @Test
  @Tag("slow")
  void aMillionDimensionsReachTheFloor() {
    Counts counts =
        Runs.counts(
                Runs.run(
                    Presets.paper(1_000_008),
                    Trial.of(NoiseScale.EBN0, 21),
                    StopRule.of(0, 16),
                    2,
                    9.85))
            .get(0);
    assertThat(counts.ser(1_000_008).value()).isLessThan(5e-6);
  }

  /** The two frame error rates must be within four standard errors. Returns the points compared. */
  private static int compare(IntPredicate lengths, int frames, DecoderSettings decoder)
      throws IOException {
    int compared = 0;
    for (String line :
        Files.readAllLines(
            Path.of(System.getProperty("leech.root"), "testdata/reference/paper-curves.csv"))) {
      String[] cell = line.split(",");
      if (cell[0].equals("mode")
          || !lengths.test(Integer.parseInt(cell[1]))
          || Double.parseDouble(cell[8]) < 1e-2) {
        continue;
      }
      boolean infinite = cell[0].equals("infinite");
      Design design = Presets.paper(Integer.parseInt(cell[1]));
      Trial trial =
          Trial.of(infinite ? NoiseScale.VNR : NoiseScale.EBN0, 21)
              .withDecoder(decoder.withMmse(cell[0].equals("leech")));
      Counts counts =
          Runs.counts(
                  Runs.run(
                      infinite ? design.withShaping(Shaping.NONE) : design,
                      trial,
                      StopRule.of(0, frames),
                      2,
                      Double.valueOf(cell[2])))
              .get(0);
      double fer = Double.parseDouble(cell[7]);
      double error = Math.sqrt(fer * (1 - fer) * (1.0 / frames + 1.0 / Integer.parseInt(cell[4])));
      assertThat(counts.fer().value()).as(line).isCloseTo(fer, within(4 * error));
      double damage = Double.parseDouble(cell[8]);
      assertThat(counts.ser(design.length()).value())
          .as(line)
          .isCloseTo(damage, within(5 * error * damage / fer));
      compared++;
    }
    return compared;
  }
}
