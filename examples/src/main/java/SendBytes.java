import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.OptionalLong;
import org.leechcodes.channel.GaussianChannel;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.design.Presets;
import org.leechcodes.io.modem.Demodulator;
import org.leechcodes.io.modem.Modulator;
import org.leechcodes.io.samples.SampleSource;

/** Sends bytes through a noisy channel, in memory. */
public final class SendBytes {
  private SendBytes() {}

  /** Prints whether the same bytes came back. */
  public static void main(String[] args) throws IOException {
    Constellation constellation = Presets.strong(2000).build();
    byte[] sent = "Hello, lattice. ".repeat(200).getBytes(StandardCharsets.UTF_8);

    DoubleBuffer air = DoubleBuffer.allocate(20_000);
    new Modulator(constellation)
        .encode(
            new ByteArrayInputStream(sent),
            OptionalLong.of(sent.length),
            (samples, count) -> air.put(samples, 0, count),
            2,
            bytes -> {});
    air.flip();
    new GaussianChannel(NoiseScale.EBN0.noiseVariance(constellation, 10.5))
        .addNoise(air.array(), RandomStreams.of(1));

    SampleSource source =
        samples -> {
          int count = Math.min(samples.length, air.remaining());
          air.get(samples, 0, count);
          return count;
        };
    ByteArrayOutputStream received = new ByteArrayOutputStream();
    new Demodulator(constellation)
        .decode(
            source,
            OptionalLong.empty(),
            received,
            2,
            (from, to) -> System.out.println("lost from " + from));
    System.out.println("bytes recovered: " + Arrays.equals(received.toByteArray(), sent));
  }
}
