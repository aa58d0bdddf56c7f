package org.leechcodes.cli.design;

import java.util.concurrent.Callable;
import org.leechcodes.BadInputException;
import org.leechcodes.channel.GaussianChannel;
import org.leechcodes.cli.console.Console;
import org.leechcodes.cli.console.Report;
import org.leechcodes.cli.options.DesignOptions;
import org.leechcodes.cli.options.FamilyOptions;
import org.leechcodes.cli.options.ThreadOptions;
import org.leechcodes.code.CodeFamily;
import org.leechcodes.code.LinearCode;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.decode.Threshold;
import org.leechcodes.design.Design;
import org.leechcodes.field.PrimeField;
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
    LinearCode given = designOptions.givenCode(console);
    if (given != null && search) {
      throw new BadInputException("--search makes its own codes, so --code does not apply");
    }
    ParityCheckMatrix matrix = given != null ? copies(given.parityChecks()) : familyMatrix(report);
    console.progress("evolving densities");
    Threshold result = measure(matrix, ITERATIONS, seed);
    int p = matrix.field().order();
    // Dependent rows raise a file's rate above that of its ensemble.
    double rate =
        given != null
            ? (double) given.dimension() / given.parityChecks().columns()
            : 1 - (double) matrix.rows() / matrix.columns();
    report
        .json()
        .put("p", p)
        .putNull("threshold_vnr_db")
        .put("threshold_error_db", result.standardErrorDb());
    report.json().put("set_by_stability", result.setByStability());
    report.number("code_rate", "Code rate", "%.4f", rate);
    double db;
    if (designOptions.isPam()) {
      double bits = rate * Math.log(p) / Math.log(2);
      db = 10 * Math.log10((p * p - 1) / 12.0 / (2 * bits * result.noiseVariance()));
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
        designOptions.isPam() ? "Eb/N0" : "VNR",
        db,
        result.standardErrorDb());
    report.print(console, style);
    return Console.DONE;
  }

  private ParityCheckMatrix familyMatrix(Report report) {
    Design design = designOptions.design(console, LONG_CODE);
    CodeFamily family = design.family().orElseThrow();
    if (search) {
      PrimeField field = design.field();
      family =
          new DegreeSearch(
                  family.rate(),
                  maxDegree,
                  candidate -> judge(candidate, field, population / 2, ITERATIONS / 2, ~seed),
                  candidate -> judge(candidate, field, population, ITERATIONS, seed))
              .runWithRows(threads.threads());
    }
    String options = "-p " + design.field().order() + " " + FamilyOptions.describe(family);
    report.json().put("family", options);
    report.line(search ? "Best family" : "Family", "%s", options);
    return sketch(family, design.field(), population, seed);
  }

  /** Degrees that a population is too small for, or that have no threshold, lose. */
  private double judge(CodeFamily candidate, PrimeField field, int size, int iterations, long own) {
    console.progress("trying " + FamilyOptions.describe(candidate));
    try {
      Threshold threshold = measure(sketch(candidate, field, size, own), iterations, own);

      return -10 * Math.log10(threshold.noiseVariance());
    } catch (BadInputException unusable) {
      return Double.POSITIVE_INFINITY;
    }
  }

  private Threshold measure(ParityCheckMatrix matrix, int iterations, long noiseSeed) {
    return designOptions.isPam()
        ? Threshold.ofLevels(matrix, iterations, noiseSeed)
        : Threshold.ofLattice(matrix, iterations, noiseSeed);
  }

  private static ParityCheckMatrix sketch(
      CodeFamily family, PrimeField field, int size, long codeSeed) {
    int n = Design.nearestLength(size, family, Shaping.NONE);
    return family
        .sketch(field, n, codeSeed)
        .orElseThrow(
            () ->
                new BadInputException(
                    "a population of %d is too small for these degrees; raise --population", n))
        .parityChecks();
  }

  /** Returns enough copies of a matrix, down the diagonal, to make up the population. */
  private ParityCheckMatrix copies(ParityCheckMatrix matrix) {
    int count = (population - 1) / matrix.columns() + 1;
    ParityCheckMatrix.Builder all =
        ParityCheckMatrix.builder(matrix.field(), count * matrix.columns());
    for (int at = 0; at < count * matrix.rows(); at++) {
      int row = at % matrix.rows();
      for (int index = 0; index < matrix.rowDegree(row); index++) {
        all.add(
            at / matrix.rows() * matrix.columns() + matrix.columnAt(row, index),
            matrix.valueAt(row, index));
      }
      all.endRow();
    }
    return all.build();
  }
}
