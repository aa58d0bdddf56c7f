import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.leechcodes.channel.GaussianChannel;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.constellation.BitMapping;
import org.leechcodes.constellation.Combination;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.design.Presets;

/**
 * Two users swap bytes through a relay in two frames, where taking turns needs four. They send at
 * once, the relay decodes only the sum, and each takes its own message away from that.
 */
public final class TwoWayRelay {
  private final Constellation code = Presets.strong(1000).build().withDither();
  private final BitMapping mapping = new BitMapping(code);
  private final double noiseVariance = NoiseScale.SNR.noiseVariance(code, 18.5);
  private final RandomStreams random = RandomStreams.of(1);

  private TwoWayRelay() {}

  /** Prints what each user gets. */
  public static void main(String[] args) {
    new TwoWayRelay().swap("Hello from the east", "Hello from the west");
  }

  private void swap(String eastText, String westText) {
    int[] east = message(eastText);
    int[] west = message(westText);

    // The frame numbers 0 and 1 give each user a dither of its own.
    double[] heard = samples(east, 0);
    double[] other = samples(west, 1);
    Arrays.setAll(heard, i -> heard[i] + other[i]);
    Combination plus = new Combination(List.of(1.0, 1.0), List.of(1, 1));
    int[] sum = code.newReceiver().decode(noisy(heard), noiseVariance, plus, 0, 1).message();

    double[] broadcast = samples(sum, 2);
    String atEast = receive(broadcast, east);
    String atWest = receive(broadcast, west);
    System.out.println("east got: " + atEast + "\nwest got: " + atWest);
    System.out.println("recovered: " + (atEast.equals(westText) && atWest.equals(eastText)));
  }

  private String receive(double[] broadcast, int[] own) {
    int[] sum = code.newReceiver().decode(noisy(broadcast), noiseVariance, 2).message();
    byte[] bytes = new byte[mapping.bytes()];
    mapping.newConverter().toBits(code.combine(new int[] {1, -1}, sum, own), bytes);
    return new String(bytes, StandardCharsets.UTF_8).replace("\0", "");
  }

  private int[] message(String text) {
    int[] message = new int[code.messageLength()];
    byte[] bytes = Arrays.copyOf(text.getBytes(StandardCharsets.UTF_8), mapping.bytes());
    mapping.newConverter().toMessage(bytes, message);
    return message;
  }

  private double[] samples(int[] message, long frame) {
    double[] samples = new double[code.length()];
    code.newTransmitter().transmit(message, frame, new int[code.length()], samples);
    return samples;
  }

  private double[] noisy(double[] samples) {
    double[] copy = samples.clone();
    new GaussianChannel(noiseVariance).addNoise(copy, random);
    return copy;
  }
}
