package org.leechcodes.cli.design;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
import org.leechcodes.channel.GaussianChannel;
import org.leechcodes.cli.console.Console;
import org.leechcodes.cli.console.Report;
import org.leechcodes.cli.options.DesignOptions;
import org.leechcodes.cli.options.FamilyOptions;
import org.leechcodes.cli.options.SchemeOptions;
import org.leechcodes.cli.options.ThreadOptions;
import org.leechcodes.code.CodeFamily;
import org.leechcodes.code.ExtendedFamily;
import org.leechcodes.code.LinearCode;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.codec.CodecBuilder;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.decode.Threshold;
import org.leechcodes.design.Design;
import org.leechcodes.field.PrimeField;
import org.leechcodes.link.BinaryLink;
import org.leechcodes.sim.DegreeSearch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "threshold",
    description =
        "Finds a code family's decoding threshold by density evolution, or searches for better degrees.")
public final class ThresholdCommand implements Callable<Integer> {
  /** Presets differ by length, and a threshold is about the longest. */
  private static final int LONG_CODE = 1_000_000;

  private static final int ITERATIONS = 60;
  private static final int USUAL_POPULATION = 24_000;
  private static final int MAX_POPULATION = 1_000_000;

  private final Console console;

  @Mixin private final DesignOptions designOptions = new DesignOptions();
  @Mixin private final SchemeOptions schemeOptions = new SchemeOptions();
  @Mixin private final ThreadOptions threads = new ThreadOptions();

  @Option(
      names = "--search",
      description = "Search the column degrees and row types for this prime and code rate.")
  private boolean search;

  @Option(
      names = "--max-degree",
      paramLabel = "D",
      description = "The largest degree in the search. Default: 12.")
  private int maxDegree = 12;

  @Option(
      names = "--population",
      paramLabel = "N",
      description =
          "The symbols that are simulated. Default: 24,000, and half as many in a search.")
  private int population = USUAL_POPULATION;

  @Option(
      names = "--seed",
      paramLabel = "SEED",
      description = "Selects the random numbers. Default: 1.")
  private long seed = 1;

  @Option(names = "--format", paramLabel = "FORMAT", description = "table (default) or json.")
  private Report.Style style = Report.Style.TABLE;

  /** The levels of geometric shaping, or none. */
  private double[] levels = new double[0];

  /**
   * A code, and how often each column is sent. Dependent rows raise a file's dimension above that
   * of its ensemble.
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Sent(ParityCheckMatrix matrix, int[] times, int dimension) {
    static Sent once(ParityCheckMatrix matrix) {
      return new Sent(
          matrix,
          IntStream.generate(() -> 1).limit(matrix.columns()).toArray(),
          matrix.columns() - matrix.rows());
    }

    static Sent once(LinearCode code) {
      Sent sent = once(code.parityChecks());
      return new Sent(sent.matrix, sent.times, code.dimension());
    }

    /** Returns enough copies, down the diagonal, to make up a population. */
    Sent copies(int population) {
      int n = matrix.columns();
      int count = (population - 1) / n + 1;
      ParityCheckMatrix.Builder all = ParityCheckMatrix.builder(matrix.field(), count * n);
      for (int at = 0; at < count * matrix.rows(); at++) {
        int row = at % matrix.rows();
        for (int index = 0; index < matrix.rowDegree(row); index++) {
          all.add(at / matrix.rows() * n + matrix.columnAt(row, index), matrix.valueAt(row, index));
        }
        all.endRow();
      }
      return new Sent(
          all.build(),
          IntStream.range(0, count * n).map(column -> times[column % n]).toArray(),
          count * dimension);
    }
  }

  public ThresholdCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (population < 2000 || population > MAX_POPULATION) {
      throw new BadInputException(
          "--population must be from 2000 to %d, not %d", MAX_POPULATION, population);
    }
    if (search && population < USUAL_POPULATION) {
      throw new BadInputException(
          "--search needs a --population of %d or more, or it follows the noise", USUAL_POPULATION);
    }
    Report report = new Report();
    Optional<Sent> given = givenCode();
    Sent code = given.orElseGet(() -> Sent.once(familyMatrix(report)));
    console.progress("evolving densities");
    Threshold result =
        measure(given.isPresent() ? code.copies(population) : code, ITERATIONS, seed);
    int p = code.matrix.field().order();
    double rate = (double) code.dimension / Arrays.stream(code.times).sum();
    report
        .json()
        .put("p", p)
        .putNull("threshold_vnr_db")
        .put("threshold_error_db", result.standardErrorDb());
    report.json().put("set_by_stability", result.setByStability());
    report.number("code_rate", "Code rate", "%.4f", rate);
    double db;
    boolean finite = isPam() || levels.length > 0;
    if (finite) {
      double bits = rate * Math.log(p) / Math.log(2);
      double power =
          Arrays.stream(levels).map(level -> level * level).average().orElse((p * p - 1) / 12.0);
      db = 10 * Math.log10(power / (2 * bits * result.noiseVariance()));
      report.json().put("threshold_ebn0_db", db);
      report.number(
          "threshold_gap_db",
          "Gap to capacity",
          "%.3f dB",
          db - GaussianChannel.shannonLimitDb(bits));
    } else {
      db =
          10
              * Math.log10(
                  Math.pow(p, 2 * (1 - rate)) / (2 * Math.PI * Math.E * result.noiseVariance()));
      report.json().put("threshold_vnr_db", db);
    }
    report.line(
        "Threshold",
        result.setByStability()
            ? "%s = %.3f dB, set by the stability condition"
            : "%s = %.3f +/- %.3f dB (one standard error)",
        finite ? "Eb/N0" : "VNR",
        db,
        result.standardErrorDb());
    report.print(console, style);
    return Console.DONE;
  }

  private ParityCheckMatrix familyMatrix(Report report) {
    Design design = designOptions.builder(console).usualLength(LONG_CODE).design();
    CodeFamily family = design.family().orElseThrow();
    takeLevels(design);
    if (search) {
      family = search(family, design.field());
    }
    String options = "-p " + design.field().order() + " " + FamilyOptions.describe(family);
    report.json().put("family", options);
    report.line(search ? "Best family" : "Family", "%s", options);
    return sketch(family, design.field(), population, seed);
  }

  private void takeLevels(Design design) {
    if (design.shaping() instanceof Shaping.Geometric geometric) {
      levels = geometric.levels(design.field());
    }
  }

  /** An extended family keeps its extension and its pattern, and its core is searched. */
  private CodeFamily search(CodeFamily start, PrimeField field) {
    UnaryOperator<CodeFamily> whole =
        core -> start instanceof ExtendedFamily extended ? extended.withCore(core) : core;
    return whole.apply(
        new DegreeSearch(
                start instanceof ExtendedFamily extended ? extended.core().rate() : start.rate(),
                maxDegree,
                core ->
                    judge(() -> whole.apply(core), field, population / 2, ITERATIONS / 2, ~seed),
                core -> judge(() -> whole.apply(core), field, population, ITERATIONS, seed))
            .runWithRows(threads.threads()));
  }

  /** Degrees that a population is too small for, or that have no threshold, lose. */
  private double judge(
      Supplier<CodeFamily> family, PrimeField field, int size, int iterations, long own) {
    try {
      CodeFamily candidate = family.get();
      console.progress("trying " + FamilyOptions.describe(candidate));
      Threshold threshold =
          measure(Sent.once(sketch(candidate, field, size, own)), iterations, own);

      return -10 * Math.log10(threshold.noiseVariance());
    } catch (BadInputException unusable) {
      return Double.POSITIVE_INFINITY;
    }
  }

  private Threshold measure(Sent code, int iterations, long noiseSeed) {
    if (levels.length > 0) {
      return Threshold.ofLevels(code.matrix, levels, iterations, noiseSeed);
    }
    return isPam()
        ? Threshold.ofLevels(code.matrix, code.times, iterations, noiseSeed)
        : Threshold.ofLattice(code.matrix, iterations, noiseSeed);
  }

  private boolean isPam() {
    return designOptions.isPam() || schemeOptions.isGiven();
  }

  /**
   * Returns the code, unless it is simply a family's. On BPSK it is punctured as its file or the
   * options say.
   */
  private Optional<Sent> givenCode() {
    CodecBuilder builder = designOptions.builder(console).usualLength(population);
    if (search && (designOptions.hasOwnCode() || schemeOptions.isGiven())) {
      throw new BadInputException(
          "--search makes its own codes, so --code, --shorten and --puncture do not apply");
    }
    if (schemeOptions.isGiven()) {
      BinaryLink link = (BinaryLink) schemeOptions.fillForBpsk(builder).build().scheme().link();
      return Optional.of(new Sent(link.decodedMatrix(), link.timesSent(), link.figures().bits()));
    }
    if (designOptions.hasOwnCode() && designOptions.isGeometric()) {
      Design design = builder.design();
      takeLevels(design);
      return Optional.of(Sent.once(design.build().code()));
    }
    BitSet punctured = new BitSet();
    return (isPam() ? builder.givenCode(punctured::or) : builder.givenCode())
        .map(
            code ->
                new Sent(
                    code.parityChecks(),
                    IntStream.range(0, code.parityChecks().columns())
                        .map(column -> punctured.get(column) ? 0 : 1)
                        .toArray(),
                    code.dimension()));
  }

  private static ParityCheckMatrix sketch(
      CodeFamily family, PrimeField field, int size, long codeSeed) {
    int n = Design.nearestLength(size, family, Shaping.NONE);
    return family
        .sketchMatrix(field, n, codeSeed)
        .orElseThrow(
            () ->
                new BadInputException(
                    "a population of %d is too small for these degrees; raise --population", n));
  }
}
