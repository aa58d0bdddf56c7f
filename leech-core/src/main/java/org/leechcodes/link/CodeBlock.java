package org.leechcodes.link;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leechcodes.BadInputException;
import org.leechcodes.Parameters;
import org.leechcodes.code.BaseGraph;
import org.leechcodes.code.LinearCode;
import org.leechcodes.code.LinearCodes;
import org.leechcodes.code.MessagePlacement;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.Shaping;

/**
 * One code block of 5G, as 3GPP TS 38.212 has it in sections 5.3.2 and 5.4.2.1, with the whole
 * circular buffer.
 *
 * <p>The message's k bits come first, and filler bits of 0 take the rest of the message columns.
 * The buffer is the codeword without its first two block columns. The bits that are sent are read
 * from it in a circle, from the redundancy version's start, passing over the filler bits.
 */
final class CodeBlock {
  private CodeBlock() {}

  /** Returns whether some parameters ask for a code block. */
  static boolean isAskedFor(Parameters given) {
    return Stream.of("k", "sent", "rv", "qpsk").anyMatch(given::has);
  }

  /**
   * Selects a block's bits. Its code has neither the filler bits nor the checks whose own parity
   * bit is not sent.
   *
   * @param order Q_m, the coded bits in a modulation symbol
   */
  static Selection select(ParityCheckMatrix matrix, Parameters given, int order) {
    int n = matrix.columns();
    BaseGraph graph = BaseGraph.ofSize(matrix.rows(), n).orElseThrow(() -> notFiveG(matrix));
    int lift = n / graph.columns();
    int room = n - matrix.rows();
    int k = given.has("k") ? given.integer("k") : room;
    if (k < 1 || k > room) {
      throw new BadInputException(
          "{k} must be from 1 to %d for base graph %d with a lifting size of %d, not %d",
          room, graph.number(), lift, k);
    }
    int version = given.has("rv") ? given.integer("rv") : 0;
    int first = BaseGraph.PUNCTURED * lift;
    int start = graph.start(version) * lift;
    int[] circle =
        IntStream.range(0, n - first)
            .map(i -> first + (start + i) % (n - first))
            .filter(column -> column < k || column >= room)
            .toArray();
    int sent = given.has("sent") ? given.integer("sent") : circle.length / order * order;
    requireSent(sent, k, order);

    BitSet fillers = new BitSet();
    fillers.set(k, room);
    BitSet unsent = new BitSet();
    Arrays.stream(circle)
        .skip(sent)
        .filter(column -> column >= room && matrix.columnDegree(column) == 1)
        .forEach(unsent::set);
    LinearCode code =
        LinearCodes.of(
            LinearCodes.shortened(LinearCodes.pruned(matrix, unsent), fillers),
            MessagePlacement.FIRST);
    if (code.dimension() != k || !MessagePlacement.FIRST.holdsFor(code)) {
      throw notFiveG(matrix);
    }
    int[] origins =
        IntStream.range(0, n)
            .filter(column -> !fillers.get(column) && !unsent.get(column))
            .toArray();
    return new Selection(
        Constellation.of(code, Shaping.PAM),
        IntStream.range(0, sent)
            .map(i -> Arrays.binarySearch(origins, circle[i % circle.length]))
            .toArray(),
        origins,
        Parameters.NONE.with("k", k).with("sent", sent).with("rv", version));
  }

  private static void requireSent(int sent, int k, int order) {
    if (sent < k || sent > ParityCheckMatrix.MAX_LENGTH) {
      throw new BadInputException(
          "{sent} must be from the message's %d bits to %d, not %d",
          k, ParityCheckMatrix.MAX_LENGTH, sent);
    }
    if (sent % order != 0) {
      throw new BadInputException(
          "{sent} must be a multiple of the %d bits in a QAM symbol, such as %d, not %d",
          order, sent + order - sent % order, sent);
    }
  }

  private static BadInputException notFiveG(ParityCheckMatrix matrix) {
    return new BadInputException(
        "{k}, {sent} and {rv} are for 5G's base graphs, and this matrix of %d rows and %d columns is not one; any code takes {shorten} and {puncture}",
        matrix.rows(), matrix.columns());
  }
}
