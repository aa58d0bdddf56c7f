package org.leechcodes.cli.options;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.leechcodes.Parameters;
import org.leechcodes.codec.CodecBuilder;
import org.leechcodes.codec.choice.NamedParameters;
import org.leechcodes.codec.choice.SchemeChoice;
import org.leechcodes.link.GaussianLink;
import picocli.CommandLine.Option;

/** The options that choose a link. */
public final class LinkOptions {
  @Option(
      names = "--link",
      paramLabel = "NAME",
      description =
          "awgn (default), relay, dirty-paper, impulses:count=N, or a class of your own as CLASS:KEY=VALUE:...")
  private String link = GaussianLink.NAME;

  @Option(
      names = "--gains",
      paramLabel = "H,...",
      description = "A relay's gain for each user. Default: 1.")
  private @Nullable String gains;

  @Option(
      names = "--coefficients",
      paramLabel = "A,...",
      description = "The integer combination that a relay decodes. Default: the best.")
  private @Nullable String coefficients;

  @Option(
      names = "--fading",
      paramLabel = "NAME",
      description = "rayleigh draws a relay's gains anew for each frame.")
  private @Nullable String fading;

  @Option(
      names = "--users",
      paramLabel = "L",
      description = "A relay's users, from 2 to 8. Default: one for each gain, or 2.")
  private @Nullable Integer users;

  @Option(
      names = "--interference",
      paramLabel = "DB",
      description = "Dirty paper's interference power, over the signal's.")
  private @Nullable String interference;

  /**
   * Returns the link, and gives a builder the scheme. A binary scheme may be named as a link too,
   * and runs on the plain one.
   */
  public NamedParameters resolve(SchemeOptions scheme, CodecBuilder builder) {
    NamedParameters given = NamedParameters.parse(link);
    Parameters own =
        Parameters.NONE
            .with("gains", gains)
            .with("coefficients", coefficients)
            .with("fading", fading)
            .with("users", users)
            .with("interference", interference);
    if (given.name().equals(GaussianLink.NAME)) {
      scheme.fill(builder);
      return new NamedParameters(given.name(), given.parameters().with(own));
    }
    scheme.requireLattice();
    if (Set.of(SchemeChoice.BICM, SchemeChoice.PAS).contains(given.name())) {
      scheme.fill(builder).scheme(link);
      return new NamedParameters(GaussianLink.NAME, own);
    }
    return new NamedParameters(
        given.name(), given.parameters().with(own).with(scheme.parameters()));
  }
}
