package org.leechcodes.cli.modem;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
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
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "decode",
    description =
        "Finds frames in samples at symbol rate, and turns them back into bytes. Lost bytes are named and written as zeros.")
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
      description = "For raw input: " + Recordings.DATATYPES)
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
    try (SampleReader in = from.open(console)) {
      Console.requireDistinct(output, in.name());
      Design design = Recordings.design(console, designOptions, in);
      Constellation constellation = in.meta().check(design, DesignCache.build(design));
      ChannelState given =
          new ChannelState(
              Recordings.positive("--gain", gain, Double.NaN),
              Recordings.positive(
                  "--noise-variance",
                  variance,
                  noise.isGiven() ? noise.variance(constellation) : Double.NaN));
      long skipped = skip(in);
      Demodulator demodulator =
          new Demodulator(constellation, decoder.settings(design), given)
              .withLikelyStarts(
                  in.meta().captureStarts().stream()
                      .map(start -> start - skipped)
                      .filter(start -> start >= 0)
                      .toList());
      DecodeReport report = new DecodeReport(console, in, constellation, skipped);
      Reception reception = receive(demodulator, in, report);
      return reception.recoveredFrames() == 0
          ? report.explain(reception, design, samplesRead, givenOptions())
          : report.conclude(reception);
    }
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
  private long skip(SampleReader in) {
    long reals = in.datatype().isComplex() ? 2 * skip : skip;
    for (long left = reals; left > 0; ) {
      double[] block = new double[(int) Math.min(left, 1 << 16)];
      if (in.read(block) < block.length) {
        throw new BadInputException("--skip %d is past the end of %s", skip, in.name());
      }
      left -= block.length;
    }
    return reals;
  }

  private Reception receive(Demodulator demodulator, SampleReader in, DecodeReport listener) {
    SampleSource counted =
        samples -> {
          int count = in.read(samples);
          samplesRead += count;
          return count;
        };
    try (AtomicFile file = output.equals("-") ? null : new AtomicFile(Path.of(output))) {
      Reception reception =
          demodulator.decode(
              counted,
              in.expectedSamples(),
              file == null ? console.out() : file.stream(),
              threads.threads(),
              listener);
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
