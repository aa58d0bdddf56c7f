package org.leechcodes.cli.campaign;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.Parameters;
import org.leechcodes.cli.console.Console;
import org.leechcodes.cli.console.Format;
import org.leechcodes.cli.console.OutputName;
import org.leechcodes.cli.options.DecoderOptions;
import org.leechcodes.cli.options.DesignOptions;
import org.leechcodes.cli.options.LinkOptions;
import org.leechcodes.cli.options.NoiseOptions;
import org.leechcodes.cli.options.SchemeOptions;
import org.leechcodes.cli.options.ThreadOptions;
import org.leechcodes.codec.Codec;
import org.leechcodes.codec.CodecBuilder;
import org.leechcodes.codec.choice.NamedParameters;
import org.leechcodes.design.Design;
import org.leechcodes.link.GaussianLink;
import org.leechcodes.sim.Curve;
import org.leechcodes.sim.Experiment;
import org.leechcodes.sim.Shard;
import org.leechcodes.sim.StopRule;
import org.leechcodes.sim.Trial;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "simulate",
    description =
        "Measures error rates: random messages are encoded, sent through noise, decoded and demapped.")
public final class SimulateCommand implements Callable<Integer> {

  private final Console console;
  private final CampaignDriver driver;

  @Mixin private final NoiseOptions noise = new NoiseOptions(true);
  @Mixin private final DesignOptions designOptions = new DesignOptions();
  @Mixin private final LinkOptions linkOptions = new LinkOptions();
  @Mixin private final SchemeOptions schemeOptions = new SchemeOptions();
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
            maxTime == null ? Double.POSITIVE_INFINITY : StopRule.seconds(maxTime),
            targetFer);
    Shard own = Shard.parse(shard);
    int threadCount = threads.threads();
    CodecBuilder builder = designOptions.builder(console);
    NamedParameters link = linkOptions.resolve(schemeOptions, builder);
    Design design;
    CampaignDriver.Work work;
    if (builder.isBinaryScheme()) {
      Codec codec = builder.build();
      link.parameters()
          .requireUsedBy("the link '" + codec.scheme().link().name() + "'", Parameters.NONE);
      design = codec.design();
      work = simulation -> simulation.run(codec, levels);
    } else {
      design = builder.design();
      if (link.name().equals(GaussianLink.NAME)) {
        noise.requireApplies(design.shaping());
      }
      work =
          simulation ->
              simulation.run(() -> Experiment.of(design, link.name(), link.parameters()), levels);
    }
    Trial trial = new Trial(decoder.settings(design, 0), noise.scale(), seed, own);
    boolean toStandardOutput = "-".equals(output);
    Path file = output == null || toStandardOutput ? null : Path.of(output);
    driver.run(
        new Curve(label, design, trial, levels, rule),
        file,
        threadCount,
        toStandardOutput ? Format.JSON : format,
        work);
    return Console.DONE;
  }

  private static long count(String option, String text) {
    try {
      return new BigDecimal(text).longValueExact();
    } catch (NumberFormatException | ArithmeticException notWhole) {
      throw new BadInputException("%s must be a whole number, not '%s'", option, text);
    }
  }
}
