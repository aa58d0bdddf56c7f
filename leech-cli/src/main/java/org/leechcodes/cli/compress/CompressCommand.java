package org.leechcodes.cli.compress;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.cli.console.Console;
import org.leechcodes.cli.console.OutputName;
import org.leechcodes.cli.options.LatticeOptions;
import org.leechcodes.cli.options.ThreadOptions;
import org.leechcodes.compress.Compressor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compress",
    description =
        "Compresses the floats of a .npy, .npz or safetensors file, to a size or to an SNR.",
    footer =
        "%nOther arrays and all metadata are kept exactly. The table gives each array's bits a value and its SNR, beside the most that those bits can give Gaussian values.")
public final class CompressCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "FILE", description = "The arrays, or - for standard input.")
  private String input = "-";

  @Option(
      names = {"-o", "--output"},
      required = true,
      converter = OutputName.class,
      paramLabel = "FILE",
      description = "The .lq file, or - for standard output.")
  private String output = "-";

  @Option(
      names = "--bits",
      paramLabel = "B",
      description = "The most bits a value, from 1 to 8, whole or not.")
  private @Nullable Double bits;

  @Option(
      names = "--snr",
      paramLabel = "DB",
      description = "In place of --bits: the least SNR of each array, from 5 to 48.")
  private @Nullable Double snr;

  @Option(
      names = "--lattice",
      paramLabel = "NAME",
      completionCandidates = LatticeOptions.Names.class,
      description =
          "${COMPLETION-CANDIDATES}. Default: trellis, with 1024 states; others go as in trellis:states=256.")
  private String lattice = "trellis";

  @Option(names = "--seed", paramLabel = "N", description = "That of the rotation. Default: 0.")
  private long seed;

  @Mixin private final ThreadOptions threads = new ThreadOptions();

  public CompressCommand(Console console) {
    this.console = console;
  }

  private Compressor compressor() {
    if (bits != null && snr == null) {
      return Compressor.toBits(bits);
    }
    if (snr != null && bits == null) {
      return Compressor.toSnr(snr);
    }
    throw new BadInputException("give either --bits or --snr");
  }

  @Override
  public Integer call() throws IOException {
    Compressor compressor =
        compressor().withLattice(lattice).withSeed(seed).withThreads(threads.threads());
    Console.requireDistinct(output, input);
    CompressionTable table = new CompressionTable(console, input);
    try (InputStream in = console.open(input)) {
      console.writeWhole(
          output, out -> table.total = compressor.compress(in, Console.name(input), out, table));
    } finally {
      console.progress("");
    }
    if (output.equals("-")) {
      table.text().lines().forEach(console::warn);
    } else {
      console.print(table.text());
    }
    return Console.DONE;
  }
}
