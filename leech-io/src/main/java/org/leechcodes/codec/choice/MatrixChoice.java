package org.leechcodes.codec.choice;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.code.ColumnRanges;
import org.leechcodes.code.LinearCode;
import org.leechcodes.code.LinearCodes;
import org.leechcodes.code.MessagePlacement;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.field.PrimeField;
import org.leechcodes.io.MatrixReader;

/** The settings that give a parity-check matrix, and say how to read it. */
@SuppressWarnings("deprecation")
public final class MatrixChoice {
  public @Nullable Function<MatrixReader, ParityCheckMatrix> source;
  public boolean transpose;
  public @Nullable Integer lift;
  public boolean header;
  public boolean redraw;
  public long seed = 1;
  public @Nullable String shorten;

  /** Returns the matrix before it is shortened, if one is given. */
  public Optional<ParityCheckMatrix> read(MatrixReader base, @Nullable Integer prime) {
    if (redraw && (source == null || prime == null)) {
      throw new BadInputException("{redraw} needs {code} FILE and {p} PRIME");
    }
    if (source == null) {
      if (transpose || lift != null || header) {
        throw new BadInputException("{transpose}, {lift} and {code-header} need {code}");
      }
      return Optional.empty();
    }
    MatrixReader reader = prime == null ? base : base.withPrime(PrimeField.of(prime).order());
    reader = lift == null ? reader : reader.withLift(lift);
    reader = transpose ? reader.transposed() : reader;
    reader = header ? reader.skippingHeading() : reader;
    ParityCheckMatrix matrix = source.apply(redraw ? reader.graphOnly() : reader);
    return Optional.of(
        redraw && prime != null ? LinearCodes.redraw(matrix, PrimeField.of(prime), seed) : matrix);
  }

  /** Returns the columns that are shortened, of n. */
  private BitSet shortened(int n) {
    return shorten == null ? new BitSet() : columns("shorten", shorten, n);
  }

  /** Returns the places that some of n columns have after shortening. */
  BitSet renumbered(BitSet columns, int n) {
    BitSet gone = shortened(n);
    int[] kept = IntStream.range(0, n).filter(column -> !gone.get(column)).toArray();
    BitSet places = new BitSet();
    IntStream.range(0, kept.length).filter(place -> columns.get(kept[place])).forEach(places::set);
    return places;
  }

  static BitSet columns(String setting, String text, int n) {
    try {
      return ColumnRanges.parse(text, n);
    } catch (BadInputException refusal) {
      throw refusal.at(setting);
    }
  }

  /**
   * Returns a matrix's code, once it is shortened. Only columns that can all hold message symbols
   * may be.
   */
  LinearCode code(ParityCheckMatrix matrix, MessagePlacement placement) {
    BitSet fixed = shortened(matrix.columns());
    if (fixed.isEmpty()) {
      return LinearCodes.of(matrix, placement);
    }
    int left = LinearCodes.of(matrix).dimension() - fixed.cardinality();
    if (left < 1) {
      throw new BadInputException(
          "{shorten} fixes %d columns, which leaves nothing of a message of %d",
          fixed.cardinality(), left + fixed.cardinality());
    }
    LinearCode code = LinearCodes.of(LinearCodes.shortened(matrix, fixed), placement);
    if (code.dimension() != left) {
      throw new BadInputException(
          "{shorten} takes message columns, and the checks already fix %d of these once the others are 0",
          code.dimension() - left);
    }
    return code;
  }
}
