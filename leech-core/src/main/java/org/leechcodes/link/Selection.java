package org.leechcodes.link;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.leechcodes.BadInputException;
import org.leechcodes.Parameters;
import org.leechcodes.code.ColumnRanges;
import org.leechcodes.code.LinearCode;
import org.leechcodes.constellation.Constellation;

/**
 * The bits of a codeword that a binary scheme sends.
 *
 * @param constellation holds the code that is encoded and decoded, which may be a part of the
 *     user's
 * @param columns its columns in the order in which they are selected, perhaps with repeats
 * @param origins for each of its columns, that of the user's matrix
 * @param parameters the values that make this selection again
 */
@SuppressWarnings({"ArrayRecordComponent", "deprecation"})
record Selection(Constellation constellation, int[] columns, int[] origins, Parameters parameters) {
  /** Selects all columns but those of the parameter "puncture", the message's first. */
  static Selection punctured(Constellation constellation, Parameters given, int bits) {
    int n = constellation.length();
    LinearCode code = constellation.code();
    BitSet punctured = given.has("puncture") ? parse(given.text("puncture"), n) : new BitSet();
    int left = n - punctured.cardinality();
    if (left < code.dimension()) {
      throw new BadInputException(
          "puncturing leaves %d columns, too few for the %d bits of a message",
          left, code.dimension());
    }
    if (left % bits != 0) {
      throw new BadInputException(
          "the %d columns that are sent do not fill labels of %d bits; puncture %d more, or change the bits",
          left, bits, left % bits);
    }
    return new Selection(
        constellation,
        IntStream.concat(
                IntStream.range(0, code.dimension()).map(code::informationPosition),
                IntStream.range(0, n))
            .distinct()
            .filter(column -> !punctured.get(column))
            .toArray(),
        IntStream.range(0, n).toArray(),
        Parameters.NONE.with("puncture", ColumnRanges.format(punctured)));
  }

  private static BitSet parse(String text, int n) {
    try {
      return ColumnRanges.parse(text, n);
    } catch (BadInputException refusal) {
      throw refusal.at("puncture");
    }
  }
}
