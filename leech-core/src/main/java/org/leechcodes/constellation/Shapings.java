package org.leechcodes.constellation;

import java.util.List;
import java.util.function.BiFunction;
import org.leechcodes.BadInputException;
import org.leechcodes.Parameters;
import org.leechcodes.code.LinearCode;
import org.leechcodes.lattice.ShapingLattices;

/**
 * The kinds of shaping. Each is a {@link Shaping} that holds its parameters, one class that does
 * its work, and one line here. Files, the command line and Spark take names and parameters from
 * this list.
 *
 * @since 0.2
 */
public final class Shapings {
  private static final List<Kind<?>> KINDS =
      List.of(
          new Kind<>(
              Shaping.None.class,
              List.of("none"),
              (name, parameters, n) -> Shaping.NONE,
              (none, code) -> new NoShaper(code)),
          new Kind<>(
              Shaping.Pam.class,
              List.of("pam"),
              (name, parameters, n) -> Shaping.PAM,
              (pam, code) -> new PamShaper(code)),
          new Kind<>(
              Shaping.Geometric.class,
              List.of(Shaping.Geometric.NAME),
              GeometricShaper::parse,
              GeometricShaper::new),
          new Kind<>(
              Shaping.Voronoi.class,
              ShapingLattices.names(),
              VoronoiShaper::parse,
              VoronoiShaper::new),
          new Kind<>(
              Shaping.Gaussian.class,
              List.of("gaussian"),
              GaussianShaper::parse,
              GaussianShaper::new));

  private interface Parser {
    Shaping parse(String name, Parameters parameters, int n);
  }

  private record Kind<S extends Shaping>(
      Class<S> type, List<String> names, Parser parser, BiFunction<S, LinearCode, Shaper> binder) {
    Shaper bind(Shaping shaping, LinearCode code) {
      return binder.apply(type.cast(shaping), code);
    }
  }

  private Shapings() {}

  /** Returns the names of the built-in shapings. */
  public static List<String> names() {
    return KINDS.stream().flatMap(kind -> kind.names.stream()).toList();
  }

  /**
   * Returns a shaping for frames of length n, from what its {@link Shaping#name} and {@link
   * Shaping#parameters} gave.
   *
   * @throws BadInputException if there is no such shaping, or none with these parameters
   */
  public static Shaping of(String name, Parameters parameters, int n) {
    // Any other name is that of a lattice with its basis among the parameters.
    return KINDS.stream()
        .filter(kind -> kind.names.contains(name))
        .map(Kind::parser)
        .findFirst()
        .orElse(VoronoiShaper::parse)
        .parse(name, parameters, n);
  }

  static Shaper bind(Shaping shaping, LinearCode code) {
    return KINDS.stream()
        .filter(kind -> kind.type.isInstance(shaping))
        .findFirst()
        .orElseThrow()
        .bind(shaping, code);
  }
}
