package org.leechcodes.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.leechcodes.BadInputException;
import org.leechcodes.Note;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.io.internal.FileKind;
import org.leechcodes.io.internal.IoErrors;
import org.leechcodes.io.internal.Unpacking;
import org.leechcodes.io.matrices.AlistReader;
import org.leechcodes.io.matrices.BaseGraphReader;
import org.leechcodes.io.matrices.DenseReader;
import org.leechcodes.io.matrices.MatrixEntries;
import org.leechcodes.io.matrices.MatrixMarketReader;
import org.leechcodes.io.matrices.NumpyMatrixReader;
import org.leechcodes.io.matrices.QuasiCyclicReader;
import org.leechcodes.io.text.IntRows;
import org.leechcodes.io.text.TextRows;

/**
 * Reads a parity-check matrix in any format, which it tells from the content: alist, Matrix Market,
 * dense text or CSV, a quasi-cyclic table, a 5G base graph, NumPy's .npy and SciPy's .npz. Any of
 * them may be gzipped. It is immutable.
 *
 * <pre>{@code
 * ParityCheckMatrix matrix = new MatrixReader().withLift(16).read(Path.of("5G_bg2.csv"));
 * }</pre>
 *
 * @since 0.2
 */
public final class MatrixReader {
  private OptionalInt prime = OptionalInt.empty();
  private OptionalInt lift = OptionalInt.empty();
  private OptionalInt messageBits = OptionalInt.empty();
  private boolean graphOnly;
  private boolean transposed;
  private boolean headed;
  private Consumer<Note> notes = note -> {};
  private Optional<Consumer<BitSet>> puncturing = Optional.empty();
  private Runnable baseGraph = () -> {};

  /** Makes a reader that takes each file as it is written, and keeps its remarks to itself. */
  public MatrixReader() {}

  private MatrixReader with(Consumer<MatrixReader> change) {
    MatrixReader copy = new MatrixReader();
    copy.prime = prime;
    copy.lift = lift;
    copy.messageBits = messageBits;
    copy.graphOnly = graphOnly;
    copy.transposed = transposed;
    copy.headed = headed;
    copy.notes = notes;
    copy.puncturing = puncturing;
    copy.baseGraph = baseGraph;
    change.accept(copy);
    return copy;
  }

  /** Returns a reader that expects this prime, which a file then need not name. */
  public MatrixReader withPrime(int p) {
    return with(copy -> copy.prime = OptionalInt.of(p));
  }

  /**
   * Returns a reader of quasi-cyclic tables with blocks of this size.
   *
   * @throws BadInputException if it is not positive
   */
  public MatrixReader withLift(int size) {
    if (size < 1) {
      throw new BadInputException("the lifting size must be at least 1, not %d", size);
    }
    return with(copy -> copy.lift = OptionalInt.of(size));
  }

  /**
   * Returns a reader that, if it has no lifting size, lifts a 5G base graph as the standard does
   * for a code block of k bits.
   *
   * @since 0.3
   */
  public MatrixReader liftingFor(int k) {
    return with(copy -> copy.messageBits = OptionalInt.of(k));
  }

  /** Returns a reader that gives only where the entries are, over any field, as a binary matrix. */
  public MatrixReader graphOnly() {
    return with(copy -> copy.graphOnly = true);
  }

  /** Returns a reader that exchanges rows and columns, as for an alist that has its rows first. */
  public MatrixReader transposed() {
    return with(copy -> copy.transposed = true);
  }

  /** Returns a reader that skips a text's first row. */
  public MatrixReader skippingHeading() {
    return with(copy -> copy.headed = true);
  }

  /** Returns a reader that tells a listener where a file could have been meant another way. */
  public MatrixReader reportingTo(Consumer<Note> listener) {
    return with(copy -> copy.notes = listener);
  }

  /**
   * Returns a reader that hands over the columns, counted from 0, that a table's standard does not
   * send. Any other reader only notes that there are some.
   *
   * @since 0.2
   */
  public MatrixReader puncturingTo(Consumer<BitSet> listener) {
    return with(copy -> copy.puncturing = Optional.of(listener));
  }

  /**
   * Returns a reader that tells a listener when the file is a 5G base graph, whose standard puts
   * the message on the labels' signs.
   *
   * @since 0.3
   */
  public MatrixReader whenBaseGraph(Runnable listener) {
    return with(copy -> copy.baseGraph = listener);
  }

  /**
   * Reads a file.
   *
   * @throws BadInputException if it cannot be read, or holds no matrix over a prime field
   */
  public ParityCheckMatrix read(Path file) {
    return read(IoErrors.open(file), file.toString());
  }

  /**
   * Reads a stream, which messages call by this name, and closes it.
   *
   * @throws BadInputException if it cannot be read, or holds no matrix over a prime field
   */
  public ParityCheckMatrix read(InputStream source, String name) {
    try (source;
        BufferedInputStream in = Unpacking.gunzipIfPacked(source, name)) {
      FileKind kind = FileKind.of(FileKind.head(in)).orElse(null);
      if (kind != FileKind.NPY && kind != FileKind.NPZ) {
        TextRows text = new TextRows(in, name).reportingTo(notes);
        if (holdsShifts(name)) {
          text.countingBlanks();
        }
        return read(headed ? text.skipHeading() : text);
      }
      NumpyMatrixReader arrays =
          kind == FileKind.NPY
              ? NumpyMatrixReader.ofNpy(in, name)
              : NumpyMatrixReader.ofNpz(in, name);
      return finish(
          name,
          build(lift.isPresent() ? lifting(name).readBare(arrays.table()) : arrays.entries()));
    } catch (BadInputException refusal) {
      throw refusal.setting().equals(Optional.of("header"))
          ? refusal.mendedBy("code-header")
          : refusal;
    } catch (IOException failure) {
      throw IoErrors.cannot("read", name, failure);
    }
  }

  /**
   * Reads an array as it would a file: as a dense matrix or, with a lifting size, as a table of
   * shifts.
   *
   * @throws BadInputException if it is empty or ragged, or holds no matrix over a prime field
   * @since 0.3
   */
  public ParityCheckMatrix read(int[][] table, String name) {
    int width = table.length == 0 ? 0 : table[0].length;
    if (width == 0 || Arrays.stream(table).anyMatch(row -> row.length != width)) {
      throw new BadInputException("%s must have rows of one length, and at least one entry", name);
    }
    if (lift.isPresent()) {
      return finish(name, build(lifting(name).readBare(table)));
    }
    MatrixEntries entries = new MatrixEntries(name).sized(table.length, width);
    for (int row = 0; row < table.length; row++) {
      for (int column = 0; column < width; column++) {
        entries.add(row, column, table[row][column], 0);
      }
    }
    return finish(name, build(entries));
  }

  /**
   * Reads a sparse matrix as it would a file.
   *
   * @param entries the row, the column and the value of each entry in turn, counted from 0
   * @throws BadInputException if an entry is out of place, or is not of a prime field
   * @since 0.3
   */
  public ParityCheckMatrix read(int rows, int columns, int[] entries, String name) {
    requireNoLift(name, "a sparse matrix");
    MatrixEntries matrix = new MatrixEntries(name).sized(rows, columns);
    for (int at = 0; at < entries.length; at += 3) {
      if (at + 3 > entries.length || entries[at] < 0 || entries[at] >= rows) {
        throw new BadInputException("%s: entry %d is cut short, or is in no row", name, at / 3 + 1);
      }
      matrix.add(entries[at], entries[at + 1], entries[at + 2], 0);
    }
    return finish(name, build(matrix));
  }

  ParityCheckMatrix read(TextRows in) {
    return finish(in.name(), readText(in));
  }

  private ParityCheckMatrix readText(TextRows in) {
    if (MatrixMarketReader.recognises(in)) {
      requireNoLift(in.name(), "a Matrix Market file");
      return build(new MatrixMarketReader(in).read());
    }
    if (BaseGraphReader.recognises(in)) {
      baseGraph.run();
      return buildStandard(in, BaseGraphReader.read(in, lift, messageBits));
    }
    IntRows rows = new IntRows(in, holdsShifts(in.name()));
    if (!rows.hasNext()) {
      throw new BadInputException("%s has no matrix in it", in.name());
    }
    if (QuasiCyclicReader.recognises(rows)) {
      return buildStandard(in, QuasiCyclicReader.read(rows, lift, notes));
    }
    if (lift.isPresent() && QuasiCyclicReader.recognisesBare(rows)) {
      return build(lifting(in.name()).readBare(rows));
    }
    requireNoLift(in.name(), "an alist");
    if (DenseReader.recognises(rows, prime)) {
      return build(DenseReader.read(rows, prime));
    }
    AlistReader alist = new AlistReader(rows);
    return graphOnly ? alist.readGraph() : alist.read();
  }

  private boolean holdsShifts(String name) {
    return lift.isPresent() || QuasiCyclicReader.isNamedQc(name);
  }

  private QuasiCyclicReader lifting(String name) {
    return new QuasiCyclicReader(name, lift.orElseThrow(), notes);
  }

  private void requireNoLift(String name, String kind) {
    if (lift.isPresent()) {
      throw new BadInputException(
          "%s is %s and no table of shifts, so it cannot be lifted", name, kind);
    }
  }

  private ParityCheckMatrix buildStandard(TextRows in, MatrixEntries entries) {
    if (!entries.punctured.isEmpty() && !transposed) {
      puncturing.ifPresentOrElse(
          listener -> listener.accept(entries.punctured),
          () ->
              in.note(
                  "",
                  "its standard punctures %d columns, and here all are sent",
                  entries.punctured.cardinality()));
    }
    return build(entries);
  }

  private ParityCheckMatrix build(MatrixEntries entries) {
    return graphOnly ? entries.graph() : entries.matrix(prime);
  }

  private ParityCheckMatrix finish(String name, ParityCheckMatrix matrix) {
    if (!graphOnly && prime.isPresent() && prime.getAsInt() != matrix.field().order()) {
      throw new BadInputException("%s is over %s, not F_%d", name, matrix.field(), prime.getAsInt())
          .mendedBy("redraw");
    }
    if (!transposed && matrix.rows() > matrix.columns()) {
      notes.accept(
          new Note(
              String.format(
                  Locale.ROOT,
                  "%s is read as %d checks on only %d symbols, so it may have its rows first",
                  name,
                  matrix.rows(),
                  matrix.columns()),
              "transpose"));
    }
    return transposed ? matrix.transposed() : matrix;
  }
}
