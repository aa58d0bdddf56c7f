package org.leechcodes.codec.choice;

import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.Note;
import org.leechcodes.code.CodeFamily;
import org.leechcodes.code.LinearCode;
import org.leechcodes.code.MessagePlacement;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.code.RowTypeFamily;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.design.Design;
import org.leechcodes.design.Presets;
import org.leechcodes.field.PrimeField;
import org.leechcodes.io.MatrixReader;
import org.leechcodes.io.internal.Json;

/** The settings that choose a design. A preset fills in the rest. */
public final class DesignChoice {
  public final FamilyChoice family = new FamilyChoice();
  public final MatrixChoice matrix = new MatrixChoice();
  public final ShapingChoice shaping = new ShapingChoice();
  public Preset usual = Preset.PAPER;
  public int usualLength = 10_000;
  public @Nullable Preset preset;
  public @Nullable Double rate;
  public @Nullable Integer length;
  public @Nullable Integer prime;
  public @Nullable MessagePlacement placement;
  public Consumer<Note> notes = note -> {};

  public enum Preset {
    PAPER,
    STRONG,
    GAUSSIAN
  }

  public Design design() {
    Optional<LinearCode> given = givenCode();
    if (given.isEmpty()) {
      return drawn();
    }
    int n = given.get().parityChecks().columns();
    if (rate != null && shaping.is(Shaping.Geometric.NAME) && matrix.source != null) {
      throw rateOfTheCode();
    }
    // With a given code, it is the code that limits the rate of Gaussian shaping.
    Shaping base =
        chosen() == Preset.GAUSSIAN && !(matrix.source == null && isLowRate())
            ? new Shaping.Gaussian(Shaping.Gaussian.USUAL_RATE)
            : preset(Math.max(500, n + n % 2)).shaping();
    return Design.of(given.get(), shaping.resolve(base, n, rate, notes));
  }

  /** Returns the code, if it is not simply a family's: if its matrix is given, or is shortened. */
  public Optional<LinearCode> givenCode() {
    return read(new MatrixReader()).map(given -> code(given, MessagePlacement.FREE));
  }

  public Optional<LinearCode> givenCode(Consumer<BitSet> punctured) {
    BitSet marked = new BitSet();
    Optional<ParityCheckMatrix> given = read(new MatrixReader().puncturingTo(marked::or));
    given.ifPresent(own -> punctured.accept(matrix.renumbered(marked, own.columns())));
    return given.map(own -> code(own, MessagePlacement.FREE));
  }

  public Optional<ParityCheckMatrix> givenMatrix(MatrixReader reader) {
    return read(reader)
        .map(
            given ->
                matrix.shorten == null
                    ? given
                    : matrix.code(given, MessagePlacement.FREE).parityChecks());
  }

  /** Returns the matrix before it is shortened, if it is given or is to be shortened. */
  Optional<ParityCheckMatrix> read(MatrixReader reader) {
    if (length != null && (length < 1 || length > Design.MAX_LENGTH)) {
      throw new BadInputException("{n} must be from 1 to %d, not %d", Design.MAX_LENGTH, length);
    }
    if (matrix.source != null && family.isGiven()) {
      throw new BadInputException(
          "{code} gives the whole matrix, so {dc}, {dr}, {degrees} and {code-rate} do not apply");
    }
    Optional<ParityCheckMatrix> given = matrix.read(reader.reportingTo(notes), prime);
    if (given.isEmpty() && placement == MessagePlacement.LAST) {
      throw new BadInputException(
          "{systematic} last needs {code}; a drawn code has its message first");
    }
    if (given.isPresent() && length != null && length != given.get().columns()) {
      throw new BadInputException(
          "{n} is %d, but the matrix has %d columns", length, given.get().columns());
    }
    return given.isEmpty() && matrix.shorten != null
        ? Optional.of(drawn(preset(), Shaping.NONE).build().code().parityChecks())
        : given;
  }

  /** The preferred placement gives way if the matrix does not allow it. */
  LinearCode code(ParityCheckMatrix given, MessagePlacement preferred) {
    MessagePlacement wanted = Objects.requireNonNullElse(placement, preferred);
    LinearCode code = matrix.code(given, wanted);
    if (placement != null && !wanted.holdsFor(code)) {
      throw new BadInputException(
              "no encoder of this matrix has the message in its %s %d columns, as the other columns are dependent; leave {systematic} out",
              Json.word(wanted), code.dimension())
          .mendedBy("positions");
    }
    return code;
  }

  private int length() {
    return length == null ? usualLength : length;
  }

  private Design drawn() {
    Design base = preset();
    return drawn(base, shaping.resolve(base.shaping(), length(), rate, notes));
  }

  /** Returns a preset's code, as the settings change it, with a shaping. */
  Design drawn(Design base, Shaping shaped) {
    CodeFamily own = base.family().orElseThrow();
    CodeFamily chosen = family.resolve(own);
    int n = length == null ? Design.nearestLength(usualLength, chosen, shaped) : length();
    PrimeField field = prime == null ? base.field() : PrimeField.of(prime);
    boolean same = chosen.equals(own) && field.order() == base.field().order();
    return Design.of(n, field, chosen, length == null ? shaped.forLength(n) : shaped)
        .withCodeSeed(matrix.seed)
        .withName(same ? base.name() : Design.CUSTOM);
  }

  private Preset chosen() {
    if (preset != null) {
      return preset;
    }
    if (shaping.is("gaussian") || shaping.is(Shaping.Geometric.NAME)) {
      return Preset.GAUSSIAN;
    }
    return rate != null && usual == Preset.PAPER ? Preset.STRONG : usual;
  }

  /** Returns the design whose family a binary scheme's drawn code starts from. */
  Design paper() {
    return Presets.paper(length());
  }

  private Design preset() {
    return preset(length());
  }

  private Design preset(int n) {
    // Gaussian shaping takes the rate for itself, whatever the code.
    Double own = shaping.is("gaussian") ? null : rate;
    if (chosen() == Preset.PAPER && own != null) {
      throw new BadInputException(
          "{rate} is for the strong and gaussian designs; the paper's rate changes with {alpha}");
    }
    if (own != null) {
      requireRateFits();
    }
    return switch (chosen()) {
      case PAPER -> Presets.paper(n);
      case STRONG -> Presets.strong(n, Objects.requireNonNullElse(own, 2.7));
      case GAUSSIAN -> gaussian(n);
    };
  }

  private Design gaussian(int n) {
    if (rate == null && shaping.is(Shaping.Geometric.NAME) && family.codeRate != null) {
      // The preset's row types fit only its own code rate.
      Design usualCode = Presets.gaussian(n);
      return Design.of(
          n,
          usualCode.field(),
          ((RowTypeFamily) usualCode.family().orElseThrow()).columns(),
          usualCode.shaping());
    }
    if (rate == null || (shaping.is("gaussian") && (family.isGiven() || prime != null))) {
      return Presets.gaussian(n);
    }
    if (shaping.is("gaussian") && rate < Presets.LOWEST_MATCHED_RATE) {
      throw new BadInputException(
          "this preset's code needs a {rate} of %s or more for Gaussian shaping, not %s; leave {shaping} out",
          Presets.LOWEST_MATCHED_RATE, rate);
    }
    return Presets.gaussian(n, rate);
  }

  /** Returns whether the preset sends levels, so that its code alone carries the rate. */
  private boolean isLowRate() {
    return chosen() == Preset.GAUSSIAN
        && rate != null
        && rate < Presets.LOWEST_MATCHED_RATE
        && !shaping.is("gaussian");
  }

  /** Refuses the settings with which a frame would not have the rate that is asked for. */
  private void requireRateFits() {
    boolean geometric = shaping.is(Shaping.Geometric.NAME);
    if (isLowRate() ? family.setsRate() || prime != null : geometric) {
      throw rateOfTheCode();
    }
    boolean levels = isLowRate() && (geometric || shaping.is(Shaping.PAM.name()));
    if (chosen() == Preset.GAUSSIAN
        && shaping.lattice.name != null
        && !levels
        && !shaping.is(Shaping.NONE.name())) {
      throw new BadInputException(
          "this preset's {rate} needs its own shaping; with a lattice, the rate changes with {alpha}");
    }
  }

  private static BadInputException rateOfTheCode() {
    return new BadInputException(
        "with geometric shaping the code alone sets the rate; give {preset} gaussian a {rate} below %s, or choose the code with {p} and {code-rate} or with {code}, but not both",
        Presets.LOWEST_MATCHED_RATE);
  }
}
