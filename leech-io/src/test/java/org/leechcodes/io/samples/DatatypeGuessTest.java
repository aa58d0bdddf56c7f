package org.leechcodes.io.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatatypeGuessTest {
  @ParameterizedTest
  @CsvSource({
    "CF32, 1e-9",
    "CF32, 0.2",
    "CF32, 3e4",
    "CU8, 0.7",
    "CU8, 28",
    "CU8, 55",
    "CI8, 0.7",
    "CI8, 28",
    "CI8, 55",
    "CI16, 3",
    "CI16, 400",
    "CI16, 7200"
  })
  void noiseOfAnyUsualLevelShowsItsDatatypeEvenAfterSilence(Datatype datatype, double rms)
      throws IOException {
    Random random = new Random(1);
    double[] samples =
        IntStream.range(0, 40_000)
            .mapToDouble(i -> i < 20_000 ? 0 : rms * random.nextGaussian())
            .toArray();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (SampleWriter writer = SampleWriter.of(bytes, datatype)) {
      writer.write(samples, samples.length);
      writer.commit();
    }
    try (SampleReader reader =
        SampleReader.of(new ByteArrayInputStream(bytes.toByteArray()), "in", Container.RAW, null)) {
      assertThat(reader.datatype()).isEqualTo(datatype);
      assertThat(reader.read(new double[50_000])).isEqualTo(40_000);
    }
  }
}
