package org.leechcodes.io.lattices;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leechcodes.io.text.Fraction;
import org.leechcodes.io.text.TextRows;
import org.leechcodes.lattice.IntegerLattice;

/**
 * The table of numbers in a printout, without the words that a computer algebra system puts around
 * it: Magma's labelled sections, and MATLAB's common factor and blocks of columns.
 */
final class Printout {
  /** A generating set may have many more rows than columns. */
  static final int MAX_ROWS = 10_000;

  private static final Pattern IGNORED =
      Pattern.compile(
          "(Standard )?Lattice of rank .*|(Factored )?Determinant:.*|(Minimum|Kissing Number):.*|Basis( matrix)?:");
  private static final Pattern DENOMINATOR =
      Pattern.compile("(?:Basis|Inner Product) Denominator: ([1-9][0-9]*)");
  private static final Pattern COLUMNS =
      Pattern.compile("Columns? [0-9]+( (through|and) [0-9]+)?:?");

  final List<List<Fraction>> rows = new ArrayList<>();
  final List<Long> lines = new ArrayList<>();

  /** Whether the printout itself says that its numbers are inner products. */
  boolean isGram;

  private final TextRows in;
  private Fraction factor = Fraction.of(BigDecimal.ONE);

  /** The row that the next line adds to. */
  private int next;

  Printout(TextRows in) {
    this.in = in;
    while (in.nextRow()) {
      if (Character.isLetter(in.peek().charAt(0)) && in.peek().matches("[A-Z][a-z]{4,}:?")) {
        readWords(String.join(" ", in.texts()));
      } else {
        readNumbers();
      }
    }
    rows.forEach(row -> row.replaceAll(factor::times));
  }

  private void readWords(String words) {
    Matcher denominator = DENOMINATOR.matcher(words);
    if (denominator.matches()) {
      factor = factor.times(new Fraction(BigInteger.ONE, new BigInteger(denominator.group(1))));
    } else if (COLUMNS.matcher(words).matches()) {
      next = 0;
    } else if (words.equals("Inner Product Matrix:") && rows.isEmpty()) {
      isGram = true;
    } else if (words.startsWith("Inner Product")) {
      throw in.error("the basis has an inner product of its own; print the lattice's Gram matrix");
    } else if (!IGNORED.matcher(words).matches()) {
      throw in.error("'%.40s' is not a row of numbers", words).mendedBy("header");
    }
  }

  private void readNumbers() {
    List<Fraction> row = new ArrayList<>();
    while (in.hasValue()) {
      if (rows.isEmpty() && row.size() == 1 && in.peek().equals("*")) {
        factor = row.get(0);
        return;
      }
      Fraction entry = in.fraction();
      row.add(entry);
      if (row.size() > IntegerLattice.MAX_DIMENSION) {
        throw in.error(
            "the row has more than %d entries, the largest dimension",
            IntegerLattice.MAX_DIMENSION);
      }
      if (Math.max(entry.numerator().bitLength(), entry.denominator().bitLength())
          > IntegerLattice.MAX_ENTRY_BITS) {
        throw in.error("value %d has more than %d bits", row.size(), IntegerLattice.MAX_ENTRY_BITS);
      }
    }
    if (next == MAX_ROWS) {
      throw in.error("the file has more than %d rows, the limit", MAX_ROWS);
    }
    if (next == rows.size()) {
      rows.add(new ArrayList<>());
      lines.add(in.line());
    }
    rows.get(next++).addAll(row);
  }
}
