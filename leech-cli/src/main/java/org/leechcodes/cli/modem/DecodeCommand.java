package org.leechcodes.cli.modem;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.cli.console.Console;
import org.leechcodes.cli.console.OutputName;
import org.leechcodes.cli.options.DecoderOptions;
import org.leechcodes.cli.options.DesignOptions;
import org.leechcodes.cli.options.NoiseOptions;
import org.leechcodes.cli.options.ThreadOptions;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.design.Design;
import org.leechcodes.io.internal.AtomicFile;
import org.leechcodes.io.internal.IoErrors;
import org.leechcodes.io.modem.ChannelState;
import org.leechcodes.io.modem.Demodulator;
import org.leechcodes.io.modem.Reception;
import org.leechcodes.io.samples.Container;
import org.leechcodes.io.samples.Datatype;
import org.leechcodes.io.samples.SampleReader;
import org.leechcodes.io.samples.SampleSource;
import org.leechcodes.radio.RadioReceiver;
import org.leechcodes.radio.Waveform;
import org.leechcodes.sim.Experiment;
import org.leechcodes.sim.plot.Panel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "decode",
    description =
        "Finds frames in samples at symbol rate, or with --radio in a capture, and turns them back into bytes. Lost bytes are named and written as zeros.")
@SuppressWarnings("deprecation")
public final class DecodeCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "IN", description = "A recording, or - for standard input.")
  private String input = "-";

  @Option(
      names = {"-o", "--output"},
      converter = OutputName.class,
      required = true,
      paramLabel = "OUT",
      description = "A file, or - for standard output.")
  private String output = "-";

  @Option(
      names = {"--format", "--input-format"},
      paramLabel = "FORMAT",
      description = Recordings.CONTAINERS)
  private @Nullable Container container;

  @Option(
      names = {"--datatype", "--input-datatype"},
      paramLabel = "TYPE",
      description =
          "For raw input: "
              + Recordings.DATATYPES
              + " Default: by the extension, or with --radio by the samples.")
  private @Nullable Datatype datatype;

  @Option(
      names = "--gain",
      paramLabel = "G",
      description = "The factor on the samples. Default: estimated.")
  private @Nullable Double gain;

  @Option(
      names = "--noise-variance",
      paramLabel = "V",
      description =
          "The noise variance before that factor, in place of a level in dB. Default: estimated.")
  private @Nullable Double variance;

  @Option(
      names = "--skip",
      paramLabel = "SAMPLES",
      description = "Leave out this many samples at the start. A complex one counts once.")
  private long skip;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description =
          "With --radio: draw the spectrum, the symbols, the SNR and the phase, as SVG, PNG or PDF.")
  private @Nullable String plot;

  @Mixin private final RadioOptions radio = new RadioOptions();
  @Mixin private final NoiseOptions noise = new NoiseOptions(false);
  @Mixin private final DesignOptions designOptions = new DesignOptions(DesignOptions.Preset.STRONG);
  @Mixin private final DecoderOptions decoder = new DecoderOptions();
  @Mixin private final ThreadOptions threads = new ThreadOptions();

  private long samplesRead;

  public DecodeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if (variance != null && noise.isGiven()) {
      throw new BadInputException("give the noise either as --noise-variance or in dB, not both");
    }
    if (skip < 0 || skip > Long.MAX_VALUE / 2) {
      throw new BadInputException("--skip must be a number of samples from 0 up, not %d", skip);
    }
    Recordings.Place from = Recordings.Place.of(input, container, datatype, Datatype.RF32);
    Console.requireDistinct(output, from.files());
    Console.requireDistinct(output, designOptions.inputs());
    try (SampleReader in = from.openLive(console, radio.isGiven())) {
      Console.requireDistinct(output, in.name());
      OptionalDouble sps = radio.sps(in, from, designOptions);
      if (sps.isPresent()) {
        return decodeCapture(in, sps.getAsDouble());
      }
      if (plot != null) {
        throw new BadInputException("--plot needs --radio");
      }
      Experiment.Built built = Recordings.design(console, designOptions, in);
      Design design = built.design();
      Constellation constellation = built.constellation();
      ChannelState given =
          new ChannelState(
              Recordings.positive("--gain", gain, Double.NaN),
              Recordings.positive(
                  "--noise-variance",
                  variance,
                  noise.isGiven() ? noise.variance(constellation) : Double.NaN));
      long skipped = skip(in, in.datatype().isComplex());
      Demodulator demodulator =
          new Demodulator(constellation, decoder.settings(design, Demodulator.OUTLIERS), given)
              .withLikelyStarts(
                  in.meta().captureStarts().stream()
                      .map(start -> start - skipped)
                      .filter(start -> start >= 0)
                      .toList());
      FrameReport report = new FrameReport(console, in, constellation, skipped);
      Reception reception =
          receive(
              out ->
                  demodulator.decode(
                      counted(in), in.expectedSamples(), out, threads.threads(), report));
      return reception.recoveredFrames() == 0
          ? report.explain(reception, design, samplesRead, givenOptions())
          : report.conclude(reception);
    }
  }

  /** The receiver builds a design only when it hears it, and a refusal should not wait for that. */
  private RadioReceiver receiver(
      Design own, Optional<Constellation> built, double sps, boolean live) {
    built.ifPresent(constellation -> Waveform.of(constellation, sps));
    decoder.settings(own, Demodulator.OUTLIERS);
    return RadioReceiver.of(
            sps,
            own,
            design ->
                built.filter(any -> design.equals(own)).orElseGet(() -> DesignCache.build(design)),
            design ->
                decoder.settings(
                    design,
                    Demodulator.OUTLIERS,
                    usual -> live ? RadioReceiver.hurried(design, usual) : usual))
        .stoppingWhenWhole();
  }

  private int decodeCapture(SampleReader in, double sps) {
    if (!givenOptions().isEmpty()) {
      throw new BadInputException(
          "%s does not apply with --radio, which tracks the gain and the noise",
          givenOptions().get(0));
    }
    Consumer<List<Panel>> page = panels -> {};
    if (plot != null) {
      page = Panel.pageWriter(Path.of(plot));
      Console.requireDistinct(plot, in.name());
      if (Path.of(plot)
          .toAbsolutePath()
          .normalize()
          .equals(Path.of(output).toAbsolutePath().normalize())) {
        throw new BadInputException("--plot and the output are both %s; choose another name", plot);
      }
    }
    boolean live = Recordings.Place.isStream(input);
    Optional<Experiment.Built> named =
        designOptions.isGiven() || in.meta().design().isPresent()
            ? Optional.of(Recordings.design(console, designOptions, in))
            : Optional.empty();
    Design own = named.map(Experiment.Built::design).orElseGet(() -> designOptions.design(console));
    RadioReceiver receiver = receiver(own, named.map(Experiment.Built::constellation), sps, live);
    int threadCount = threads.threads();
    skip(in, true);
    RadioReport report = new RadioReport(console, in, skip, live);
    Reception reception =
        receive(
            out ->
                receiver.decode(
                    report.source(),
                    in.expectedSamples(),
                    out,
                    threadCount,
                    report,
                    report.survey));
    int status = report.conclude(reception, own, sps);
    if (plot != null) {
      page.accept(report.panels());
    }
    return status;
  }

  private List<String> givenOptions() {
    return Stream.of(
            gain == null ? "" : "--gain",
            variance == null ? "" : "--noise-variance",
            noise.isGiven() ? NoiseOptions.name(noise.scale()) : "")
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** Returns the real samples that were left out. */
  private long skip(SampleReader in, boolean complex) {
    long reals = complex ? 2 * skip : skip;
    for (long left = reals; left > 0; ) {
      double[] buffer = new double[(int) Math.min(left, 1 << 16)];
      if (in.read(buffer) < buffer.length) {
        throw new BadInputException("--skip %d is past the end of %s", skip, in.name());
      }
      left -= buffer.length;
    }
    return reals;
  }

  private SampleSource counted(SampleReader in) {
    return samples -> {
      int count = in.read(samples);
      samplesRead += count;
      return count;
    };
  }

  private interface Decoding {
    Reception into(OutputStream out) throws IOException;
  }

  private Reception receive(Decoding decoding) {
    try (AtomicFile file = output.equals("-") ? null : new AtomicFile(Path.of(output))) {
      Reception reception = decoding.into(file == null ? console.out() : file.stream());
      if (file != null && reception.recoveredFrames() > 0) {
        if (!reception.isComplete()) {
          file.keepEarlier()
              .ifPresent(copy -> console.warn("the earlier " + output + " is kept as " + copy));
        }
        file.commit();
      }
      return reception;
    } catch (IOException failure) {
      throw IoErrors.cannot("write", output.equals("-") ? "standard output" : output, failure);
    }
  }
}
