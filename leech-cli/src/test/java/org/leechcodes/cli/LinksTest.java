package org.leechcodes.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leechcodes.channel.GaussianChannel;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.link.Link;
import org.leechcodes.link.Outcome;
import org.leechcodes.sim.Counts;
import org.leechcodes.sim.Point;
import org.leechcodes.sim.results.ResultFormat;

/** Every link gets the same files, resuming, shards, replay and plots. */
public class LinksTest {
  private static final String UNCODED = "org.leechcodes.cli.LinksTest$Uncoded";

  @TempDir Path folder;

  /** A scheme that is no lattice: 100 bits of BPSK with no code. */
  public static final class Uncoded implements Link {
    @Override
    public Figures figures() {
      return Figures.of(100, 100, 1, 1);
    }

    @Override
    public Lanes open(DecoderSettings settings, int lanes, RandomStreams random) {
      return new Lanes() {
        private int wrong;

        @Override
        public void start(int lane, long frame, double noiseVariance) {
          double[] noise = new double[100];
          new GaussianChannel(noiseVariance).addNoise(noise, random);
          wrong = (int) Arrays.stream(noise).filter(x -> x < -1).count();
        }

        @Override
        public void judge(int lane, Outcome outcome) {
          outcome.set(wrong, wrong, 1, true);
        }
      };
    }
  }

  private static List<Counts> counts(Path file) {
    return ResultFormat.read(file).points().stream().map(Point::counts).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--link relay --gains 0.98,2.03 --gap 1 | Computation-rate limit",
        "--link relay --users 3 --fading rayleigh --snr 45 | Outage probability",
        "--link dirty-paper --interference 20 --gap 1 | Shannon limit",
        "--link " + UNCODED + " --ebn0 6 | Uncoded"
      })
  void resumesShardsReplaysAndPlots(String options, String legend) throws IOException {
    String line = "simulate -n 240 --max-iterations 20 --min-errors 0 " + options;
    Path whole = folder.resolve("whole.json");
    Run.of(line + " --threads 1 --max-frames 40 -o", whole).out();
    Path[] shards = {folder.resolve("0.json"), folder.resolve("1.json")};
    Run.of(line + " --max-frames 20 --shard 0/2 -o", shards[0]).out();
    Run.of(line + " --max-frames 20 --shard 1/2 -o", shards[1]).out();
    Path merged = folder.resolve("merged.json");
    Run.of("merge -o", merged, shards[0], shards[1]).out();
    Run.of(line + " --max-frames 40 -o", merged).out();
    assertThat(counts(merged)).isEqualTo(counts(whole));
    Counts counts = counts(whole).get(0);
    assertThat(counts.frameErrors()).isBetween(1L, 39L);
    String[] words = Run.of("replay", whole).out().strip().split("\\s+");
    assertThat(Long.parseLong(words[words.length - 2])).isBetween(1L, counts.worstFrame());
    Run.of("plot", whole, "-o", folder.resolve("f.svg")).out();
    assertThat(folder.resolve("f.svg")).content(StandardCharsets.UTF_8).contains(legend);
    Run.of("simulate -n 240 --max-iterations 20 --snr 9 -o", whole).assertRefused("its link");
  }

  /** Q(√(2·Eb/N0)) is 2.388e-3 at 6 dB. The tolerance is four standard errors. */
  @Test
  void aSchemeThatIsNoLatticeHasItsKnownErrorRate() {
    String ber =
        Run.of("simulate --format csv --min-errors 0 --max-frames 5000 --ebn0 6 --link " + UNCODED)
            .csv()
            .get(0)
            .get("ber");
    assertThat(Double.parseDouble(ber)).isCloseTo(2.388e-3, withinPercentage(12));
  }

  /**
   * At one gap all three are the same lattice in the same effective noise. 0.5 dB halves this rate.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "awgn",
        "relay --gains 1,-1,1",
        "relay --gains 0.5,1.5 --coefficients 1,3",
        "dirty-paper --interference 40"
      })
  void theLinksFollowThePlainCurve(String link) {
    Map<String, String> row =
        Run.of(
                "simulate -n 1008 --min-errors 0 --max-frames 500 --max-iterations 30 --gap 1 --format csv --link "
                    + link)
            .csv()
            .get(0);
    assertThat(Double.parseDouble(row.get("fer"))).isBetween(0.2, 0.4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "relay --gains 1,0 | not be zero",
        "relay --gains 1,NaN | finite",
        "relay --gains 1,1e999 | finite",
        "relay --gains 1,2 --coefficients 1,2,3 | 2 gains and 3 coefficients",
        "relay --gains 1,2 --users 3 | 2 gains for 3 users",
        "relay --users 9 | 2 to 8",
        "relay --gains 1 | 2 to 8",
        "relay --coefficients 0,0 | all be zero",
        "relay --coefficients 1,0.5 | integer",
        "relay --shaping pam | shaping lattice",
        "dirty-paper --interference 0 --shaping none | shaping lattice",
        "relay --gains 1,1.5 --coefficients 1,1 | no SNR",
        "relay --fading rayleigh | use --snr",
        "relay --fading rice | rayleigh",
        "dirty-paper | --interference",
        "dirty-paper --interference inf | finite",
        "dirty-paper --interference 500 | 120 dB",
        "awgn --gains 1,1 | does not apply",
        "relay --interference 3 | does not apply",
        "java.lang.String | LEECH_CLASSPATH"
      })
  void aBadLinkGetsOneLine(String link, String cause) {
    Run.of("simulate -n 48 --gap 1 --link " + link).assertRefused(cause);
  }

  @Test
  void aFamilyOrAShapingCanBeGivenByItsRegisteredName() throws IOException {
    assertThat(
            Run.of(
                    "info --format json -n 600 --family regular:dc=3:dr=3 --shaping trellis:states=16:alpha=2")
                .json())
        .isEqualTo(
            Run.of(
                    "info --format json -n 600 --dc 3 --dr 3 --shaping trellis --states 16 --alpha 2")
                .json());
    Run.of("info --family regular:dc=3:dr=3:girth=8").assertRefused("girth");
  }
}
