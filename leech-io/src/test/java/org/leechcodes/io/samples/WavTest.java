package org.leechcodes.io.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.leechcodes.BadInputException;

/** Files are put together here chunk by chunk, as recorders write them. */
class WavTest {
  private static final byte[] SAMPLES = bytes("2", 1, -2, 300, -32_767);
  private static final byte[] PCM16 = format(1, 2, 16);

  @TempDir Path folder;

  /** The widths in bytes repeat if there are more values. */
  private static byte[] bytes(String widths, long... values) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (int i = 0; i < values.length; i++) {
      for (int k = 0; k < widths.charAt(i % widths.length()) - '0'; k++) {
        out.write((int) (values[i] >> 8 * k));
      }
    }
    return out.toByteArray();
  }

  private static byte[] chunk(String name, long length, byte[]... parts) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(name.getBytes(StandardCharsets.US_ASCII));
    out.writeBytes(bytes("4", length));
    Arrays.stream(parts).forEach(out::writeBytes);
    return out.toByteArray();
  }

  private static byte[] format(int coding, int channels, int bits) {
    return chunk(
        "fmt ",
        16,
        bytes(
            "224422",
            coding,
            channels,
            48_000,
            6000L * channels * bits,
            channels * bits / 8,
            bits));
  }

  private static byte[] wav(String kind, byte[]... chunks) {
    return chunk(
        kind,
        -1,
        Stream.concat(Stream.of("WAVE".getBytes(StandardCharsets.US_ASCII)), Arrays.stream(chunks))
            .toArray(byte[][]::new));
  }

  private static double[] all(SampleReader reader) throws IOException {
    try (reader) {
      double[] samples = new double[100];
      return Arrays.copyOf(samples, reader.read(samples));
    }
  }

  private static SampleReader piped(byte[] file) {
    return SampleReader.of(new ByteArrayInputStream(file), "in", Container.WAV, null);
  }

  static Stream<byte[]> ordinaryFiles() {
    byte[] odd = chunk("auxi", 101, new byte[102]);
    return Stream.of(
        wav("RIFF", PCM16, chunk("data", 8, SAMPLES)),
        wav("RIFF", odd, PCM16, odd, chunk("data", 8, SAMPLES), odd),
        wav("RIFF", PCM16, chunk("data", 0, SAMPLES)),
        wav("RIFF", PCM16, chunk("data", -1, SAMPLES)),
        wav("RIFF", PCM16, chunk("data", 5000, SAMPLES)),
        wav(
            "RF64",
            chunk("ds64", 28, bytes("8884", 200, 8, 2, 0)),
            PCM16,
            chunk("data", -1, SAMPLES),
            odd),
        wav(
            "RIFF",
            chunk(
                "fmt ",
                40,
                bytes("224422224288", 0xfffe, 2, 48_000, 192_000, 4, 16, 22, 16, 3, 1, 0),
                new byte[6]),
            chunk("data", 8, SAMPLES)));
  }

  @ParameterizedTest
  @MethodSource("ordinaryFiles")
  void theSamplesAreFoundWhateverSurroundsThem(byte[] file) throws IOException {
    SampleReader reader =
        SampleReader.open(Files.write(folder.resolve("a.wav"), file), Container.WAV, null);
    assertThat(reader.expectedSamples()).hasValue(4);
    assertThat(reader.meta().sampleRate()).hasValue(48_000);
    assertThat(all(reader)).containsExactly(1, -2, 300, -32_767);
    assertThat(all(piped(file))).containsExactly(1, -2, 300, -32_767);
  }

  @Test
  void bytesAreUnsignedAndFloatsAreAsTheyAre() throws IOException {
    assertThat(all(piped(wav("RIFF", format(1, 2, 8), chunk("data", 2, bytes("1", 0, 130))))))
        .containsExactly(-127.5, 2.5);
    assertThat(
            all(
                piped(
                    wav(
                        "RIFF",
                        format(3, 2, 32),
                        chunk("data", 8, bytes("4", 0x3f000000, 0xc0000000L))))))
        .containsExactly(0.5, -2);
  }

  @Test
  void aLengthThatWrappedAtFourGibibytesIsNotBelieved() throws IOException {
    byte[] file = wav("RIFF", PCM16, chunk("data", 8));
    assertThat(
            Wav.read(new ByteArrayInputStream(file), "in", OptionalLong.of(44 + 8 + (1L << 32)))
                .bytes())
        .hasValue(8 + (1L << 32));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, 16, has 1 channel,",
    "1, 6, 16, has 6 channels",
    "1, 2, 24, samples of 24 bits",
    "7, 2, 8, WAV format 7"
  })
  void otherKindsAreRefused(int coding, int channels, int bits, String cause) {
    assertThatThrownBy(
            () -> piped(wav("RIFF", format(coding, channels, bits), chunk("data", 8, SAMPLES))))
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @MethodSource("ordinaryFiles")
  void aCutOrDamagedFileIsReadOrRefusedInOneLine(byte[] file) throws IOException {
    for (int at = 0; at < file.length; at++) {
      byte[] damaged = file.clone();
      damaged[at] ^= (byte) 0x91;
      for (byte[] variant : List.of(damaged, Arrays.copyOf(file, at))) {
        try {
          assertThat(all(piped(variant)).length).isLessThan(file.length / 2);
        } catch (BadInputException refusal) {
          assertThat(refusal.getMessage()).startsWith("in ").hasLineCount(1);
        }
      }
    }
  }

  @Test
  void whatIsWrittenHasTheStandardFields() throws IOException {
    Path file = folder.resolve("out.wav");
    try (SampleWriter writer =
        SampleWriter.create(
            file, Container.WAV, Datatype.CI16, SigmfMeta.empty().withSampleRate(48_000))) {
      writer.write(new double[] {1, -2, 300, -32_767}, 4);
      writer.commit();
    }
    assertThat(file)
        .hasBinaryContent(
            chunk(
                "RIFF",
                92,
                "WAVE".getBytes(StandardCharsets.US_ASCII),
                PCM16,
                chunk("JUNK", 40, new byte[40]),
                chunk("data", 8, SAMPLES)));
    long large = 5_000_000_000L;
    assertThat(new Wav(Datatype.CI16, 48_000, OptionalLong.of(large)).header())
        .isEqualTo(
            wav(
                "RF64",
                chunk("ds64", 28, bytes("8884", large + 84, large, large / 4, 0)),
                PCM16,
                chunk("JUNK", 4, new byte[4]),
                chunk("data", -1)));
  }
}
