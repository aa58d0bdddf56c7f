import java.util.Arrays;
import java.util.SplittableRandom;
import org.leechcodes.code.LinearCode;
import org.leechcodes.decode.Decoder;
import org.leechcodes.decode.DecodingPlan;
import org.leechcodes.decode.Schedule;
import org.leechcodes.design.Presets;

/** Uses the decoder alone, on a channel that replaces a fifth of the symbols by random ones. */
public final class OwnChannel {
  private OwnChannel() {}

  /** Prints whether the codeword was recovered, and one posterior. */
  public static void main(String[] args) {
    LinearCode code = Presets.paper(1008).build().code();
    int p = code.parityChecks().field().order();
    SplittableRandom random = new SplittableRandom(1);
    int[] word = new int[code.parityChecks().columns()];
    code.encode(random.ints(code.dimension(), 0, p).toArray(), word);

    double[] likelihoods = new double[word.length * p];
    for (int i = 0; i < word.length; i++) {
      int received = random.nextDouble() < 0.2 ? random.nextInt(p) : word[i];
      Arrays.fill(likelihoods, i * p, (i + 1) * p, 0.2 / p);
      likelihoods[i * p + received] += 0.8;
    }

    Decoder decoder = new Decoder(DecodingPlan.of(code.parityChecks(), Schedule.SERIAL));
    decoder.decode(likelihoods, 100);
    System.out.println("codeword recovered: " + Arrays.equals(decoder.decisions(), word));
    System.out.println("posterior of the first symbol: " + decoder.posteriors()[word[0]]);
  }
}
