package org.leechcodes.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.channel.GaussianChannel;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.design.Design;
import org.leechcodes.io.modem.Modulator;
import org.leechcodes.io.modem.SignalLevel;
import org.leechcodes.io.samples.Container;
import org.leechcodes.io.samples.Datatype;
import org.leechcodes.io.samples.SampleReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "channel", description = "Adds Gaussian noise to a recording.")
final class ChannelCommand implements Callable<Integer> {
  private static final int BLOCK = 1 << 17;

  /** A recording whose power is this close to the design's, as a share, has not been scaled. */
  private static final double UNSCALED = 0.15;

  private final Terminal terminal;

  @Parameters(paramLabel = "IN", description = "A clean recording, or - for standard input.")
  private String input = "-";

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "A recording, or - for raw samples on standard output.")
  private String output = "-";

  @Mixin private final NoiseOptions.Single noise = new NoiseOptions.Single();

  @Option(
      names = "--gain",
      paramLabel = "G",
      description = "Multiplies the noisy samples. Default: 1, or an RMS of 2048 for integers.")
  private @Nullable Double gain;

  @Option(names = "--seed", paramLabel = "SEED", description = "Selects the noise. Default: 1.")
  private long seed = 1;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "The output's: " + Recordings.CONTAINERS)
  private @Nullable Container container;

  @Option(
      names = "--datatype",
      paramLabel = "TYPE",
      description =
          "The output's: " + Recordings.DATATYPES + " Default: by the extension, or the input's.")
  private @Nullable Datatype datatype;

  @Option(names = "--input-format", paramLabel = "FORMAT", description = Recordings.CONTAINERS)
  private @Nullable Container inputContainer;

  @Option(
      names = "--input-datatype",
      paramLabel = "TYPE",
      description = "For raw input: " + Recordings.DATATYPES)
  private @Nullable Datatype inputDatatype;

  @Mixin private final DesignOptions designOptions = new DesignOptions(DesignOptions.Preset.STRONG);

  ChannelCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    noise.require();
    Recordings.Place from =
        Recordings.Place.of(input, inputContainer, inputDatatype, Datatype.RF32);
    try (SampleReader in = from.open(terminal)) {
      Recordings.Place to = Recordings.Place.of(output, container, datatype, in.datatype());
      to.requireDistinctFrom(from.files());
      to.requireDistinctFrom(in.name());
      to.requireDistinctFrom(designOptions.inputs());
      Design design = Recordings.design(terminal, designOptions, in);
      Constellation constellation = in.meta().build(design);
      double variance = noise.variance(constellation);
      double power = new Modulator(constellation).power();
      double[] block = new double[BLOCK];
      int first = in.read(block);
      // The noise is relative to the signal, at whatever scale it was stored.
      double level = SignalLevel.power(block, first) / power;
      if (Double.isNaN(level)) {
        throw new BadInputException("%s has no signal in it", in.name());
      }
      double scale = Math.abs(level - 1) < UNSCALED ? 1 : level;
      GaussianChannel channel = new GaussianChannel(scale * variance);
      RandomStreams random = RandomStreams.of(seed);
      to.write(
          terminal,
          to.container() == Container.SIGMF
              ? in.meta().withDesign(design, constellation)
              : in.meta(),
          Recordings.positive("--gain", gain, to.usualGain(scale * (power + variance))),
          sink -> {
            long done = 0;
            for (int count = first; count > 0; count = in.read(block)) {
              channel.addNoise(block, random);
              sink.write(block, count);
              done += count;
              long shown = done;
              terminal.tick(
                  () ->
                      "adding noise: "
                          + Recordings.share(shown, in.expectedSamples())
                          + shown
                          + " samples");
            }
          });
    }
    return Leech.DONE;
  }
}
