package org.leechcodes.cli;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.leechcodes.BadInputException;
import org.leechcodes.Kernel;
import org.leechcodes.Memory;
import org.leechcodes.cli.campaign.CampaignDriver;
import org.leechcodes.cli.campaign.LinkRunners;
import org.leechcodes.cli.campaign.MergeCommand;
import org.leechcodes.cli.campaign.PlotCommand;
import org.leechcodes.cli.campaign.ReplayCommand;
import org.leechcodes.cli.campaign.ReproduceCommand;
import org.leechcodes.cli.campaign.SimulateCommand;
import org.leechcodes.cli.compress.CompressCommand;
import org.leechcodes.cli.compress.ExpandCommand;
import org.leechcodes.cli.console.Advice;
import org.leechcodes.cli.design.CodeCommand;
import org.leechcodes.cli.design.DemapCommand;
import org.leechcodes.cli.design.InfoCommand;
import org.leechcodes.cli.design.LatticeCommand;
import org.leechcodes.cli.design.MapCommand;
import org.leechcodes.cli.design.QuantizeCommand;
import org.leechcodes.cli.design.ThresholdCommand;
import org.leechcodes.cli.modem.ChannelCommand;
import org.leechcodes.cli.modem.DatatypeName;
import org.leechcodes.cli.modem.DecodeCommand;
import org.leechcodes.cli.modem.EncodeCommand;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.design.Design;
import org.leechcodes.io.internal.IoErrors;
import org.leechcodes.io.samples.Datatype;
import org.leechcodes.link.GaussianLink;
import org.leechcodes.sim.Experiment;
import org.leechcodes.sim.FrameRunner;
import org.leechcodes.sim.LocalRunner;
import org.leechcodes.sim.Trial;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The top command. It turns every failure into one line and an exit status. */
@Command(
    name = "leech",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Leech.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    description = "Lattice codes on the Gaussian channel.",
    footer =
        "%nLEECH_JAVA_OPTS holds options for the JVM, such as -Xmx16g, and JAVA_HOME picks it. LEECH_CLASSPATH lists folders and jars with links of your own. LEECH_CACHE is the folder in which encode, channel and decode keep built designs; empty for none.%nExit status: 0 done, 1 data could not be recovered, 2 bad usage or input.")
public final class Leech {
  private static final int BAD_INPUT = 2;
  private static final int BUG = 70;
  private static final int BROKEN_PIPE = 141;

  private final Terminal terminal;
  private final List<Object> commands;
  private final List<String> commandLine = new ArrayList<>();

  /**
   * Makes the runner for a simulation on the Gaussian channel. {@link LinkRunners} serves any link.
   */
  @FunctionalInterface
  public interface Runners {
    /** Returns a runner for this design, which builds this constellation. */
    FrameRunner open(
        Design design, Constellation constellation, Trial trial, int threads, long maxFrames);
  }

  /** Makes the command, with simulations on local threads. */
  public Leech(Terminal terminal) {
    this(
        terminal,
        (experiment, trial, threads, maxFrames) ->
            new LocalRunner(experiment.link(), trial, threads, maxFrames));
  }

  /** Makes the command, with simulations on runners that know only the Gaussian channel. */
  public Leech(Terminal terminal, Runners runners) {
    this(
        terminal,
        (experiment, trial, threads, maxFrames) -> {
          Experiment.Built built =
              experiment
                  .built()
                  .filter(any -> experiment.link() instanceof GaussianLink)
                  .orElseThrow(() -> new BadInputException("these runners have only --link awgn"));
          return runners.open(built.design(), built.constellation(), trial, threads, maxFrames);
        });
  }

  /** Makes the command, with simulations on other runners. */
  public Leech(Terminal terminal, LinkRunners runners) {
    this.terminal = terminal;
    CampaignDriver driver = new CampaignDriver(terminal, runners, commandLine);
    commands =
        List.of(
            new InfoCommand(terminal),
            new SimulateCommand(terminal, driver),
            new MapCommand(terminal),
            new DemapCommand(terminal),
            new QuantizeCommand(terminal),
            new LatticeCommand(terminal),
            new CodeCommand(terminal),
            new ThresholdCommand(terminal),
            new PlotCommand(terminal),
            new MergeCommand(terminal),
            new ReplayCommand(terminal),
            new ReproduceCommand(terminal, driver),
            new EncodeCommand(terminal),
            new ChannelCommand(terminal),
            new DecodeCommand(terminal),
            new CompressCommand(terminal),
            new ExpandCommand(terminal));
  }

  /** Reading a command's annotations takes a while, so one that is named is the only one read. */
  CommandLine parser(String... args) {
    List<Object> named =
        commands.stream()
            .filter(
                command ->
                    args.length > 0
                        && command.getClass().getAnnotation(Command.class).name().equals(args[0]))
            .toList();
    CommandLine parser = new CommandLine(this);
    (named.isEmpty() ? commands : named).forEach(parser::addSubcommand);
    parser
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(Datatype.class, new DatatypeName())
        .setExpandAtFiles(false)
        .setUsageHelpLongOptionsMaxWidth(26);
    parser.setParameterExceptionHandler((failure, given) -> badUsage(failure));
    parser.setExecutionExceptionHandler((failure, command, parsed) -> fail(failure));
    return parser;
  }

  /** Runs a command line, and returns the exit status. */
  public int execute(String... args) {
    commandLine.clear();
    commandLine.add("leech");
    commandLine.addAll(List.of(args));
    CommandLine parser = parser(args);
    parser.setOut(
        new PrintWriter(new OutputStreamWriter(terminal.out(), StandardCharsets.UTF_8), true));
    if (Arrays.stream(args).anyMatch(argument -> argument.contains("\ufffd"))) {
      terminal.refuse(
          "an argument has characters that the locale's encoding, "
              + System.getProperty("sun.jnu.encoding")
              + ", cannot hold; set LC_ALL to a locale that can, such as C.UTF-8");
      return BAD_INPUT;
    }
    try {
      return parser.execute(args);
    } catch (OutOfMemoryError exhausted) {
      terminal.refuse(
          "out of memory with a heap of "
              + Memory.format(Runtime.getRuntime().maxMemory())
              + "; raise it with -Xmx (in LEECH_JAVA_OPTS for the launcher)");
      return BAD_INPUT;
    } finally {
      terminal.showNotes();
      terminal.progress("");
    }
  }

  private int badUsage(CommandLine.ParameterException failure) {
    String command = failure.getCommandLine().getCommandSpec().qualifiedName();
    terminal.warn(failure.getMessage() + " (see '" + command + " --help')");
    return BAD_INPUT;
  }

  private int fail(Exception failure) {
    if (IoErrors.isBrokenPipe(failure)) {
      return BROKEN_PIPE;
    }
    if (failure instanceof BadInputException
        || failure instanceof InvalidPathException
        || failure instanceof IOException) {
      terminal.refuse(
          failure instanceof BadInputException refusal
              ? Advice.on(refusal)
              : String.valueOf(failure.getMessage()));
      return BAD_INPUT;
    }
    terminal.warn("internal error; please report it with what follows");
    terminal.printStackTrace(failure);
    return BUG;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String release =
          Objects.requireNonNullElse(
              Leech.class.getPackage().getImplementationVersion(), "(unpackaged)");
      return new String[] {
        "leech " + release, "kernel " + Kernel.name() + ", Java " + Runtime.version()
      };
    }
  }
}
