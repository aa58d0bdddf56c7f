package org.leechcodes.cli.options;

import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.Parameters;
import org.leechcodes.codec.CodecBuilder;
import org.leechcodes.codec.choice.SchemeChoice;
import org.leechcodes.io.internal.Json;
import picocli.CommandLine.Option;

/** The options that send a binary code on Gray PAM, as a baseline or as a code block of 5G. */
public final class SchemeOptions {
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
  private @Nullable Scheme scheme;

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

  @Option(
      names = "-k",
      paramLabel = "K",
      description =
          "The message bits of a 5G code block, with any CRC, on the base graph of --code. They choose the lifting size.")
  private @Nullable Integer k;

  @Option(
      names = "--sent",
      paramLabel = "E",
      description =
          "The coded bits that a 5G code block sends. Default: its whole circular buffer.")
  private @Nullable Integer sent;

  @Option(names = "--rv", paramLabel = "0..3", description = "Its redundancy version. Default: 0.")
  private @Nullable Integer version;

  @Option(names = "--qpsk", description = "Send it with one bit a dimension, interleaved for QPSK.")
  private boolean qpsk;

  /** Returns whether any of these options asks for a binary scheme. */
  public boolean isGiven() {
    return (scheme != null && scheme != Scheme.LATTICE) || !parameters().asMap().isEmpty();
  }

  public CodecBuilder fill(CodecBuilder builder) {
    return builder
        .scheme(scheme == null ? null : Json.word(scheme))
        .bits(bits)
        .puncture(puncture)
        .bitOrder(bitOrder)
        .k(k)
        .sent(sent)
        .rv(version)
        .qpsk(qpsk);
  }

  /** Gives a builder these options for BPSK, which is all that density evolution models. */
  public CodecBuilder fillForBpsk(CodecBuilder builder) {
    if (scheme == Scheme.PAS || (bits != null && bits != 1)) {
      throw new BadInputException(
          "a binary code's threshold is that on BPSK, so it takes only --scheme bicm and --bits 1");
    }
    return fill(builder).scheme(SchemeChoice.BICM).bits(1);
  }

  void requireLattice() {
    if (scheme != null && scheme != Scheme.LATTICE) {
      throw new BadInputException(
          "--scheme %s runs on the plain channel, so --link does not apply", Json.word(scheme));
    }
  }

  /** Returns these options as the parameters of another link. */
  Parameters parameters() {
    return Parameters.NONE
        .with("bits", bits)
        .with("puncture", puncture)
        .with("bit-order", bitOrder)
        .with("k", k)
        .with("sent", sent)
        .with("rv", version)
        .with("qpsk", qpsk ? true : null);
  }
}
