package org.leechcodes.io.matrices;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.io.internal.NpyHeader;
import org.leechcodes.io.internal.Unpacking;
import org.leechcodes.io.text.IntList;

/**
 * Reads a matrix from NumPy's .npy, from an .npz that holds one such array, or from the .npz of
 * {@code scipy.sparse.save_npz} in CSR, CSC or COO form.
 */
public final class NumpyMatrixReader {
  private final String name;
  private final Map<String, byte[]> arrays = new TreeMap<>();

  /** The one dense array, or null if the arrays are those of a sparse matrix. */
  private @Nullable InputStream dense;

  private interface Items {
    void accept(int row, int column, int value);
  }

  private NumpyMatrixReader(String name) {
    this.name = name;
  }

  public static NumpyMatrixReader ofNpy(InputStream in, String name) {
    NumpyMatrixReader reader = new NumpyMatrixReader(name);
    reader.dense = in;
    return reader;
  }

  public static NumpyMatrixReader ofNpz(InputStream in, String name) throws IOException {
    NumpyMatrixReader archive = new NumpyMatrixReader(name);
    archive.unpack(Unpacking.readPacked(in, name));
    Set<String> names = archive.arrays.keySet();
    if (names.containsAll(List.of("format", "shape", "data"))) {
      return archive;
    }
    List<String> candidates =
        names.size() == 1
            ? List.copyOf(names)
            : names.stream().filter("H"::equalsIgnoreCase).toList();
    if (candidates.size() != 1) {
      throw new BadInputException(
          "%s holds the arrays %s; save the matrix alone, or name it H",
          name, names.stream().limit(8).toList());
    }
    return ofNpy(archive.open(candidates.get(0)), name);
  }

  /** Reads the nonzero entries. */
  public MatrixEntries entries() throws IOException {
    if (dense == null) {
      return readSparse();
    }
    NpyIntegers items = new NpyIntegers(dense, name);
    MatrixEntries entries = sized(items);
    readDense(items, (row, column, value) -> entries.add(row, column, value, 0));
    return entries;
  }

  /** Reads every entry, row by row. */
  public int[][] table() throws IOException {
    if (dense == null) {
      throw new BadInputException(
          "%s is a sparse matrix, which cannot tell a shift of 0 from an empty block; save the table as a dense array",
          name);
    }
    NpyIntegers items = new NpyIntegers(dense, name);
    sized(items);
    // Each row grows as its items arrive, so a header cannot claim more memory than its file fills.
    List<IntList> rows = new ArrayList<>();
    readDense(
        items,
        (row, column, value) -> {
          if (row == rows.size()) {
            rows.add(new IntList());
          }
          rows.get(row).add(value);
        });
    return rows.stream().map(IntList::toArray).toArray(int[][]::new);
  }

  private MatrixEntries sized(NpyIntegers items) {
    List<Long> shape = items.header.shape();
    if (shape.size() != 2) {
      throw new BadInputException("%s has %d dimensions, and a matrix has 2", name, shape.size());
    }
    return sized(name, shape.get(0), shape.get(1));
  }

  private static void readDense(NpyIntegers items, Items sink) throws IOException {
    List<Long> shape = items.header.shape();
    boolean byColumn = items.header.isFortran();
    for (int outer = 0; outer < shape.get(byColumn ? 1 : 0); outer++) {
      for (int inner = 0, count = shape.get(byColumn ? 0 : 1).intValue(); inner < count; inner++) {
        sink.accept(byColumn ? inner : outer, byColumn ? outer : inner, items.next());
      }
    }
  }

  private void unpack(byte[] packed) {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(packed)).get()) {
      List<ZipArchiveEntry> members = Collections.list(zip.getEntries());
      Unpacking.requireWithinLimit(
          (long) members.stream().mapToDouble(ZipArchiveEntry::getSize).sum(), name);
      for (ZipArchiveEntry member : members) {
        try (CheckedInputStream in =
            new CheckedInputStream(zip.getInputStream(member), new CRC32())) {
          byte[] bytes = in.readNBytes((int) Math.max(0, member.getSize()));
          if (in.read() >= 0 || in.getChecksum().getValue() != member.getCrc()) {
            throw new IOException("its checksum does not hold");
          }
          arrays.put(member.getName().replaceFirst("\\.npy$", ""), bytes);
        }
      }
    } catch (IOException damaged) {
      throw new BadInputException("%s is a .npz archive that is cut short or damaged", name);
    }
  }

  private MatrixEntries readSparse() throws IOException {
    InputStream word = open("format");
    NpyHeader.read(word, name);
    String format = new String(word.readNBytes(16), StandardCharsets.ISO_8859_1).replace("\0", "");
    int[] shape = integers("shape");
    if (shape.length != 2 || !List.of("csr", "csc", "coo").contains(format)) {
      throw new BadInputException(
          "%s is not a matrix in CSR, CSC or COO form; save H.tocsr()", name);
    }
    MatrixEntries entries = sized(name, shape[0], shape[1]);
    int[] data = integers("data");
    int[] rows;
    int[] columns;
    if (arrays.containsKey("coords")) {
      int[] both = integers("coords");
      rows = Arrays.copyOf(both, both.length / 2);
      columns = Arrays.copyOfRange(both, rows.length, both.length);
    } else if (format.equals("coo")) {
      rows = integers("row");
      columns = integers("col");
    } else {
      boolean byRow = format.equals("csr");
      int[] owners = owners(integers("indptr"), shape[byRow ? 0 : 1], data.length);
      rows = byRow ? owners : integers("indices");
      columns = byRow ? integers("indices") : owners;
    }
    require(rows.length == data.length && columns.length == data.length);
    for (int i = 0; i < data.length; i++) {
      require(rows[i] >= 0 && rows[i] < shape[0] && columns[i] >= 0 && columns[i] < shape[1]);
      entries.add(rows[i], columns[i], data[i], 0);
    }
    return entries;
  }

  /** Returns each entry's row or column, from where each of those starts. */
  private int[] owners(int[] starts, int count, int entries) {
    require(starts.length == count + 1 && starts[0] == 0 && starts[count] == entries);
    int[] owners = new int[entries];
    for (int owner = 0; owner < count; owner++) {
      require(starts[owner] <= starts[owner + 1] && starts[owner + 1] <= entries);
      Arrays.fill(owners, starts[owner], starts[owner + 1], owner);
    }
    return owners;
  }

  private void require(boolean consistent) {
    if (!consistent) {
      throw new BadInputException(
          "%s: the arrays of its sparse matrix do not agree with its shape", name);
    }
  }

  private int[] integers(String array) throws IOException {
    return new NpyIntegers(open(array), name + " (" + array + ")").all();
  }

  private InputStream open(String array) {
    byte[] bytes = arrays.get(array);
    if (bytes == null) {
      throw new BadInputException("%s lacks the array '%s' of a sparse matrix", name, array);
    }
    return new ByteArrayInputStream(bytes);
  }

  private static MatrixEntries sized(String name, long rows, long columns) {
    try {
      return new MatrixEntries(name).sized(rows, columns);
    } catch (BadInputException refusal) {
      throw refusal.at(name);
    }
  }
}
