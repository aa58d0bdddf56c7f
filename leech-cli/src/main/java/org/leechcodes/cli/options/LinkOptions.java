package org.leechcodes.cli.options;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.io.internal.Json;
import org.leechcodes.link.GaussianLink;
import picocli.CommandLine.Option;

/** The options that choose a link. */
public final class LinkOptions {
  @Option(
      names = "--link",
      paramLabel = "NAME",
      description =
          "awgn (default), relay, dirty-paper, or a class of your own as CLASS:KEY=VALUE:...")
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

  enum Scheme {
    LATTICE,
    BICM,
    PAS
  }

  @Option(
      names = "--scheme",
      paramLabel = "NAME",
      description =
          "lattice (default), or a baseline for a binary --code: bicm, or pas (amplitude shaping, with --rate).")
  private Scheme scheme = Scheme.LATTICE;

  @Option(
      names = "--bits",
      paramLabel = "M",
      description = "A baseline's Gray 2^M-PAM, from 1 (BPSK) to 8. Default: 4.")
  private @Nullable Integer bits;

  @Option(
      names = "--puncture",
      paramLabel = "COLUMNS",
      description =
          "The columns that a baseline does not send, from 1, as in 1-768,9000; or none. Default: those that a .qc file or 5G punctures.")
  private @Nullable String puncture;

  @Option(
      names = "--bit-order",
      paramLabel = "ORDER",
      description =
          "sign-first or sign-last: whether a baseline's first columns, the message, ride on the labels' sign or on their weakest bit. Default: sign-first for bicm with a 5G base graph, else sign-last.")
  private @Nullable String bitOrder;

  /** Returns whether the link is one of the binary baselines. */
  public boolean isBaseline() {
    return Set.of("bicm", "pas").contains(resolve().name());
  }

  public NamedParameters resolve() {
    if (scheme != Scheme.LATTICE && !link.equals(GaussianLink.NAME)) {
      throw new BadInputException(
          "--scheme %s runs on the plain channel, so --link does not apply", Json.word(scheme));
    }
    NamedParameters given =
        NamedParameters.parse(scheme == Scheme.LATTICE ? link : Json.word(scheme));
    if ((bits != null || puncture != null || bitOrder != null)
        && given.name().equals(GaussianLink.NAME)) {
      throw new BadInputException(
          "--bits, --puncture and --bit-order need --scheme bicm or --scheme pas");
    }
    return new NamedParameters(
        given.name(),
        given
            .parameters()
            .with("gains", gains)
            .with("coefficients", coefficients)
            .with("fading", fading)
            .with("users", users)
            .with("bits", bits)
            .with("puncture", puncture)
            .with("bit-order", bitOrder)
            .with("interference", interference));
  }
}
