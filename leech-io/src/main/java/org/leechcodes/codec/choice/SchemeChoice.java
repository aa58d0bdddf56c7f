package org.leechcodes.codec.choice;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.Note;
import org.leechcodes.Parameters;
import org.leechcodes.code.BaseGraph;
import org.leechcodes.code.ColumnRanges;
import org.leechcodes.code.MessagePlacement;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.design.Design;
import org.leechcodes.io.MatrixReader;
import org.leechcodes.link.BinaryLink;
import org.leechcodes.link.Links;

/** The settings of the schemes that send a binary code on Gray PAM. */
@SuppressWarnings("deprecation")
public final class SchemeChoice {
  public static final String LATTICE = "lattice";
  public static final String BICM = "bicm";
  public static final String PAS = "pas";
  public static final String BIT_ORDER = "bit-order";

  private static final List<String> BLOCK = List.of("k", "sent", "rv", "qpsk");

  /** The scheme's name, perhaps with parameters. */
  public @Nullable String name;

  public final Map<String, Object> settings = new LinkedHashMap<>();

  /**
   * A binary scheme that has been built.
   *
   * @param usualOrder whether it is sign-first only because its file is a 5G base graph
   */
  public record Built(
      Design design, Constellation constellation, BinaryLink link, boolean usualOrder) {}

  private NamedParameters resolve() {
    boolean block = BLOCK.stream().anyMatch(settings::containsKey);
    NamedParameters given =
        NamedParameters.parse(Objects.requireNonNullElse(name, block ? BICM : LATTICE));
    String word = given.name().toLowerCase(Locale.ROOT);
    if (!List.of(LATTICE, BICM, PAS).contains(word)) {
      throw new BadInputException("{scheme} must be lattice, bicm or pas, not '%s'", given.name());
    }
    if (word.equals(LATTICE) && block) {
      throw new BadInputException(
          "{k}, {sent}, {rv} and {qpsk} are for 5G, whose {scheme} is bicm");
    }
    if (word.equals(LATTICE) && !settings.isEmpty()) {
      throw new BadInputException(
          "{bits}, {puncture} and {bit-order} need {scheme} bicm or {scheme} pas");
    }
    return new NamedParameters(word, given.parameters().with(Parameters.of(settings)));
  }

  public boolean isBinary() {
    return !resolve().name().equals(LATTICE);
  }

  /** Returns a reader that lifts a base graph for this scheme's message, if that has a length. */
  public MatrixReader reader(MatrixReader base) {
    Parameters given = resolve().parameters();
    return given.has("k") ? base.liftingFor(given.integer("k")) : base;
  }

  /** Builds the scheme. Of a design it takes only the code, and for amplitude shaping the rate. */
  public Built build(DesignChoice choice) {
    NamedParameters scheme = resolve();
    Parameters given = scheme.parameters();
    if (choice.matrix.source == null && !Objects.equals(choice.prime, 2)) {
      throw new BadInputException(
          "BICM and amplitude shaping need a binary code: give {code} FILE, or draw one with {p} 2");
    }
    if (choice.preset != null
        || (choice.shaping.isGiven() && !choice.shaping.is(Shaping.PAM.name()))) {
      throw new BadInputException(
          "BICM and amplitude shaping have their own signal, so {preset} and {shaping} do not apply");
    }
    boolean block = BLOCK.stream().anyMatch(given::has);
    if (block && choice.matrix.shorten != null) {
      throw new BadInputException(
          "5G fixes its own filler bits from {k}, so {shorten} does not apply");
    }
    BitSet punctured = new BitSet();
    AtomicBoolean baseGraph = new AtomicBoolean();
    MatrixReader reader =
        new MatrixReader().puncturingTo(punctured::or).whenBaseGraph(() -> baseGraph.set(true));
    Optional<ParityCheckMatrix> matrix = choice.read(reader(reader));
    Design design =
        matrix
            .map(own -> Design.of(choice.code(own, MessagePlacement.FIRST), Shaping.PAM))
            .orElseGet(() -> choice.drawn(choice.paper(), Shaping.PAM));
    Parameters all = Parameters.NONE.with("rate", choice.rate).with(given);
    if (!block && matrix.isPresent()) {
      int n = matrix.get().columns();
      BitSet unsent =
          given.has("puncture")
              ? MatrixChoice.columns("puncture", given.text("puncture"), n)
              : punctured;
      all = all.with("puncture", ColumnRanges.format(choice.matrix.renumbered(unsent, n)));
    }
    boolean usualOrder =
        baseGraph.get() && !block && scheme.name().equals(BICM) && !all.has(BIT_ORDER);
    Constellation constellation = design.build();
    BinaryLink link =
        (BinaryLink)
            Links.of(
                scheme.name(),
                all.with(BIT_ORDER, usualOrder ? "sign-first" : null),
                () -> constellation,
                Links.class.getClassLoader());
    if (block) {
      compareWithStandard(constellation.code().parityChecks(), link.parameters(), choice.notes);
    }
    return new Built(design, constellation, link, usualOrder);
  }

  private static void compareWithStandard(
      ParityCheckMatrix matrix, Parameters block, Consumer<Note> notes) {
    BaseGraph graph = BaseGraph.ofSize(matrix.rows(), matrix.columns()).orElseThrow();
    int k = block.integer("k");
    int sent = block.integer("sent");
    BaseGraph chosen = BaseGraph.chosenFor(k, sent);
    int lift = matrix.columns() / graph.columns();
    if (chosen != graph) {
      notes.accept(
          new Note(
              String.format(
                  Locale.ROOT,
                  "for %d bits in %d the standard takes base graph %d, and this is base graph %d",
                  k,
                  sent,
                  chosen.number(),
                  graph.number()),
              ""));
    } else if (lift <= BaseGraph.MAX_LIFT && lift != graph.liftFor(k)) {
      notes.accept(
          new Note(
              String.format(
                  Locale.ROOT,
                  "for %d bits the standard takes a lifting size of %d, and this is %d",
                  k,
                  graph.liftFor(k),
                  lift),
              ""));
    }
  }
}
