package org.leechcodes.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.sim.plot.Figure;
import org.leechcodes.sim.plot.Metric;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "plot",
    description = "Draws error rates from result files, AFF3CT traces and CSV files.")
final class PlotCommand implements Callable<Integer> {
  @Parameters(arity = "1..*", paramLabel = "RESULTS")
  private List<String> inputs = List.of();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "Ends in .svg, .png or .pdf, or in .csv for the data.")
  private String output = "";

  @Option(
      names = {"--metric", "--y"},
      paramLabel = "NAME",
      description = "fer (default), ser or ber.")
  private Metric metric = Metric.FER;

  @Option(
      names = "--x",
      paramLabel = "SCALE",
      description = "ebn0, esn0, snr, vnr or gap. Default: that of the first result file.")
  private @Nullable NoiseScale scale;

  @Option(names = "--title", paramLabel = "TEXT", description = "A title above the figure.")
  private String title = "";

  @Option(
      names = "--label",
      paramLabel = "TEXT",
      description = "A curve's name. Repeat it for each curve, in order.")
  private List<String> labels = new ArrayList<>();

  @Override
  public Integer call() {
    Terminal.requireDistinct(output, inputs.toArray(String[]::new));
    Figure.of(inputs.stream().map(Path::of).toList(), metric, scale)
        .withTitle(title)
        .withLabels(labels)
        .write(Path.of(output));
    return Leech.DONE;
  }
}
