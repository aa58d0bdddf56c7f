package org.leechcodes.cli.modem;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.Note;
import org.leechcodes.channel.GaussianChannel;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.cli.console.Console;
import org.leechcodes.cli.console.OutputName;
import org.leechcodes.cli.options.DesignOptions;
import org.leechcodes.cli.options.NoiseOptions;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.io.internal.Json;
import org.leechcodes.io.modem.SignalLevel;
import org.leechcodes.io.samples.Container;
import org.leechcodes.io.samples.Datatype;
import org.leechcodes.io.samples.SampleReader;
import org.leechcodes.io.samples.SampleSink;
import org.leechcodes.io.samples.SampleSource;
import org.leechcodes.io.samples.SigmfMeta;
import org.leechcodes.radio.Impairments;
import org.leechcodes.radio.Mode;
import org.leechcodes.radio.RadioChannel;
import org.leechcodes.sim.Experiment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "channel",
    description = "Adds Gaussian noise to a recording, and with --radio the faults of real radios.")
public final class ChannelCommand implements Callable<Integer> {
  private static final int BUFFER = 1 << 17;
  private static final double NOTICEABLE_DB = 0.1;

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
    try (SampleReader in = from.open(console, radio.isGiven())) {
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
      Experiment.Built built = Recordings.design(console, designOptions, in);
      Constellation constellation = built.constellation();
      double variance = noise.variance(constellation);
      double[] buffer = new double[BUFFER];
      long silence = readPastSilence(in, buffer);
      // The noise is relative to the signal, at whatever scale it was stored.
      double scale = Math.pow(SignalLevel.gain(constellation, buffer, held, silence), 2);
      if (Double.isNaN(scale)) {
        throw new BadInputException("%s has no signal in it", in.name());
      }
      GaussianChannel channel = new GaussianChannel(scale * variance);
      Recordings.Producer noisy = sink -> addNoise(channel, silence, buffer, in, sink);
      double factor =
          outputGain(
              to, scale * (SignalLevel.nominalPower(constellation) + variance), scale * variance);
      to.write(
          console,
          to.container().hasMetadata()
              ? in.meta().withDesign(built.design(), constellation)
              : in.meta(),
          0,
          noisy.times(factor));
    }
    return Console.DONE;
  }

  private void passThroughAir(SampleReader in, Recordings.Place to, double sps) throws IOException {
    if (to.container() != Container.RAW) {
      RadioOptions.requireComplex(to.datatype(), output);
    }
    Impairments air = impairments.impairments();
    SigmfMeta meta = in.meta();
    SampleSource source = in;
    double esn0Db = noise.levels().get(0);
    // A radio's symbols are complex, so its Es/N0 is the SNR. Only the other scales need the
    // design.
    boolean scaled = noise.scale() != NoiseScale.ESN0 && noise.scale() != NoiseScale.SNR;
    if (scaled || to.container().hasMetadata()) {
      Experiment.Built built = Recordings.design(console, designOptions, in);
      int version = meta.radioVersion().orElse(1);
      boolean known = true;
      if (meta.design().isEmpty()) {
        // The air needs no design, so a bare recording of any at all comes here with no options.
        DesignProbe probe = new DesignProbe(in, built.design(), sps);
        source = probe;
        version = Math.max(version, probe.version());
        known = designOptions.isGiven() || probe.isKnown();
        built =
            probe
                .mode()
                .map(Mode::design)
                .map(own -> new Experiment.Built(own, DesignCache.build(own)))
                .orElse(built);
      }
      esn0Db =
          scaled
              ? NoiseScale.SNR.decibels(
                  built.constellation(), noise.variance(built.constellation()))
              : esn0Db;
      meta = meta.withRadio(version, sps);
      if (known) {
        meta =
            to.container().hasMetadata()
                ? meta.withDesign(built.design(), built.constellation())
                : meta;
      } else {
        console.note(
            new Note(
                in.name()
                    + " does not start with a packet of a mode or of the default design; give the design options of encode here"
                    + (scaled ? "" : ", or to decode"),
                ""));
      }
    }
    RadioChannel channel = new RadioChannel(source, sps, esn0Db, air, seed);
    Recordings.Producer capture = channel::drainTo;
    to.write(
        console,
        meta.withSamplesMoved(channel::arrival),
        Recordings.HARMLESS_CLIPPING,
        capture.times(outputGain(to, channel.power() / 2, channel.noiseVariance())));
  }

  /**
   * Takes the power of a real sample and that of its noise, and warns if rounding adds much to the
   * noise.
   */
  private double outputGain(Recordings.Place to, double power, double noiseVariance) {
    double factor = Recordings.positive("--gain", gain, to.usualGain(power));
    double extraDb = 10 * Math.log10(1 + 1 / (12 * factor * factor * noiseVariance));
    if (to.datatype().isInteger() && extraDb > NOTICEABLE_DB) {
      console.note(
          new Note(
              String.format(
                  Locale.ROOT,
                  "rounding to %s adds %.1f dB to the noise; choose a datatype with more bits",
                  Json.word(to.datatype()),
                  extraDb),
              ""));
    }
    return factor;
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
