package org.leechcodes.link;

import java.util.Arrays;
import org.leechcodes.BadInputException;
import org.leechcodes.Parameters;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.Decoded;
import org.leechcodes.decode.DecoderSettings;

/**
 * The Gaussian channel with a Gaussian interference that the sender knows and the receiver never
 * sees. Its limit is Shannon's, whatever the interference's power (Costa, 1983).
 *
 * @since 0.2
 */
public final class DirtyPaperLink extends LatticeLink {
  private static final int MAX_DB = 120;

  private final double interferenceDb;

  /**
   * Makes the link. The constellation gets a dither if it has none.
   *
   * @param interferenceDb the interference's power over the signal's
   * @throws BadInputException if there is no shaping lattice, or the interference is past ±120 dB
   */
  public DirtyPaperLink(Constellation constellation, double interferenceDb) {
    super(constellation.withDither());
    if (!(Math.abs(interferenceDb) <= MAX_DB)) {
      throw new BadInputException(
          "the interference must be from -%d to %1$d dB, not %s", MAX_DB, interferenceDb);
    }
    this.interferenceDb = interferenceDb + 0.0;
  }

  static DirtyPaperLink of(Constellation constellation, Parameters parameters) {
    if (!parameters.has("interference")) {
      throw new BadInputException("dirty paper needs the interference's power")
          .mendedBy("interference");
    }
    return new DirtyPaperLink(constellation, parameters.real("interference"));
  }

  @Override
  public String name() {
    return "dirty-paper";
  }

  @Override
  public Parameters parameters() {
    return Parameters.NONE.with("interference", interferenceDb);
  }

  @Override
  public Limit limit() {
    return Limit.SHANNON;
  }

  @Override
  public Lanes open(DecoderSettings settings, int lanes, RandomStreams random) {
    Noise noise = new Noise(random);
    double[] interference = new double[constellation.length()];
    double power = constellation.power() * StrictMath.pow(10, interferenceDb / 10);
    return new ReceiverLanes(settings, lanes) {
      @Override
      public void start(int lane, long frame, double noiseVariance) {
        messages.draw(random, sentBits[lane], message);
        Arrays.fill(interference, 0);
        noise.add(interference, power);
        transmitter.transmitAgainst(
            message,
            frame,
            interference,
            settings.mmse() ? noiseVariance : 0,
            sentPoints[lane],
            samples);
        for (int i = 0; i < samples.length; i++) {
          samples[i] += interference[i];
        }
        noise.add(samples, noiseVariance);
        receiver.start(lane, samples, noiseVariance, frame);
      }

      @Override
      int symbolErrors(int lane, Decoded decoded) {
        return cosetErrors(lane, decoded);
      }
    };
  }
}
