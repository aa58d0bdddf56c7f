package org.leechcodes.cli.campaign;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.leechcodes.cli.console.Console;
import org.leechcodes.cli.console.OutputName;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.sim.plot.Figure;
import org.leechcodes.sim.plot.Metric;
import org.leechcodes.sim.plot.TableSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "plot",
    description =
        "Draws error rates from result files, and from the tables of CSV, Markdown, AFF3CT, Sionna and ldpc-toolbox.")
public final class PlotCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(arity = "1..*", paramLabel = "RESULTS")
  private List<String> inputs = List.of();

  @Option(
      names = {"-o", "--output"},
      converter = OutputName.class,
      required = true,
      paramLabel = "FILE",
      description = "Ends in .svg, .png or .pdf, or in .csv for the data, which - prints.")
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

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "The code page of tables that are not Unicode, such as GBK. Default: windows-1252.")
  private @Nullable Charset encoding;

  @Option(names = "--header", description = "Skip the first row of bare pairs.")
  private boolean header;

  public PlotCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Console.requireDistinct(output, inputs.toArray(String[]::new));
    List<Path> files =
        inputs.stream().map(name -> Path.of(name.equals("-") ? "/dev/stdin" : name)).toList();
    Figure figure =
        Figure.of(files, metric, scale, new TableSettings(encoding, header, console::note))
            .withTitle(title)
            .withLabels(labels);
    if (output.equals("-")) {
      console.print(figure.csv());
      return Console.DONE;
    }
    figure.write(Path.of(output));
    if (output.matches("(?is).*\\.(png|pdf)") && !figure.undrawable().isEmpty()) {
      console.warn(
          "no font here has "
              + figure.undrawable()
              + ", so "
              + output
              + " shows empty boxes; install one, or write .svg");
    }
    return Console.DONE;
  }
}
