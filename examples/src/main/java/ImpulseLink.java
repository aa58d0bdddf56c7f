import java.util.List;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.leechcodes.Parameters;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.design.Presets;
import org.leechcodes.link.ConstellationLink;
import org.leechcodes.sim.Campaign;
import org.leechcodes.sim.Counts;
import org.leechcodes.sim.Experiment;
import org.leechcodes.sim.LocalRunner;
import org.leechcodes.sim.Results;
import org.leechcodes.sim.StopRule;
import org.leechcodes.sim.Trial;

/**
 * A channel of your own, in one class: Gaussian noise that is now and then twice as large. With
 * this class in LEECH_CLASSPATH, {@code leech simulate --link ImpulseLink:share=0.05} has result
 * files, resuming, shards, replay and plots.
 */
public final class ImpulseLink extends ConstellationLink {
  private final double share;

  /** Takes "share": how many of the samples an impulse hits. */
  public ImpulseLink(Constellation constellation, Parameters parameters) {
    super(constellation);
    share = parameters.has("share") ? parameters.real("share") : 0.02;
  }

  @Override
  public Parameters parameters() {
    return Parameters.NONE.with("share", share);
  }

  @Override
  protected Channel newChannel(RandomStreams random) {
    ZigguratSampler.NormalizedGaussian gaussian = ZigguratSampler.NormalizedGaussian.of(random);
    return (samples, variance, receiver) -> {
      for (int i = 0; i < samples.length; i++) {
        samples[i] +=
            Math.sqrt(variance) * gaussian.sample() * (random.nextDouble() < share ? 2 : 1);
      }
      // The receiver knows the law of the noise, and not where the impulses fell.
      receiver.takeLikelihoods(
          samples,
          (i, x) -> {
            double exponent = -(samples[i] - x) * (samples[i] - x) / (2 * variance);
            return (1 - share) * StrictMath.exp(exponent)
                + share / 2 * StrictMath.exp(exponent / 4);
          });
    };
  }

  /** Measures one point, as the command would. */
  public static void main(String[] args) throws InterruptedException {
    var design = Presets.strong(1000);
    Constellation constellation = design.build();
    ImpulseLink link = new ImpulseLink(constellation, Parameters.NONE);
    Trial trial = Trial.of(NoiseScale.EBN0, 1);
    Results empty = Results.start(Experiment.of(design, constellation, link), trial);
    Campaign campaign = new Campaign(StopRule.of(0, 50), new LocalRunner(link, trial, 2, 50));
    Counts counts = campaign.run(empty, List.of(11.0), Campaign.SILENT).points().get(0).counts();
    System.out.println(counts.frames() + " frames recovered: " + (counts.frameErrors() == 0));
  }
}
