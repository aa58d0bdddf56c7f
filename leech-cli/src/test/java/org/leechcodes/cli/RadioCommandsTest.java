package org.leechcodes.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RadioCommandsTest {
  private static final Path STORED = Run.ROOT.resolve("testdata/compatibility");
  private static final Path PAYLOAD = STORED.resolve("payload.txt");
  private static final String DESIGN = " --radio -n 400";

  @TempDir Path folder;

  @Test
  void aBareEightBitCaptureGivesTheFileAReportAndAPlot() throws IOException {
    Path sent = folder.resolve("tx.cs8");
    Path capture = folder.resolve("rx.cu8");
    Path plot = folder.resolve("plot.svg");
    assertThat(Run.of("encode --sps 2.4" + DESIGN, PAYLOAD, "-o", sent).err()).isEmpty();
    Run.of(
            "channel --radio --sps 2.4 --esn0 22 --delay 500 --frequency-offset -0.015 --mirror --echo 2:0.2,1:0.1:90",
            sent,
            "-o",
            capture)
        .out();
    Run run = Run.of("decode --sps 2.4 -o -" + DESIGN, capture, "--plot", plot);
    assertThat(run.out()).isEqualTo(Files.readString(PAYLOAD));
    assertThat(run.err())
        .contains("burst at sample 519", "frequency offset +1.500%", "echoes up to 0.", "mirrored");
    assertThat(plot).content().contains("Spectrum", "Received symbols", "Es/N0 (dB)", "Degrees");
  }

  @Test
  void theStoredWaveformDecodesByItsMetadataAndIsSentAgain() throws IOException {
    Path stored = STORED.resolve("radio-1.sigmf-meta");
    assertThat(Run.of("decode -o -", stored).out()).isEqualTo(Files.readString(PAYLOAD));
    Path again = folder.resolve("again.sigmf-meta");
    Run.of("encode --waveform 1 --sps 2.5 --datatype ci8" + DESIGN, PAYLOAD, "-o", again).out();
    assertThat(folder.resolve("again.sigmf-data"))
        .hasSameBinaryContentAs(STORED.resolve("radio-1.sigmf-data"));
    Files.writeString(
        again,
        Files.readString(again).replaceFirst("(\"leech:radio\": \\{\\s*\"version\": )1", "$13"));
    Run.of("decode -o -", again).assertRefused("version 3 of the radio waveform");
  }

  @Test
  void noiseOrAnotherDesignWritesNothingAndSaysWhy() throws IOException {
    byte[] noise = new byte[100_000];
    new SplittableRandom(1).nextBytes(noise);
    Path output = folder.resolve("out");
    Run run =
        Run.withInput(
            noise,
            "decode - --datatype cu8" + DESIGN,
            "-o",
            output,
            "--plot",
            folder.resolve("plot.png"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).hasLineCount(1).contains("no burst was found");
    assertThat(Files.deleteIfExists(folder.resolve("plot.png"))).as("the spectrum").isTrue();
    run =
        Run.withInput(
            Files.readAllBytes(STORED.resolve("radio-1.sigmf-data")),
            "decode - --datatype ci8 --radio --sps 2.5 -n 450 -o",
            output);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("only sync words", "n = 450");
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "encode - -o - --sps 4|--sps needs --radio",
        "encode - -o - --radio --sps 1.9|from 2 to 256, not 1.9",
        "encode - -o - --radio --preset paper -n 48 --shaping none|finite constellation",
        "encode - -o x.npy --radio --datatype rf32|samples are complex",
        "channel - -o - --snr 9 --mirror|--mirror needs --radio",
        "channel - -o - --snr 9 --radio --echo 1|an echo is DELAY:SIZE",
        "channel - -o - --snr 9 --radio --drop 1:0.5|in whole samples",
        "channel - -o - --snr 9 --radio --delay -1|delay must be from",
        "channel - -o - --snr 9 --radio|no signal",
        "encode - -o - --frequency-offset 0.1|--frequency-offset needs --radio",
        "encode - -o - --radio -n 400 --frequency-offset 1.4|--frequency-offset must be within ±1.375",
        "encode - -o - --radio --waveform 3|--waveform must be from 1 to 2",
        "encode - -o - --radio -n 400 --repair -1|--repair must be a percentage",
        "encode - -o - --radio --rate 0.2|--rate must be from 0.25",
        "encode - -o - --radio --sample-rate 1e6|only WAV and SigMF",
        "decode - -o - --plot x.png|--plot needs --radio",
        "decode - -o - --radio --plot x.jpg|must end in .svg",
        "decode - -o - --radio --gain 2|--gain does not apply"
      })
  void badOptionsAreRefused(String line, String cause) {
    Run.of(line).assertRefused(cause);
  }

  @Test
  void theChannelGivesABareRecordingItsMetadataAndMovesAnnotations() throws IOException {
    Path bare = folder.resolve("tx.cf32");
    Path first = folder.resolve("a.sigmf-meta");
    Path second = folder.resolve("b.sigmf-meta");
    Run.of("encode" + DESIGN, PAYLOAD, "-o", bare).out();
    Run.of("channel --esn0 40" + DESIGN, bare, "-o", first).out();
    ObjectNode meta = (ObjectNode) new ObjectMapper().readTree(first.toFile());
    meta.putArray("annotations")
        .addObject()
        .put("core:sample_start", 100)
        .put("core:sample_count", 50);
    Files.writeString(first, meta.toString());
    Run.of("channel --esn0 22 --delay 5000", first, "-o", second).out();
    JsonNode moved = new ObjectMapper().readTree(second.toFile()).at("/annotations/0");
    assertThat(moved.get("core:sample_start").asInt()).isEqualTo(5100);
    assertThat(moved.get("core:sample_count").asInt()).isEqualTo(50);
    assertThat(Run.of("decode -o -", second).out()).isEqualTo(Files.readString(PAYLOAD));
  }

  @Test
  void theSummaryCountsPacketsThatNeverArrived() throws IOException {
    byte[] samples = Run.withInput(new byte[3000], "encode - -o - --repair 0" + DESIGN).bytes();
    Run whole = Run.withInput(samples, "decode - -o -" + DESIGN);
    assertThat(whole.bytes()).hasSize(3000);
    byte[] late = Arrays.copyOfRange(samples, 8 * 400, samples.length);
    Run run = Run.withInput(late, "decode -" + DESIGN, "-o", folder.resolve("out"));
    assertThat(run.status()).isEqualTo(1);
    Matcher counts =
        Pattern.compile("recovered (\\d+) of (\\d+) packets, and [\\d,]+ of 3,000 bytes")
            .matcher(run.err());
    assertThat(counts.find()).as(run.err()).isTrue();
    assertThat(Integer.parseInt(counts.group(1))).isEqualTo(Integer.parseInt(counts.group(2)) - 1);
  }

  @Test
  void aRateThatTheDatatypeCannotCarryIsRefusedAndLeavesNothing() {
    Run.of("encode --rate 8" + DESIGN, PAYLOAD, "-o", folder.resolve("tx.cs8"))
        .assertRefused("would not decode");
    assertThat(folder).isEmptyDirectory();
  }

  /** Its first packet is cut off, so the repair packets are read too. */
  @Test
  void theStoredSecondWaveformNeedsNoDesignAndIsSentAgain() throws IOException {
    Path stored = STORED.resolve("radio-2.wav");
    Run run = Run.of("decode --radio --sps 2 --skip 500 -o -", stored);
    assertThat(run.out()).isEqualTo(Files.readString(PAYLOAD));
    assertThat(run.err()).contains("rate 2.72", "repair packets rebuilt 1 packet");
    Path again = folder.resolve("again.wav");
    Run.of("encode --radio --sps 2 --datatype cu8", PAYLOAD, "-o", again).out();
    assertThat(again).hasSameBinaryContentAs(stored);
  }

  @Test
  void aCaptureWithAVagueNameIsToldByItsSamplesAndALossByItsCause() throws IOException {
    Path sent = folder.resolve("tx.cf32");
    Path capture = folder.resolve("rx.iq");
    Run.of("encode --frequency-offset -1.1" + DESIGN, PAYLOAD, "-o", sent).out();
    Run.of("channel --radio --esn0 23 --datatype cu8", sent, "-o", capture).out();
    Run run = Run.of("decode -o -" + DESIGN, capture);
    assertThat(run.out()).isEqualTo(Files.readString(PAYLOAD));
    assertThat(run.err()).contains("looks like cu8", "frequency offset -110.0");
    Run.of("channel --radio --esn0 9 --datatype ci8", sent, "-o", capture).out();
    run = Run.of("decode -o -" + DESIGN, capture);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).containsPattern("--rate 1\\.\\d+ would have worked");
  }

  /** The pipe stays open. The writer gets past its buffers only once the burst has been read. */
  @Tag("slow")
  @Timeout(120)
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aLivePipeEndsWithTheFileOrKeepsAPartOfItWhenStopped(boolean whole) throws Exception {
    byte[] file = new byte[3000];
    new SplittableRandom(2).nextBytes(file);
    byte[] samples = Run.withInput(file, "encode - -o -" + DESIGN).bytes();
    Path output = folder.resolve("out");
    Process process = Run.start("decode - --datatype cf32" + DESIGN, "-o", output);
    try (OutputStream pipe = process.getOutputStream()) {
      pipe.write(samples, 0, whole ? samples.length : samples.length / 16 * 8);
      pipe.write(new byte[whole ? 40_000 : 400_000]);
      pipe.flush();
      if (!whole) {
        process.toHandle().destroy();
      }
      assertThat(process.waitFor() == 0).isEqualTo(whole);
    } finally {
      process.destroyForcibly();
    }
    byte[] kept = Files.readAllBytes(output);
    assertThat(kept).hasSizeBetween(whole ? 3000 : 1000, whole ? 3000 : 2000);
    assertThat(file).startsWith(kept);
  }
}
