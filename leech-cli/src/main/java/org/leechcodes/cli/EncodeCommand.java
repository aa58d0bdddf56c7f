package org.leechcodes.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.leechcodes.Memory;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.design.Design;
import org.leechcodes.io.internal.IoErrors;
import org.leechcodes.io.modem.Modulator;
import org.leechcodes.io.samples.Container;
import org.leechcodes.io.samples.Datatype;
import org.leechcodes.io.samples.SigmfMeta;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "encode", description = "Turns a file of bytes into samples, at symbol rate.")
final class EncodeCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "IN", description = "Any file, or - for standard input.")
  private String input = "-";

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "A recording, or - for raw samples on standard output.")
  private String output = "-";

  @Option(names = "--format", paramLabel = "FORMAT", description = Recordings.CONTAINERS)
  private @Nullable Container container;

  @Option(
      names = "--datatype",
      paramLabel = "TYPE",
      description = Recordings.DATATYPES + " Default: by the extension, or rf32.")
  private @Nullable Datatype datatype;

  @Option(
      names = "--gain",
      paramLabel = "G",
      description = "Multiplies the samples. Default: 1, or an RMS of 2048 for integers.")
  private @Nullable Double gain;

  @Mixin private final DesignOptions designOptions = new DesignOptions(DesignOptions.Preset.STRONG);
  @Mixin private final ThreadOptions threads = new ThreadOptions();

  EncodeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Recordings.Place place = Recordings.Place.of(output, container, datatype, Datatype.RF32);
    place.requireDistinctFrom(input);
    place.requireDistinctFrom(designOptions.inputs());
    int threadCount = threads.threads();
    try (InputStream in = IoErrors.guard(terminal.open(input), Terminal.name(input))) {
      Path file = Path.of(input);
      OptionalLong length =
          !input.equals("-") && Files.isRegularFile(file)
              ? OptionalLong.of(Files.size(file))
              : OptionalLong.empty();
      Design design = designOptions.design(terminal);
      Constellation constellation = design.build();
      Modulator modulator = new Modulator(constellation);
      place.write(
          terminal,
          place.container() == Container.SIGMF
              ? SigmfMeta.empty().withDesign(design, constellation)
              : SigmfMeta.empty(),
          Recordings.positive("--gain", gain, place.usualGain(modulator.power())),
          sink ->
              modulator.encode(
                  in,
                  length,
                  sink,
                  threadCount,
                  sent ->
                      terminal.tick(
                          () ->
                              "encoding: "
                                  + Recordings.share(sent, length)
                                  + Memory.format(sent))));
    }
    return Leech.DONE;
  }
}
