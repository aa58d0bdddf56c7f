package org.leechcodes.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks on other people's files, which lie beside the checkout in shared/public. */
@Tag("public-data")
class PublicDataTest {
  private static final Path DATA = Run.ROOT.resolveSibling("shared/public");
  private static final String WIMAX =
      "WIMAX_288_576.alist, LDPC_N576_K288_flooding_SPA_i100_WiMAX.txt, ";
  private static final String ETHERNET =
      "10GBPS-ETHERNET_1723_2048.alist, LDPC_N2048_K1723_flooding_SPA_i100_eth_10Gbps.txt, ";

  @ParameterizedTest
  @CsvSource({
    "10GBPS-ETHERNET_1723_2048, 1723",
    "WIMAX_288_576, 288",
    "CCSDS_64_128, 64",
    "DEBUG_6_3, 3"
  })
  void readsBinaryAlists(String name, int k) throws IOException {
    assertThat(
            Run.of(
                    "info --format json --shaping pam --code",
                    DATA.resolve("alist/" + name + ".alist"))
                .json()
                .get("k")
                .asInt())
        .isEqualTo(k);
  }

  @ParameterizedTest
  @CsvSource({"LDPC_N64_K32_GF4.alist, 32", "Mat26_N48_M16, 32", "N576_K288_GF64.txt, 48"})
  void neverMisreadsCodesOverExtensionFields(String name, int k) throws IOException {
    Run.of("info --shaping e8 --code", DATA.resolve("gf2m/" + name)).assertRefused("GF(", "prime");
    assertThat(
            Run.of(
                    "info --format json --shaping e8 --redraw -p 13 --code",
                    DATA.resolve("gf2m/" + name))
                .json()
                .get("k")
                .asInt())
        .isEqualTo(k);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "4"})
  void matchesFplll(String suffix) throws IOException {
    Path folder = DATA.resolve("fplll");
    String point =
        Run.of(
                "quantize --lattice",
                folder.resolve("example_cvp_in_lattice" + suffix),
                folder.resolve("example_cvp_in_target" + suffix))
            .out();
    assertThat("[" + point.strip() + "]")
        .isEqualTo(Files.readString(folder.resolve("example_cvp_out" + suffix)).strip());
  }

  @ParameterizedTest
  @CsvSource({WIMAX + "1.00", WIMAX + "2.00", WIMAX + "2.25", ETHERNET + "3.20", ETHERNET + "3.60"})
  void reproducesAff3ctsWaterfall(String matrix, String curve, String db) throws IOException {
    compare(matrix, curve, db);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({WIMAX + "2.50", WIMAX + "2.75", WIMAX + "3.00", ETHERNET + "3.80", ETHERNET + "4.00"})
  void reproducesAff3ctsTail(String matrix, String curve, String db) throws IOException {
    compare(matrix, curve, db);
  }

  /** With 100 errors on each side, 3.5 standard errors of the log ratio are 0.5. */
  private static void compare(String matrix, String curve, String db) throws IOException {
    String[] theirs =
        Files.readAllLines(DATA.resolve("aff3ct-curves/" + curve)).stream()
            .map(line -> line.split(" *\\|+ *"))
            .filter(cells -> cells.length > 6 && cells[1].equals(db))
            .findFirst()
            .orElseThrow();
    Run ours =
        Run.of(
            "simulate --format csv --shaping pam --schedule flooding --max-iterations 100 --ebn0 "
                + db
                + " --code",
            DATA.resolve("alist/" + matrix));
    assertThat(
            Math.log(
                Double.parseDouble(ours.csv().get(0).get("fer")) / Double.parseDouble(theirs[6])))
        .isCloseTo(0, within(0.5));
  }

  @ParameterizedTest
  @CsvSource({
    "qc/AR4JA_4096_8192.qc, '', 10240, 4096",
    "qc/5G_bg1.csv, ' --lift 384', 26112, 8448",
    "qc/5G_bg2.csv, ' --lift 16', 832, 160",
    "dvb-s2/DVB-S2_64800x21600.alist.gz, '', 64800, 43200",
    "alist/WIMAX_288_576.alist, '', 576, 288",
    "alist/CCSDS_64_128.alist, '', 128, 64"
  })
  void standardCodesHaveTheirMessageFirst(String name, String options, int n, int k) {
    assertThat(
            Run.of(
                    "info --shaping pam --systematic first" + options + " --code",
                    DATA.resolve(name))
                .out())
        .contains("n = " + n + ", k = " + k + ",")
        .containsPattern("Message columns +1-" + k + "\n");
  }

  /** The reference's counts are those at 0.05 dB on either side, or are interpolated there. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"pas, 12960, 0.70, 0.024, 0.34", "bicm, 21600, 2.20, 0.023, 0.26"})
  void baselinesAreWithinATwentiethOfADecibelOfTheReference(
      String scheme, int checks, double gap, double least, double most) {
    String line =
        "simulate --max-frames 300 --format csv --scheme " + scheme + " --gap " + gap + " --code";
    Path code = DATA.resolve("dvb-s2/DVB-S2_64800x" + checks + ".alist.gz");
    assertThat(Double.parseDouble(Run.of(line, code).csv().get(0).get("fer")))
        .isBetween(least, most);
  }

  @Test
  void ar4jaIsPuncturedByItselfAndIsNoWorseThanAff3cts() {
    String line = "simulate --max-frames 2000 --format csv --scheme bicm --bits 1 --ebn0 1 --code";
    Path code = DATA.resolve("qc/AR4JA_4096_8192.qc");
    assertThat(Double.parseDouble(Run.of(line, code).csv().get(0).get("fer")))
        .isBetween(1e-3, 9.59e-2);
  }

  /** 5G's interleaver gives the message the sign. In the other order it needs 6 dB more. */
  @ParameterizedTest
  @CsvSource({"--seed=5, 0", "--bit-order=sign-last, 24"})
  void aFiveGTableHasTheStandardsBitOrder(String option, String wrong) {
    String line =
        "simulate --scheme bicm --bits 4 --lift 64 --ebn0 5 --max-frames 24 --min-errors 0 --format csv --code";
    assertThat(Run.of(line, DATA.resolve("qc/5G_bg2.csv"), option).csv().get(0))
        .containsEntry("frame_errors", wrong);
  }

  /**
   * Sionna's table for PDSCH table 2, MCS 20, has a block error rate of 0.075 here. The limits are
   * three standard errors of 3,000 frames.
   */
  @Test
  void aFiveGCodeBlockHasItsPublishedErrorRateAndReplays(@TempDir Path folder) {
    Path file = folder.resolve("run.json");
    String line =
        "simulate -k 2000 --sent 3008 --bits 4 --snr 18.68 --schedule flooding --max-iterations 20 --min-errors 0 --max-frames 3000 --format csv --code";
    Run run = Run.of(line, DATA.resolve("qc/5G_bg2.csv"), "-o", file);
    assertThat(Double.parseDouble(run.csv().get(0).get("fer"))).isBetween(0.06, 0.09);
    assertThat(run.err()).isEmpty();
    assertThat(Run.of("replay", file).out()).hasLineCount(22);
  }

  @Test
  void aThresholdHonoursTheFilesPuncturing() throws IOException {
    JsonNode report =
        Run.of(
                "threshold --format json --shaping pam --code",
                DATA.resolve("qc/AR4JA_4096_8192.qc"))
            .json();
    assertThat(report.get("code_rate").asDouble()).isEqualTo(0.5);
    assertThat(report.get("threshold_ebn0_db").asDouble()).isBetween(0.59, 0.67);
  }

  @ParameterizedTest
  @ValueSource(strings = {"modes1.bin", "rtlsdr_868.950M_1M6_samples2.cu8"})
  void realCapturesOfOtherSignalsHoldNoBurst(String name) {
    Run run = Run.of("decode --radio -o -", DATA.resolve("captures/" + name));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("no burst was found");
    assertThat(run.bytes()).isEmpty();
  }

  /**
   * The capture is rtl-wmbus's. Its level is that of the lower quartile of its stretches, and Es/N0
   * is 19 dB.
   */
  @Test
  void aFileArrivesThroughRealNoise() throws IOException {
    byte[] capture = Files.readAllBytes(DATA.resolve("captures/rtlsdr_868.950M_1M6_samples2.cu8"));
    double mean =
        IntStream.range(0, capture.length).map(i -> capture[i] & 0xff).average().orElseThrow();
    double[] noise =
        IntStream.range(0, capture.length).mapToDouble(i -> (capture[i] & 0xff) - mean).toArray();
    double[] powers =
        IntStream.range(0, noise.length / 8192)
            .mapToDouble(
                part ->
                    Arrays.stream(noise, 8192 * part, 8192 * (part + 1)).map(x -> x * x).sum()
                        / 4096)
            .sorted()
            .toArray();
    double scale = Math.sqrt(4 * Math.pow(10, -1.9) / powers[powers.length / 4]);
    byte[] file = new byte[100_000];
    new Random(1).nextBytes(file);
    ByteBuffer samples =
        ByteBuffer.wrap(
                Run.withInput(
                        file,
                        "encode - -o - --radio --gain 1 --frequency-offset 0.02 --datatype cf32")
                    .bytes())
            .order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < samples.limit() / 4; i++) {
      samples.putFloat(4 * i, (float) (samples.getFloat(4 * i) + scale * noise[i]));
    }
    Run run = Run.withInput(samples.array(), "decode - -o - --radio");
    assertThat(run.bytes()).as(run.err()).isEqualTo(file);
  }
}
