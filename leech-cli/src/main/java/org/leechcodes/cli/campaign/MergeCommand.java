package org.leechcodes.cli.campaign;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.leechcodes.cli.console.Console;
import org.leechcodes.cli.console.Format;
import org.leechcodes.cli.console.OutputName;
import org.leechcodes.sim.Results;
import org.leechcodes.sim.results.ResultFile;
import org.leechcodes.sim.results.Shards;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "merge", description = "Joins the result files of simulate --shard into one.")
public final class MergeCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(arity = "1..*", paramLabel = "RESULTS")
  private List<String> inputs = List.of();

  @Option(
      names = {"-o", "--output"},
      converter = OutputName.class,
      paramLabel = "FILE",
      description = "The merged result file.")
  private @Nullable String output;

  @Option(names = "--partial", description = "Accept missing and unfinished shards.")
  private boolean partial;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "How the merged curve is printed: table (default), csv or json.")
  private Format format = Format.TABLE;

  public MergeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Results merged = Shards.merge(inputs.stream().map(Path::of).toList(), partial);
    if (output != null && !output.equals("-")) {
      Console.requireDistinct(output, inputs.toArray(String[]::new));
      try (ResultFile file = ResultFile.lock(Path.of(output))) {
        file.supersede(merged);
      }
    }
    merged.caveat("the merged curve").ifPresent(console::note);
    ResultPrinter printer = new ResultPrinter(console, "-".equals(output) ? Format.JSON : format);
    printer.started(merged);
    merged.points().forEach(point -> printer.ended(merged, point));
    printer.finished(merged);
    return Console.DONE;
  }
}
