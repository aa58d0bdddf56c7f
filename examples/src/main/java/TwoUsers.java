import java.util.Arrays;
import java.util.stream.IntStream;
import org.leechcodes.channel.GaussianChannel;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.Decoded;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.design.Presets;

/** Two users send at once. Their sum is a lattice point too, so a relay can decode it directly. */
public final class TwoUsers {
  private TwoUsers() {}

  /** Prints whether the sum, modulo the shaping lattice, was decoded. */
  public static void main(String[] args) {
    Constellation constellation = Presets.paper(1008).build();
    RandomStreams random = RandomStreams.of(1);
    int[] alice = randomPoint(constellation, random);
    int[] bob = randomPoint(constellation, random);
    int[] sum = IntStream.range(0, alice.length).map(i -> alice[i] + bob[i]).toArray();

    double[] samples = Arrays.stream(sum).asDoubleStream().toArray();
    new GaussianChannel(1.1).addNoise(samples, random);
    // MMSE scaling assumes one user's power, so it is off.
    Decoded decoded =
        constellation.newReceiver(DecoderSettings.DEFAULT.withMmse(false)).decode(samples, 1.1);

    // A message names a coset of the shaping lattice.
    System.out.println(
        "sum recovered: " + Arrays.equals(decoded.message(), constellation.demap(sum)));
  }

  private static int[] randomPoint(Constellation constellation, RandomStreams random) {
    int[] message = new int[constellation.messageLength()];
    constellation.randomMessage(random, message);
    return constellation.encode(message);
  }
}
