package org.leechcodes.cli;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.code.LinearCode;
import org.leechcodes.code.RegularFamily;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.design.Design;
import org.leechcodes.design.Presets;
import org.leechcodes.field.PrimeField;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose a design, the same in every command. */
final class DesignOptions {
  enum Preset {
    PAPER
  }

  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description = "paper. The other design options change it.")
  private @Nullable Preset preset;

  @Option(
      names = "-n",
      paramLabel = "N",
      description = "Dimensions in a frame, up to 2^25. Default: near 10,000.")
  private @Nullable Long length;

  @Option(names = "-p", paramLabel = "PRIME", description = "The prime, up to 257.")
  private @Nullable Integer prime;

  @Option(names = "--dc", paramLabel = "D", description = "Nonzeros in each information column.")
  private @Nullable Integer columnDegree;

  @Option(names = "--dr", paramLabel = "D", description = "Information symbols in each check.")
  private @Nullable Integer rowDegree;

  @Mixin private final CodeFileOptions codeFile = new CodeFileOptions();

  @Option(
      names = "--code-seed",
      paramLabel = "SEED",
      description = "Selects the random code. Default: 1.")
  private @Nullable Long codeSeed;

  @Option(
      names = "--shaping",
      paramLabel = "NAME",
      description =
          "leech, bw16, e8, d4, cube, a file with a basis, pam, or none for the infinite constellation.")
  private @Nullable String shapingName;

  @Option(
      names = "--alpha",
      paramLabel = "A",
      description = "Scales the shaping lattice, adding log2(A) bits. Default: 1.")
  private @Nullable Integer alpha;

  @Option(
      names = "--dither",
      description = "Add a random dither, known to both ends, before shaping.")
  private boolean dither;

  /** Returns the design's code. A file's needs no shaping, so none has to fit its length. */
  LinearCode code(Terminal terminal) {
    LinearCode given = codeFile.read(terminal, prime, Objects.requireNonNullElse(codeSeed, 1L));
    return given != null ? given : design(terminal).build().code();
  }

  /** Returns the files that the design reads. */
  String[] inputs() {
    return Stream.of(codeFile.file(), shapingName).filter(Objects::nonNull).toArray(String[]::new);
  }

  Design design(Terminal terminal) {
    if (length != null && (length < 1 || length > Design.MAX_LENGTH)) {
      throw new BadInputException("-n must be from 1 to %d, not %d", Design.MAX_LENGTH, length);
    }
    Design base = Presets.paper(10_008);
    Shaping shaping = shaping(terminal, base.shaping());
    LinearCode given = codeFile.read(terminal, prime, Objects.requireNonNullElse(codeSeed, 1L));
    if (given != null) {
      return Design.of(given, shaping);
    }
    RegularFamily family =
        new RegularFamily(
            Objects.requireNonNullElse(columnDegree, 2), Objects.requireNonNullElse(rowDegree, 1));
    int p = Objects.requireNonNullElse(prime, 13);
    int n =
        length == null ? Design.nearestLength(base.length(), family, shaping) : length.intValue();
    boolean custom = p != 13 || !family.equals(new RegularFamily(2, 1));
    return Design.of(n, PrimeField.of(p), family, shaping)
        .withCodeSeed(Objects.requireNonNullElse(codeSeed, 1L))
        .withName(custom ? Design.CUSTOM : base.name());
  }

  private Shaping shaping(Terminal terminal, Shaping fallback) {
    String name = Objects.requireNonNullElse(shapingName, fallback.name());
    if (name.equals("none") || name.equals("pam")) {
      return name.equals("pam") ? Shaping.PAM : Shaping.NONE;
    }
    return new Shaping.Voronoi(
        LatticeNames.find(terminal, name, ", pam, none"),
        Objects.requireNonNullElse(alpha, 1),
        dither);
  }
}
