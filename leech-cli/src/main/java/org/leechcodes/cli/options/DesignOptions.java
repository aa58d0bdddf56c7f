package org.leechcodes.cli.options;

import java.util.BitSet;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.Parameters;
import org.leechcodes.cli.console.Console;
import org.leechcodes.code.CodeFamily;
import org.leechcodes.code.ColumnRanges;
import org.leechcodes.code.LinearCode;
import org.leechcodes.code.LinearCodes;
import org.leechcodes.code.MessagePlacement;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.design.Design;
import org.leechcodes.design.Presets;
import org.leechcodes.field.PrimeField;
import org.leechcodes.io.MatrixReader;
import org.leechcodes.io.internal.Json;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose a design, the same in every command. A preset fills in the rest. */
@SuppressWarnings("deprecation")
public final class DesignOptions {
  private static final int USUAL_LENGTH = 10_000;

  public enum Preset {
    PAPER,
    STRONG,
    GAUSSIAN
  }

  private Preset usual;

  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description =
          "paper, strong or gaussian. Default: strong for encode, channel and decode, gaussian with --radio, else paper.")
  private @Nullable Preset preset;

  @Option(
      names = "--rate",
      paramLabel = "BITS",
      description =
          "Bits a dimension. Gaussian shaping: 2.3 to 8 (default 2.72). The strong design: 2.2, 2.7 (default), 3.2 and so on to 5.7.")
  private @Nullable Double rate;

  @Option(
      names = "-n",
      paramLabel = "N",
      description = "Dimensions in a frame, up to 2^25. Default: near 10,000.")
  private @Nullable Long length;

  @Option(names = "-p", paramLabel = "PRIME", description = "The prime, up to 257.")
  private @Nullable Integer prime;

  @Mixin private final FamilyOptions family = new FamilyOptions();
  @Mixin private final CodeFileOptions codeFile = new CodeFileOptions();

  @Option(
      names = "--systematic",
      paramLabel = "first|last",
      description =
          "Put the message of --code in its first or last k columns, as standard encoders do.")
  private @Nullable MessagePlacement placement;

  @Mixin private final ShapingOptions shaping = new ShapingOptions();

  public DesignOptions() {
    this(Preset.PAPER);
  }

  public DesignOptions(Preset usual) {
    this.usual = usual;
  }

  /** Changes the preset that serves when none is named. */
  public void prefer(Preset other) {
    usual = other;
  }

  /** Returns whether any of these options was used. */
  public boolean isGiven() {
    return Stream.of(preset, rate, length, prime, placement).anyMatch(Objects::nonNull)
        || codeFile.isGiven()
        || family.isGiven()
        || shaping.isGiven();
  }

  /** Returns the files that the design reads. */
  public String[] inputs() {
    return Stream.of(codeFile.file(), shaping.name())
        .filter(Objects::nonNull)
        .toArray(String[]::new);
  }

  /** Returns the design's code. A file's needs no shaping, so none has to fit its length. */
  public LinearCode code(Console console) {
    LinearCode given = givenCode(console);
    return given != null ? given : design(console).build().code();
  }

  public Design design(Console console) {
    return design(console, USUAL_LENGTH);
  }

  public Design design(Console console, int usualLength) {
    LinearCode given = givenCode(console);
    if (given != null) {
      int n = given.parityChecks().columns();
      // With a given code, it is the code that limits the rate of Gaussian shaping.
      Shaping base =
          chosen() == Preset.GAUSSIAN
              ? new Shaping.Gaussian(Shaping.Gaussian.USUAL_RATE)
              : preset(Math.max(500, n + n % 2)).shaping();
      return Design.of(given, shaping.resolve(console, base, n, rate));
    }
    int n = length == null ? usualLength : length.intValue();
    Design base = preset(n);
    CodeFamily own = base.family().orElseThrow();
    CodeFamily chosen = family.resolve(own);
    Shaping shaped = shaping.resolve(console, base.shaping(), n, rate);
    if (length == null) {
      n = Design.nearestLength(n, chosen, shaped);
      shaped = shaped.forLength(n);
    }
    PrimeField field = prime == null ? base.field() : PrimeField.of(prime);
    boolean same = chosen.equals(own) && field.order() == base.field().order();
    return Design.of(n, field, chosen, shaped)
        .withCodeSeed(codeFile.seed())
        .withName(same ? base.name() : Design.CUSTOM);
  }

  /**
   * Returns the design of a binary baseline, which is only a code, and the link's parameters that
   * these options hold.
   */
  public Baseline baseline(Console console) {
    if (codeFile.file() == null) {
      throw new BadInputException(
          "BICM and amplitude shaping need a binary code: give --code FILE");
    }
    if (preset != null || shaping.isGiven()) {
      throw new BadInputException(
          "BICM and amplitude shaping have their own signal, so --preset and --shaping do not apply");
    }
    BitSet punctured = new BitSet();
    AtomicBoolean baseGraph = new AtomicBoolean();
    LinearCode code =
        givenCode(
            console,
            new MatrixReader().puncturingTo(punctured::or).whenBaseGraph(() -> baseGraph.set(true)),
            MessagePlacement.FIRST);
    return new Baseline(
        Design.of(Objects.requireNonNull(code), Shaping.PAM),
        Parameters.NONE.with("rate", rate).with("puncture", ColumnRanges.format(punctured)),
        baseGraph.get());
  }

  public record Baseline(Design design, Parameters parameters, boolean isBaseGraph) {}

  public @Nullable LinearCode givenCode(Console console) {
    return givenCode(console, new MatrixReader(), MessagePlacement.FREE);
  }

  /** The preferred placement gives way if the matrix does not allow it. */
  private @Nullable LinearCode givenCode(
      Console console, MatrixReader reader, MessagePlacement preferred) {
    if (length != null && (length < 1 || length > Design.MAX_LENGTH)) {
      throw new BadInputException("-n must be from 1 to %d, not %d", Design.MAX_LENGTH, length);
    }
    if (codeFile.file() != null && family.isGiven()) {
      throw new BadInputException(
          "--code gives the whole matrix, so --dc, --dr, --degrees and --code-rate do not apply");
    }
    ParityCheckMatrix matrix = codeFile.read(reader, console, prime);
    if (matrix == null) {
      if (placement == MessagePlacement.LAST) {
        throw new BadInputException(
            "--systematic last needs --code FILE; a drawn code has its message first");
      }
      return null;
    }
    if (length != null && length != matrix.columns()) {
      throw new BadInputException(
          "-n is %d, but the matrix has %d columns", length, matrix.columns());
    }
    MessagePlacement wanted = Objects.requireNonNullElse(placement, preferred);
    LinearCode code = LinearCodes.of(matrix, wanted);
    if (placement != null && !wanted.holdsFor(code)) {
      throw new BadInputException(
          "no encoder of this matrix has the message in its %s %d columns, as the other columns are dependent; leave --systematic out, and see info --positions",
          Json.word(wanted), code.dimension());
    }
    return code;
  }

  /** Returns whether the options ask for PAM, whatever the code. */
  public boolean isPam() {
    return Shaping.PAM.name().equalsIgnoreCase(shaping.name());
  }

  private Preset chosen() {
    if (preset != null) {
      return preset;
    }
    return shaping.isGaussian()
        ? Preset.GAUSSIAN
        : rate != null && usual == Preset.PAPER ? Preset.STRONG : usual;
  }

  private Design preset(int n) {
    // Gaussian shaping takes the rate for itself, whatever the code.
    Double own = shaping.isGaussian() ? null : rate;
    if (chosen() == Preset.PAPER && own != null) {
      throw new BadInputException(
          "--rate is for the strong and gaussian designs; the paper's rate changes with --alpha");
    }
    if (chosen() == Preset.GAUSSIAN
        && own != null
        && shaping.name() != null
        && !Shaping.NONE.name().equalsIgnoreCase(shaping.name())) {
      throw new BadInputException(
          "this preset's --rate needs its Gaussian shaping; with a lattice, the rate changes with --alpha");
    }
    return switch (chosen()) {
      case PAPER -> Presets.paper(n);
      case STRONG -> Presets.strong(n, Objects.requireNonNullElse(own, 2.7));
      case GAUSSIAN ->
          rate == null || (shaping.isGaussian() && (family.isGiven() || prime != null))
              ? Presets.gaussian(n)
              : Presets.gaussian(n, rate);
    };
  }
}
