package org.leechcodes.cli.modem;

import java.io.IOException;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.channel.GaussianChannel;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.cli.console.Console;
import org.leechcodes.cli.console.OutputName;
import org.leechcodes.cli.options.DesignOptions;
import org.leechcodes.cli.options.NoiseOptions;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.design.Design;
import org.leechcodes.io.modem.SignalLevel;
import org.leechcodes.io.samples.Container;
import org.leechcodes.io.samples.Datatype;
import org.leechcodes.io.samples.SampleReader;
import org.leechcodes.io.samples.SampleSink;
import org.leechcodes.radio.Impairments;
import org.leechcodes.radio.RadioChannel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "channel",
    description = "Adds Gaussian noise to a recording, and with --radio the faults of real radios.")
public final class ChannelCommand implements Callable<Integer> {
  private static final int BUFFER = 1 << 17;

  private final Console console;

  @Parameters(paramLabel = "IN", description = "A clean recording, or - for standard input.")
  private String input = "-";

  @Option(
      names = {"-o", "--output"},
      converter = OutputName.class,
      required = true,
      paramLabel = "OUT",
      description = "A recording, or - for raw samples on standard output.")
  private String output = "-";

  @Mixin private final NoiseOptions noise = new NoiseOptions(false);

  @Option(
      names = "--gain",
      paramLabel = "G",
      description = "Multiplies the noisy samples. " + Recordings.GAIN)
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

  @Mixin private final RadioOptions radio = new RadioOptions();
  @Mixin private final ImpairmentOptions impairments = new ImpairmentOptions();

  /** The samples in the first buffer. */
  private int held;

  public ChannelCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    noise.levels();
    Recordings.Place from =
        Recordings.Place.of(input, inputContainer, inputDatatype, Datatype.RF32);
    try (SampleReader in = from.open(console)) {
      Recordings.Place to = Recordings.Place.of(output, container, datatype, in.datatype());
      to.requireDistinctFrom(from.files());
      to.requireDistinctFrom(in.name());
      to.requireDistinctFrom(designOptions.inputs());
      OptionalDouble sps = radio.sps(in, from, designOptions);
      if (sps.isPresent()) {
        passThroughAir(in, to, sps.getAsDouble());
        return Console.DONE;
      }
      impairments.requireNone();
      Design design = Recordings.design(console, designOptions, in);
      Constellation constellation = in.meta().check(design, DesignCache.build(design));
      double variance = noise.variance(constellation);
      double[] buffer = new double[BUFFER];
      long silence = readPastSilence(in, buffer);
      // The noise is relative to the signal, at whatever scale it was stored.
      double scale = Math.pow(SignalLevel.gain(constellation, buffer, held, silence), 2);
      if (Double.isNaN(scale)) {
        throw new BadInputException("%s has no signal in it", in.name());
      }
      GaussianChannel channel = new GaussianChannel(scale * variance);
      to.write(
          console,
          to.container().hasMetadata() ? in.meta().withDesign(design, constellation) : in.meta(),
          Recordings.positive(
              "--gain",
              gain,
              to.usualGain(scale * (SignalLevel.nominalPower(constellation) + variance))),
          0,
          sink -> addNoise(channel, silence, buffer, in, sink));
    }
    return Console.DONE;
  }

  private void passThroughAir(SampleReader in, Recordings.Place to, double sps) throws IOException {
    if (to.container() != Container.RAW) {
      RadioOptions.requireComplex(to.datatype(), output);
    }
    Impairments air = impairments.impairments();
    RadioChannel channel = new RadioChannel(in, sps, complexEsn0Db(in), air, seed);
    to.write(
        console,
        in.meta(),
        Recordings.positive("--gain", gain, to.usualGain(channel.power() / 2)),
        Recordings.HARMLESS_CLIPPING,
        channel::drainTo);
  }

  /**
   * A radio's symbols are complex, so its Es/N0 is the SNR. Only the other scales need the design.
   */
  private double complexEsn0Db(SampleReader in) {
    if (noise.scale() == NoiseScale.ESN0 || noise.scale() == NoiseScale.SNR) {
      return noise.levels().get(0);
    }
    Design design = Recordings.design(console, designOptions, in);
    Constellation constellation = in.meta().check(design, DesignCache.build(design));
    return NoiseScale.SNR.decibels(constellation, noise.variance(constellation));
  }

  /**
   * Fills the buffer from the first sample that is not zero, and returns how many came before it.
   */
  private long readPastSilence(SampleReader in, double[] buffer) {
    long silence = 0;
    int zeros;
    do {
      held = in.read(buffer);
      zeros = (int) Arrays.stream(buffer, 0, held).takeWhile(sample -> sample == 0).count();
      silence += zeros;
    } while (zeros == buffer.length);
    double[] rest = new double[zeros];
    System.arraycopy(buffer, zeros, buffer, 0, held - zeros);

    int more = in.read(rest);
    System.arraycopy(rest, 0, buffer, held - zeros, more);
    held += more - zeros;
    return silence;
  }

  private void addNoise(
      GaussianChannel channel, long silence, double[] buffer, SampleReader in, SampleSink sink)
      throws IOException {
    RandomStreams random = RandomStreams.of(seed);
    for (long left = silence; left > 0; left -= BUFFER) {
      double[] idle = new double[(int) Math.min(left, BUFFER)];
      channel.addNoise(idle, random);
      sink.write(idle, idle.length);
    }
    long done = silence;
    for (int count = held; count > 0; count = in.read(buffer)) {
      channel.addNoise(buffer, random);
      sink.write(buffer, count);
      done += count;
      long shown = done;
      console.tick(
          () ->
              "adding noise: "
                  + Recordings.share(shown, in.expectedSamples())
                  + shown
                  + " samples");
    }
  }
}
