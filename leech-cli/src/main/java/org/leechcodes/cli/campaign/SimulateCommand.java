package org.leechcodes.cli.campaign;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.Note;
import org.leechcodes.Parameters;
import org.leechcodes.cli.console.Console;
import org.leechcodes.cli.console.Format;
import org.leechcodes.cli.console.OutputName;
import org.leechcodes.cli.options.DecoderOptions;
import org.leechcodes.cli.options.DesignOptions;
import org.leechcodes.cli.options.LinkOptions;
import org.leechcodes.cli.options.NamedParameters;
import org.leechcodes.cli.options.NoiseOptions;
import org.leechcodes.cli.options.ThreadOptions;
import org.leechcodes.design.Design;
import org.leechcodes.link.GaussianLink;
import org.leechcodes.sim.Curve;
import org.leechcodes.sim.Shard;
import org.leechcodes.sim.StopRule;
import org.leechcodes.sim.Trial;
import org.leechcodes.sim.results.ResultFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "simulate",
    description =
        "Measures error rates: random messages are encoded, sent through noise, decoded and demapped.")
public final class SimulateCommand implements Callable<Integer> {
  private static final Pattern DURATION = Pattern.compile("([0-9]*\\.?[0-9]+)([smhd]?)");
  private static final Pattern SHARD = Pattern.compile("([0-9]{1,9})/([0-9]{1,9})");

  private static final String BIT_ORDER = "bit-order";

  private final Console console;
  private final CampaignDriver driver;

  @Mixin private final NoiseOptions noise = new NoiseOptions(true);
  @Mixin private final DesignOptions designOptions = new DesignOptions();
  @Mixin private final LinkOptions linkOptions = new LinkOptions();
  @Mixin private final DecoderOptions decoder = new DecoderOptions();
  @Mixin private final ThreadOptions threads = new ThreadOptions();

  @Option(
      names = "--min-errors",
      paramLabel = "N",
      description = "End a point at this many frame errors; 0 for no limit. Default: 100.")
  private String minErrors = "100";

  @Option(
      names = "--max-frames",
      paramLabel = "N",
      description = "End a point at this many frames, such as 5000 or 1e6.")
  private String maxFrames = Long.toString(Long.MAX_VALUE);

  @Option(
      names = "--max-time",
      paramLabel = "TIME",
      description = "Start no frame after this time on a point: 90, 90s, 15m, 2h or 1d.")
  private @Nullable String maxTime;

  @Option(
      names = "--target-fer",
      paramLabel = "RATE",
      description = "End the sweep after the first point below this FER.")
  private double targetFer;

  @Option(
      names = "--seed",
      paramLabel = "SEED",
      description = "Selects the messages and the noise. Default: 1.")
  private long seed = 1;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Run only the frames that are I modulo N, for merge.")
  private String shard = "0/1";

  @Option(names = "--format", paramLabel = "FORMAT", description = "table (default), csv or json.")
  private Format format = Format.TABLE;

  @Option(
      names = {"-o", "--output"},
      converter = OutputName.class,
      paramLabel = "RESULTS.json",
      description = "Save as the run goes, and resume or extend what is there.")
  private @Nullable String output;

  @Option(names = "--label", paramLabel = "TEXT", description = "The curve's name in plots.")
  private String label = "";

  public SimulateCommand(Console console, CampaignDriver driver) {
    this.console = console;
    this.driver = driver;
  }

  @Override
  public Integer call() throws InterruptedException {
    List<Double> levels = noise.levels();
    StopRule rule =
        new StopRule(
            count("--min-errors", minErrors),
            count("--max-frames", maxFrames),
            seconds(),
            targetFer);
    Shard own = shard();
    int threadCount = threads.threads();
    NamedParameters link = linkOptions.resolve();
    Parameters parameters = link.parameters();
    boolean toStandardOutput = "-".equals(output);
    Path file = output == null || toStandardOutput ? null : Path.of(output);
    Design design;
    if (linkOptions.isBaseline()) {
      DesignOptions.Baseline baseline = designOptions.baseline(console);
      design = baseline.design();
      parameters = baseline.parameters().with(parameters);
      if (baseline.isBaseGraph() && link.name().equals("bicm") && !parameters.has(BIT_ORDER)) {
        parameters = parameters.with(BIT_ORDER, baseGraphOrder(file));
      }
    } else {
      design = designOptions.design(console);
    }
    Trial trial = new Trial(decoder.settings(design), noise.scale(), seed, own);
    if (link.name().equals(GaussianLink.NAME)) {
      noise.requireApplies(design.shaping());
    }
    ResultPrinter printer = new ResultPrinter(console, toStandardOutput ? Format.JSON : format);
    driver.run(
        new Curve(label, design, trial, levels, rule),
        link.name(),
        parameters,
        file,
        threadCount,
        printer);
    return Console.DONE;
  }

  /** Returns the standard's order, unless the file is to be continued in the other. */
  private String baseGraphOrder(@Nullable Path file) {
    if (file != null && Files.isRegularFile(file) && file.toFile().length() > 0) {
      JsonNode stored = ResultFormat.read(file).design().json().path("link");
      if (stored.path("name").asText().equals("bicm")
          && stored.path("parameters").path("bits").asInt() > 1
          && !stored.path("parameters").has(BIT_ORDER)) {
        console.note(
            new Note(
                file
                    + " was counted in the bit order sign-last, which is not 5G's, so this run takes that too",
                ""));
        return "sign-last";
      }
    }
    return "sign-first";
  }

  private static long count(String option, String text) {
    try {
      return new BigDecimal(text).longValueExact();
    } catch (NumberFormatException | ArithmeticException notWhole) {
      throw new BadInputException("%s must be a whole number, not '%s'", option, text);
    }
  }

  private double seconds() {
    if (maxTime == null) {
      return Double.POSITIVE_INFINITY;
    }
    Matcher match = DURATION.matcher(maxTime);
    if (!match.matches()) {
      throw new BadInputException(
          "--max-time must be a time such as 90, 15m or 2h, not '%s'", maxTime);
    }
    return Double.parseDouble(match.group(1))
        * Map.of("m", 60, "h", 3600, "d", 86_400).getOrDefault(match.group(2), 1);
  }

  private Shard shard() {
    Matcher match = SHARD.matcher(shard);
    if (!match.matches()) {
      throw new BadInputException("--shard must be I/N, such as 0/4, not '%s'", shard);
    }
    return new Shard(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2)));
  }
}
