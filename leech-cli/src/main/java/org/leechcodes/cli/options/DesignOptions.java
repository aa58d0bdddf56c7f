package org.leechcodes.cli.options;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.cli.console.Console;
import org.leechcodes.code.LinearCode;
import org.leechcodes.code.MessagePlacement;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.codec.Codec;
import org.leechcodes.codec.CodecBuilder;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.design.Design;
import org.leechcodes.radio.Mode;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose a design, the same in every command. A preset fills in the rest. */
public final class DesignOptions {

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
          "Bits a dimension. The gaussian design: 0.25 to 8 (default 2.72). The strong design: 2.2, 2.7 (default), 3.2 and so on to 5.7.")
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
    return Stream.of(preset, rate, length).anyMatch(Objects::nonNull) || altersPreset();
  }

  private boolean altersPreset() {
    return prime != null
        || placement != null
        || codeFile.isGiven()
        || family.isGiven()
        || shaping.isGiven();
  }

  /**
   * Returns the radio's mode that these options choose, if they ask for no more than a rate of the
   * gaussian design.
   */
  public Optional<Mode> mode() {

    return altersPreset()
            || (preset != null && preset != Preset.GAUSSIAN)
            || (length != null && length != Mode.LENGTH)
        ? Optional.empty()
        : Optional.of(rate == null ? Mode.DEFAULT : Mode.ofRate(rate));
  }

  /** Returns whether the code is given or shortened, and so is not simply a family's. */
  public boolean hasOwnCode() {
    return codeFile.file() != null || codeFile.shortens();
  }

  /** Returns the files that the design reads. */
  public String[] inputs() {
    return Stream.of(codeFile.file(), shaping.name())
        .filter(Objects::nonNull)
        .toArray(String[]::new);
  }

  /** Returns a builder with these options. */
  public CodecBuilder builder(Console console) {
    CodecBuilder builder =
        Codec.builder()
            .usualPreset(usual.name())
            .preset(preset == null ? null : preset.name())
            .rate(rate)
            .n(length())
            .p(prime)
            .systematic(placement);
    family.fill(builder);
    shaping.fill(builder, console);
    return codeFile.fill(builder, console);
  }

  private @Nullable Integer length() {
    if (length != null && length != length.intValue()) {
      throw new BadInputException("-n must be from 1 to %d, not %d", Design.MAX_LENGTH, length);
    }
    return length == null ? null : Integer.valueOf(length.intValue());
  }

  /** Returns the design's code. A file's needs no shaping, so none has to fit its length. */
  public LinearCode code(Console console) {
    CodecBuilder builder = builder(console);
    return builder.givenCode().orElseGet(() -> builder.design().build().code());
  }

  /** Returns the matrix of a drawn code, if it is shortened. */
  public Optional<ParityCheckMatrix> shortenedMatrix(Console console) {
    return codeFile.shortens() ? builder(console).givenMatrix() : Optional.empty();
  }

  public Design design(Console console) {
    return builder(console).design();
  }

  /** Returns whether the options ask for PAM, whatever the code. */
  public boolean isPam() {
    return Shaping.PAM.name().equalsIgnoreCase(shaping.name());
  }

  /** Returns whether they name geometric shaping. */
  public boolean isGeometric() {
    return shaping.name() != null
        && shaping.name().toLowerCase(Locale.ROOT).matches(Shaping.Geometric.NAME + "(:.*)?");
  }

  /** Fills some options from an earlier command line, which has others too. */
  public static <T> T parse(T options, List<String> command) {
    CommandLine parser =
        new CommandLine(options)
            .setUnmatchedArgumentsAllowed(true)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false);
    parser.getCommandSpec().parser().collectErrors(true);
    parser.parseArgs(command.toArray(String[]::new));
    return options;
  }
}
