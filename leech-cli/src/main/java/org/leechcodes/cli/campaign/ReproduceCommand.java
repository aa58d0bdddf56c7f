package org.leechcodes.cli.campaign;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.leechcodes.Parameters;
import org.leechcodes.cli.console.Console;
import org.leechcodes.cli.console.Format;
import org.leechcodes.cli.options.ThreadOptions;
import org.leechcodes.io.internal.IoErrors;
import org.leechcodes.link.GaussianLink;
import org.leechcodes.sim.Curve;
import org.leechcodes.sim.Experiment;
import org.leechcodes.sim.PaperFigures;
import org.leechcodes.sim.plot.Figure;
import org.leechcodes.sim.plot.Metric;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "reproduce",
    description = "Makes the paper's three figures with their data. Run it again to resume.")
public final class ReproduceCommand implements Callable<Integer> {
  private final Console console;
  private final CampaignDriver driver;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The folder for the figures and the result files.")
  private Path folder = Path.of("");

  @Option(
      names = "--quick",
      description = "An eighth of the frames. A full run carries on from it.")
  private boolean quick;

  @Mixin private final ThreadOptions threads = new ThreadOptions();

  public ReproduceCommand(Console console, CampaignDriver driver) {
    this.console = console;
    this.driver = driver;
  }

  @Override
  public Integer call() throws InterruptedException {
    int threadCount = threads.threads();
    try {
      Files.createDirectories(folder);
    } catch (IOException failure) {
      throw IoErrors.cannot("make the folder", folder, failure);
    }
    for (PaperFigures.Leg leg : PaperFigures.legs(quick)) {
      Curve curve = leg.curve();
      driver.run(
          curve,
          folder.resolve(leg.file() + ".json"),
          threadCount,
          Format.TABLE,
          simulation ->
              simulation.run(
                  () -> Experiment.of(curve.design(), GaussianLink.NAME, Parameters.NONE),
                  curve.levels()));
      if (console.isCancelled()) {
        return Console.DONE;
      }
    }
    for (PaperFigures.Sheet sheet : PaperFigures.sheets()) {
      List<Path> files =
          sheet.curves().stream().map(name -> folder.resolve(name + ".json")).toList();
      Figure figure = Figure.of(files, Metric.SER, null).withTitle(sheet.title());
      Stream.of(".csv", ".svg", ".png", ".pdf")
          .forEach(type -> figure.write(folder.resolve(sheet.name() + type)));
    }
    console.print("The figures are in " + folder + "\n");
    return Console.DONE;
  }
}
