package org.leechcodes.codec.choice;

import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.leechcodes.io.RowReader;
import org.leechcodes.io.text.Fraction;

/** Quantizes rows of text with a built-in lattice. */
public final class NamedRows {
  private static final int USUAL_TRELLIS = 10_000;

  private final LatticeChoice choice;

  private @Nullable BlockQuantizer lattice;
  private BiConsumer<double[], long[]> search = (target, point) -> {};

  /**
   * Takes the dimension of a lattice that is made to measure. With none a trellis has the usual,
   * and any other the first row's.
   */
  public NamedRows(LatticeChoice choice, @Nullable Integer length) {
    this.choice = choice;
    int n = Objects.requireNonNullElse(length, USUAL_TRELLIS);
    if (length != null || choice.builtIn(n).isPresent() || !choice.isMadeToMeasure()) {
      choose(n);
    }
  }

  private void choose(int n) {
    lattice = choice.quantizer(n).orElseThrow();
    search = lattice.searches().get();
  }

  /** Reads a row, and writes its points exactly. */
  public void convert(RowReader in, Writer out) throws IOException {
    double[] row = in.blocksOfReals(lattice == null ? 1 : lattice.dimension());
    if (lattice == null) {
      in.locate(() -> choose(row.length));
    }
    int n = Objects.requireNonNull(lattice).dimension();
    BigInteger unit = BigInteger.valueOf(lattice.denominator());
    StringJoiner text = new StringJoiner(" ", "", "\n");
    long[] point = new long[n];
    for (int start = 0; start < row.length; start += n) {
      double[] target = Arrays.copyOfRange(row, start, start + n);
      in.locate(() -> search.accept(target, point));
      for (long x : point) {
        text.add(
            unit.equals(BigInteger.ONE)
                ? Long.toString(x)
                : new Fraction(BigInteger.valueOf(x), unit).toString());
      }
    }
    out.write(text.toString());
  }
}
