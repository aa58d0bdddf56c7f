package org.leechcodes.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.NoiseScale;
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
        "Turns synchronised samples back into bytes. Lost bytes are named and written as zeros.")
final class DecodeCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "IN", description = "A recording, or - for standard input.")
  private String input = "-";

  @Option(
      names = {"-o", "--output"},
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

  @Mixin private final NoiseOptions.Single noise = new NoiseOptions.Single();
  @Mixin private final DesignOptions designOptions = new DesignOptions(DesignOptions.Preset.STRONG);
  @Mixin private final DecoderOptions decoder = new DecoderOptions();
  @Mixin private final ThreadOptions threads = new ThreadOptions();

  private long samplesRead;

  DecodeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (variance != null && noise.isGiven()) {
      throw new BadInputException("give the noise either as --noise-variance or in dB, not both");
    }
    Recordings.Place from = Recordings.Place.of(input, container, datatype, Datatype.RF32);
    Terminal.requireDistinct(output, from.files());
    Terminal.requireDistinct(output, designOptions.inputs());
    try (SampleReader in = from.open(terminal)) {
      Terminal.requireDistinct(output, in.name());
      Design design = Recordings.design(terminal, designOptions, in);
      Constellation constellation = in.meta().build(design);
      ChannelState given =
          new ChannelState(
              Recordings.positive("--gain", gain, Double.NaN),
              Recordings.positive(
                  "--noise-variance",
                  variance,
                  noise.isGiven() ? noise.variance(constellation) : Double.NaN));
      Demodulator demodulator = new Demodulator(constellation, decoder.settings(), given);
      Reception reception = receive(demodulator, in, constellation.length());
      return reception.recoveredFrames() == 0
          ? explain(reception, in, design)
          : report(reception, constellation);
    }
  }

  private Reception receive(Demodulator demodulator, SampleReader in, int n) {
    SampleSource counted =
        samples -> {
          int count = in.read(samples);
          samplesRead += count;
          return count;
        };
    Demodulator.Listener listener =
        new Demodulator.Listener() {
          @Override
          public void lost(long from, OptionalLong to) {
            terminal.warn(
                "lost bytes "
                    + from
                    + " to "
                    + (to.isPresent() ? Long.toString(to.getAsLong() - 1) : "the end"));
          }

          @Override
          public void progress(long frames, long recovered) {
            terminal.tick(
                () ->
                    "decoding: "
                        + Recordings.share(frames * n, in.expectedSamples())
                        + recovered
                        + " of "
                        + frames
                        + " frames");
          }
        };
    try (AtomicFile file = output.equals("-") ? null : new AtomicFile(Path.of(output))) {
      Reception reception =
          demodulator.decode(
              counted,
              in.expectedSamples(),
              file == null ? terminal.out() : file.stream(),
              threads.threads(),
              listener);
      if (file != null && reception.recoveredFrames() > 0) {
        if (!reception.isComplete()) {
          file.keepEarlier()
              .ifPresent(copy -> terminal.warn("the earlier " + output + " is kept as " + copy));
        }
        file.commit();
      }
      return reception;
    } catch (IOException failure) {
      throw IoErrors.cannot("write", output.equals("-") ? "standard output" : output, failure);
    }
  }

  private int report(Reception reception, Constellation constellation) {
    ChannelState channel = reception.channel();
    NoiseScale scale = constellation.isFinite() ? NoiseScale.EBN0 : NoiseScale.VNR;
    String estimate =
        Double.isNaN(channel.gain())
            ? ""
            : String.format(
                Locale.ROOT,
                "; %s %.2f dB, gain %.4g",
                scale.label(),
                scale.decibels(constellation, channel.noiseVariance()),
                channel.gain());
    if (reception.surplusFrames() > 0) {
      terminal.warn(
          reception.surplusFrames()
              + " more frames decoded but were left out: repeated, out of order or from another file");
    }
    terminal.warn(
        String.format(
            Locale.ROOT,
            "recovered %d of %d frames, %d bytes%s",
            reception.recoveredFrames(),
            reception.frames(),
            reception.bytes() - reception.lostBytes(),
            estimate));
    return reception.isComplete() && reception.surplusFrames() == 0 ? Leech.DONE : Leech.DATA_LOST;
  }

  /**
   * Without its design in it, a recording that gives nothing may be no recording of this design.
   */
  private int explain(Reception reception, SampleReader in, Design design) {
    int n = design.length();
    if (in.meta().design().isPresent()) {
      terminal.warn(
          in.name()
              + (reception.frames() == 0
                  ? " is cut short before its first frame ends"
                  : " is too noisy or damaged: recovered 0 of " + reception.frames() + " frames"));
      return Leech.DATA_LOST;
    }
    String tried = String.format(Locale.ROOT, "the design '%s' with n = %d", design.name(), n);
    if (reception.frames() == 0 || samplesRead % n > 1) {
      throw new BadInputException(
          "%s is no recording, or %s is the wrong design: its %d samples are not whole frames, and none decodes",
          in.name(), tried, samplesRead);
    }
    terminal.warn(
        "recovered 0 of "
            + reception.frames()
            + " frames: "
            + tried
            + " is the wrong design, or "
            + in.name()
            + " is too noisy or no recording");
    return Leech.DATA_LOST;
  }
}
