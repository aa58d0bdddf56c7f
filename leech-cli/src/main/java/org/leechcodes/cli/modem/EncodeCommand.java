package org.leechcodes.cli.modem;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.leechcodes.Memory;
import org.leechcodes.Note;
import org.leechcodes.cli.console.Console;
import org.leechcodes.cli.console.OutputName;
import org.leechcodes.cli.options.DesignOptions;
import org.leechcodes.cli.options.ThreadOptions;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.design.Design;
import org.leechcodes.io.internal.IoErrors;
import org.leechcodes.io.internal.Json;
import org.leechcodes.io.modem.Modulator;
import org.leechcodes.io.samples.Container;
import org.leechcodes.io.samples.Datatype;
import org.leechcodes.io.samples.SigmfMeta;
import org.leechcodes.radio.Mode;
import org.leechcodes.radio.Recorder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "encode",
    description =
        "Turns a file of bytes into samples: at symbol rate, or with --radio for the air.")
public final class EncodeCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "IN", description = "Any file, or - for standard input.")
  private String input = "-";

  @Option(
      names = {"-o", "--output"},
      converter = OutputName.class,
      required = true,
      paramLabel = "OUT",
      description = "A recording, or - for raw samples on standard output.")
  private String output = "-";

  @Option(names = "--format", paramLabel = "FORMAT", description = Recordings.CONTAINERS)
  private @Nullable Container container;

  @Option(
      names = "--datatype",
      paramLabel = "TYPE",
      description =
          Recordings.DATATYPES
              + " Default: by the extension, or rf32, or with --radio cf32, or in WAV ci16.")
  private @Nullable Datatype datatype;

  @Option(
      names = "--gain",
      paramLabel = "G",
      description =
          "Multiplies the samples. Default: 1 for floats at symbol rate; otherwise an RMS of at most 0.22 of full scale, and less if peaks need it.")
  private @Nullable Double gain;

  @Mixin private final DesignOptions designOptions = new DesignOptions(DesignOptions.Preset.STRONG);
  @Mixin private final RadioOptions radio = new RadioOptions();
  @Mixin private final SendingOptions sending = new SendingOptions();
  @Mixin private final ThreadOptions threads = new ThreadOptions();

  public EncodeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    OptionalDouble sps = radio.sps(designOptions);
    int version = sending.version(sps.isPresent());
    Recordings.Place place =
        Recordings.Place.of(
            output, container, datatype, sps.isPresent() ? Datatype.CF32 : Datatype.RF32);
    if (sps.isPresent() && place.container() != Container.RAW) {
      RadioOptions.requireComplex(place.datatype(), output);
    }
    place.requireDistinctFrom(input);
    place.requireDistinctFrom(designOptions.inputs());
    SigmfMeta meta = sending.meta(place.container());
    int threadCount = threads.threads();
    Path file = Path.of(input);
    boolean regular = !input.equals("-") && Files.isRegularFile(file);
    OptionalLong length = regular ? OptionalLong.of(Files.size(file)) : OptionalLong.empty();
    try (InputStream in = IoErrors.guard(console.open(input), Console.name(input))) {
      Design design =
          (version > 1 ? designOptions.mode() : Optional.<Mode>empty())
              .map(Mode::design)
              .orElseGet(() -> designOptions.design(console));
      Constellation constellation = DesignCache.build(design);
      Modulator modulator = sending.modulator(constellation, version);
      LongConsumer progress =
          sent ->
              console.tick(
                  () -> "encoding: " + Recordings.share(sent, length) + Memory.format(sent));
      meta = place.container().hasMetadata() ? meta.withDesign(design, constellation) : meta;
      Recorder.Frames frames =
          sink -> {
            if (regular) {
              modulator.encode(file, sink, threadCount, progress);
            } else {
              modulator.encode(in, length, sink, threadCount, progress);
            }
          };
      Recorder recorder = Recorder.atSymbolRate(constellation, place.datatype());
      if (sps.isPresent()) {
        recorder =
            Recorder.of(
                sending.waveform(design, constellation, sps.getAsDouble()), place.datatype());
        meta = meta.withRadio(version, sps.getAsDouble());
      }
      write(place, meta, recorder, frames, sps.isPresent());
    }
    return Console.DONE;
  }

  private void write(
      Recordings.Place place,
      SigmfMeta meta,
      Recorder recorder,
      Recorder.Frames frames,
      boolean forRadio) {
    double scale = Recordings.positive("--gain", gain, recorder.usualGain());
    // The recorder refuses harmful clipping, so only a user's own gain gets a warning.
    double tolerated = gain == null ? 1 : Recordings.HARMLESS_CLIPPING;
    place.write(console, meta, tolerated, sink -> recorder.record(frames, scale, sink));
    if (!forRadio && place.datatype().isInteger() && scale < 1) {
      console.note(
          new Note(
              "the lattice's points are closer together than the steps of "
                  + Json.word(place.datatype())
                  + ", so rounding adds noise; choose more bits or a higher --gain",
              ""));
    }
  }
}
