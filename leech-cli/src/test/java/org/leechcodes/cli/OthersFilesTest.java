package org.leechcodes.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Matrices, lattices and recordings as other programs write them. */
class OthersFilesTest {
  private static final Path HAMMING = Run.CASES.resolve("message-not-first/hamming.alist");

  @TempDir Path folder;

  @Test
  void aRowsFirstAlistNamesTheOption() throws IOException {
    Path file = Run.CASES.resolve("alist-rows-first/rows-first.alist");
    assertThat(Run.of("info --shaping pam --code", file).err())
        .hasLineCount(1)
        .contains("--transpose");
    assertThat(Run.of("info --shaping pam --transpose --code", file).out())
        .contains("n = 25, k = 12");
    Run.of("info --shaping pam --code", file.resolveSibling("rows-first-full-rank.alist"))
        .assertRefused("--transpose");
  }

  @Test
  void theMessageGoesWhereStandardEncodersPutIt() throws IOException {
    Path messages = HAMMING.resolveSibling("messages.txt");
    Run words = Run.of("map --shaping pam --systematic first --code", HAMMING, messages);
    assertThat(words.out()).isEqualTo("1 0 1 1 0 1 0\n0 1 1 0 1 1 0\n");
    assertThat(
            Run.withInput(words.bytes(), "demap - --shaping pam --systematic first --code", HAMMING)
                .out())
        .isEqualTo(Files.readString(messages));
    assertThat(Run.of("map --shaping pam --code", HAMMING, messages).out())
        .isEqualTo("1 0 0 0 1 1 0\n0 1 0 0 1 0 1\n");
    assertThat(Run.of("info --shaping pam --code", HAMMING).out())
        .containsPattern("Message columns +1-2, 5-6\n");
    assertThat(
            Run.of("info --format json --shaping pam --systematic first --code", HAMMING)
                .json()
                .get("message_positions"))
        .hasToString("[1,2,3,4]");
    Run.of("info --shaping pam --systematic last --code", HAMMING).assertRefused("dependent");
  }

  @Test
  void resultsOfOnePlacementAreNotResumedWithAnother() {
    String line = "simulate --shaping pam --ebn0 3 --max-frames 9 --code";
    Run.of(line, HAMMING, "-o", folder.resolve("r.json")).out();
    Run.of(line, HAMMING, "-o", folder.resolve("r.json"), "--systematic", "first")
        .assertRefused("other columns");
  }

  @ParameterizedTest
  @CsvSource({"z8.qc, 32", "z27.qc, 108"})
  void quasiCyclicTablesExpand(String name, int n) {
    assertThat(
            Run.of("info --shaping pam --code", Run.CASES.resolve("qc-base-graph/" + name)).out())
        .contains("n = " + n + ",");
  }

  @Test
  void textbookLatticesAreReadAsTheyArePrinted() throws IOException {
    Path e8 = Run.CASES.resolve("e8-coordinates/textbook-e8.txt");
    Path targets = e8.resolveSibling("target.txt");
    assertThat(Run.of("quantize --lattice", e8, targets).out())
        .isEqualTo(Files.readString(targets));
    Run.of("info --shaping", e8).assertRefused("multiply it by 2");
    Path gram = Run.CASES.resolve("gram-as-basis/d4-gram.txt");
    assertThat(Run.of("lattice --samples 999", gram).err()).hasLineCount(1).contains("--gram");
    JsonNode d4 = Run.of("lattice --format json --samples 100000 --gram", gram).json();
    assertThat(d4.get("volume").asDouble()).isEqualTo(2);
    assertThat(d4.get("second_moment").asDouble()).isCloseTo(0.076603, withinPercentage(1));
  }

  @Test
  void aHeadingOfColumnNumbersNamesTheOption() {
    byte[] rows = "0,1,2,3\n0.9,1.2,0,0\n".getBytes(StandardCharsets.UTF_8);
    Run kept = Run.withInput(rows, "quantize --lattice d4 -");
    assertThat(kept.out()).hasLineCount(2);
    assertThat(kept.err()).hasLineCount(1).contains("--header");
    assertThat(Run.withInput(rows, "quantize --header --lattice d4 -").out())
        .isEqualTo("1 1 0 0\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sigmf-ordinary-forms/note.sigmf",
        "sigmf-ordinary-forms/ci8.sigmf-meta",
        "sigmf-ordinary-forms/cu8.sigmf-meta",
        "sigmf-ordinary-forms/ci32.sigmf-meta",
        "sigmf-ordinary-forms/old-extensions.sigmf-meta",
        "decode-blames-noise/late.sigmf-meta",
        "decode-blames-noise/inverted.sigmf-meta"
      })
  void recordingsDecode(String name) throws IOException {
    Path file = Run.CASES.resolve(name);
    Run run = Run.of("decode -o -", file);
    assertThat(run.out()).isEqualTo(Files.readString(file.resolveSibling("payload.txt")));
    assertThat(run.err()).containsPattern("Eb/N0 14\\.[345]");
  }

  @Test
  void aWrongNoiseLevelIsNamedAndSkipCountsComplexSamples() {
    Run run =
        Run.of("decode -o - --ebn0 4", Run.CASES.resolve("decode-blames-noise/good.sigmf-meta"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("--ebn0", "14.49 dB").doesNotContain("noisy");
    assertThat(
            Run.of(
                    "decode -o - --skip 50",
                    Run.CASES.resolve("decode-blames-noise/late.sigmf-meta"))
                .err())
        .hasLineCount(1)
        .contains("1 of 1");
  }

  /** Writes a changed copy of a recording of 250 complex samples. */
  private Path variant(UnaryOperator<byte[]> data, Consumer<ObjectNode> change) throws IOException {
    Path good = Run.CASES.resolve("decode-blames-noise/good.sigmf-meta");
    ObjectNode meta = (ObjectNode) new ObjectMapper().readTree(good.toFile());
    change.accept(meta);
    Files.write(
        folder.resolve("v.sigmf-data"),
        data.apply(Files.readAllBytes(good.resolveSibling("good.sigmf-data"))));
    return Files.writeString(folder.resolve("v.sigmf-meta"), meta.toString());
  }

  @Test
  void headerAndTrailingBytesAreNoSamples() throws IOException {
    Path file =
        variant(
            data ->
                ByteBuffer.allocate(2072)
                    .put(new byte[3])
                    .put(data, 0, 800)
                    .put(new byte[5])
                    .put(data, 800, 1200)
                    .array(),
            meta -> {
              meta.withObject("global").put("core:trailing_bytes", 64).put("core:offset", 1000);
              ArrayNode captures = meta.putArray("captures");
              captures.addObject().put("core:sample_start", 1000).put("core:header_bytes", 3);
              captures.addObject().put("core:sample_start", 1100).put("core:header_bytes", 5);
            });
    assertThat(Run.of("decode -o -", file).bytes()).hasSize(32);
    Path noisy = folder.resolve("n.sigmf-meta");
    Run.of("channel --ebn0 30", file, "-o", noisy).out();
    assertThat(folder.resolve("n.sigmf-data")).hasSize(2000);
    assertThat(noisy).content().doesNotContain("_bytes");
  }

  @Test
  void theHashAndRequiredExtensionsAreHonoured() throws Exception {
    String hash =
        HexFormat.of()
            .formatHex(
                MessageDigest.getInstance("SHA-512")
                    .digest(
                        Files.readAllBytes(
                            Run.CASES.resolve("decode-blames-noise/good.sigmf-data"))));
    Consumer<ObjectNode> hashed = meta -> meta.withObject("global").put("core:sha512", hash);
    assertThat(Run.of("decode -o -", variant(data -> data, hashed)).bytes()).hasSize(32);
    Run.of("decode -o -", variant(data -> Arrays.copyOf(data, 2008), hashed))
        .assertRefused("core:sha512");
    Run.of(
            "decode -o -",
            variant(
                data -> data,
                meta ->
                    meta.withObject("global")
                        .withArray("core:extensions")
                        .addObject()
                        .put("name", "acme")
                        .put("version", "1.0.0")
                        .put("optional", false)))
        .assertRefused("'acme'");
  }

  @Test
  void ratesAndAnnotationsFollowTheDatatype() throws IOException {
    Path file =
        variant(
            data -> data,
            meta -> {
              meta.withObject("global").put("core:sample_rate", 1e6);
              meta.putArray("annotations")
                  .addObject()
                  .put("core:sample_start", 125)
                  .put("core:sample_count", 100);
            });
    Path real = folder.resolve("real.sigmf-meta");
    Run.of("channel --ebn0 30 --datatype rf32", file, "-o", real).out();
    assertThat(real).content().contains("rate\": 2000000.0", "start\": 250", "count\": 200");
    Run.of("channel --ebn0 30 --datatype cf32", real, "-o", file).out();
    assertThat(file).content().contains("rate\": 1000000.0", "start\": 125", "count\": 100");
  }

  @Test
  void anotherKindOfFileIsNoRecording() throws IOException {
    Path zipped =
        Files.copy(
            Run.CASES.resolve("matrix-dense-or-packed/h.alist.gz"), folder.resolve("a.cf32"));
    Run.of("decode -n 500 -o -", zipped).assertRefused("gzip", "unpack");
    Run.of("decode -o -", Run.CASES.resolve("matrix-dense-or-packed/h.mat"))
        .assertRefused("MATLAB");
  }

  /** The noise is the same samples times the gain, after any length of silence. */
  @ParameterizedTest
  @CsvSource({"0.93, 0", "1.07, 0", "1, 132048"})
  void theChannelsNoiseFollowsTheGainExactly(double gain, int silence) {
    String design = " --preset paper -n 1008";
    double[] energies = new double[2];
    for (int i = 0; i < 2; i++) {
      byte[] sent =
          Run.withInput(new byte[900], "encode - -o - --gain " + (i == 0 ? 2 : gain) + design)
              .bytes();
      ByteBuffer clean =
          ByteBuffer.allocate(4 * silence + sent.length)
              .put(4 * silence, sent)
              .order(ByteOrder.LITTLE_ENDIAN);
      ByteBuffer noisy =
          ByteBuffer.wrap(Run.withInput(clean.array(), "channel - -o - --ebn0 10" + design).bytes())
              .order(ByteOrder.LITTLE_ENDIAN);
      while (clean.hasRemaining()) {
        energies[i] += Math.pow(noisy.getFloat() - clean.getFloat(), 2) / (clean.capacity() / 4);
      }
    }
    assertThat(energies[1] / energies[0]).isCloseTo(gain * gain / 4, withinPercentage(0.01));
    assertThat(energies[0] / 4).isCloseTo(88.9 / (2 * 2.7335 * 10), withinPercentage(8));
  }
}
