package org.leechcodes.cli.campaign;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.cli.console.Console;
import org.leechcodes.cli.options.CodeFileOptions;
import org.leechcodes.cli.options.DesignOptions;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.codec.Codec;
import org.leechcodes.sim.DesignSummary;
import org.leechcodes.sim.Experiment;
import org.leechcodes.sim.Point;
import org.leechcodes.sim.Replay;
import org.leechcodes.sim.Results;
import org.leechcodes.sim.results.ResultFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "replay",
    description = "Runs one frame of a result file alone, and shows it iteration by iteration.")
public final class ReplayCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "RESULTS")
  private Path file = Path.of("");

  @Option(
      names = "--db",
      paramLabel = "DB",
      description = "The point's level. Default: the highest at which the frame, or any, failed.")
  private @Nullable Double db;

  @Option(
      names = "--frame",
      paramLabel = "INDEX",
      description = "Default: the point's first failed frame.")
  private @Nullable Long frame;

  @Mixin private final CodeFileOptions codeFile = new CodeFileOptions();

  public ReplayCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Results results = ResultFormat.read(file);
    Point point = point(results);
    results.caveat(file.toString()).ifPresent(console::note);
    long index =
        frame != null ? frame : point.counts().failedFrames().stream().findFirst().orElse(-1L);
    if (index < 0) {
      throw new BadInputException(
          "%s: give a --frame of 0 or more for the point at %s dB", file, point.db());
    }

    List<String> command = point.command().isEmpty() ? results.origin().command() : point.command();
    Experiment experiment =
        Experiment.fromJson(
            results.design().json().toString(),
            file.toString(),
            matrix(results.design(), command).orElse(null));
    console.print(
        String.format(
            Locale.ROOT,
            "frame %d at %s dB\niteration  wrong symbols  broken checks\n",
            index,
            point.db()));
    Replay.run(
        experiment.link(),
        results.trial(),
        point.db(),
        index,
        step ->
            console.print(
                String.format(
                    Locale.ROOT,
                    "%9d %14d %14d\n",
                    step.iteration(),
                    step.symbolErrors(),
                    step.brokenChecks())));
    return Console.DONE;
  }

  /** The command that ran the point tells which matrix it took, and how, if the results do not. */
  private Optional<ParityCheckMatrix> matrix(DesignSummary design, List<String> command) {
    CodeFileOptions source = codeFile.or(CodeFileOptions.of(command));
    if (source.file() == null) {
      return DesignOptions.parse(new DesignOptions(), command).shortenedMatrix(console);
    }
    if (codeFile.file() == null && !Files.isRegularFile(Path.of(source.file()))) {
      return Optional.empty();
    }
    JsonNode k = design.json().at("/link/parameters/k");
    return source
        .fill(Codec.builder(), console)
        .p(design.prime())
        .k(k.isInt() ? Integer.valueOf(k.asInt()) : null)
        .givenMatrix();
  }

  private Point point(Results results) {
    if (db != null) {
      List<Double> levels = results.points().stream().map(Point::db).toList();
      return results
          .at(db)
          .orElseThrow(
              () ->
                  new BadInputException("%s has no point at that level; it has %s", file, levels));
    }
    return results.points().stream()
        .filter(
            point ->
                point.counts().failedFrames().stream()
                    .anyMatch(failed -> frame == null || failed.equals(frame)))
        .max(Comparator.comparingDouble(Point::db))
        .orElseThrow(
            () ->
                new BadInputException(
                    "%s records no such failed frame; give --db and --frame", file));
  }
}
