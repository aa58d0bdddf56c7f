package org.leechcodes.compress;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.leechcodes.BadInputException;
import org.leechcodes.constellation.FramesInFlight;
import org.leechcodes.io.internal.IoErrors;

/**
 * Reads a file that a {@link Compressor} wrote, once. It gives the same values on every machine.
 * Any method refuses a file that is damaged or cut short with a {@link BadInputException}, and what
 * it has written by then is no whole file.
 *
 * <pre>{@code
 * new Expander(in, "weights.lq").expand(out);
 * }</pre>
 */
public final class Expander {
  private final RecordReader records;
  private final Container container;
  private final String name;

  @SuppressWarnings("ThreadLocalUsage")
  private final ThreadLocal<ChunkDecoder> decoders;

  private int threads = FramesInFlight.usualThreads();
  private LongConsumer progress = bytes -> {};

  /** Says which of an array's bytes are wanted, and where they go. */
  @FunctionalInterface
  public interface Selector {
    /** Returns nothing to pass over an array. */
    Optional<Part> select(StoredArray array);
  }

  /**
   * A range of an array's bytes, and a stream for them.
   *
   * @param from the first byte
   * @param to the one after the last
   * @param out receives them
   */
  public record Part(long from, long to, OutputStream out) {
    /**
     * Returns a range of an array's first index.
     *
     * @throws BadInputException if the array has no such rows, or they do not lie together
     */
    public static Part rows(StoredArray array, long first, long end, OutputStream out) {
      if (array.shape().isEmpty()
          || array.columnMajor()
          || first < 0
          || first > end
          || end > array.shape().get(0)) {
        throw new BadInputException(
            "%s of shape %s has no run of rows from %d up to %d",
            array.title(), array.shape(), first, end);
      }
      long row = array.bytes() / Math.max(1, array.shape().get(0));
      return new Part(first * row, end * row, out);
    }
  }

  /**
   * Reads the file's header. The stream is never closed.
   *
   * @param name what messages call it
   * @throws BadInputException if it is no compressed file, or one of a later version
   */
  public Expander(InputStream in, String name) throws IOException {
    this.name = name;
    records = new RecordReader(new BufferedInputStream(IoErrors.guard(in, name)), name);
    RecordReader.Entry header = records.next();
    ByteBuffer payload = header.payload();
    if (header.type() != RecordType.HEADER
        || payload.limit() < 9
        || (payload.get(0) & 0xff) >= Container.values().length) {
      throw records.damaged(header.start());
    }
    container = List.of(Container.values()).get(payload.get());
    Rotation rotation = new Rotation(payload.getLong());
    Codebook codebook = codebook(header);
    decoders = ThreadLocal.withInitial(() -> new ChunkDecoder(codebook, rotation));
  }

  private Codebook codebook(RecordReader.Entry header) {
    try {
      return Codebook.of(RecordReader.text(header.payload()));
    } catch (BadInputException unknown) {
      throw new BadInputException("%s names a lattice that this release does not have", name);
    }
  }

  /** Returns the kind of file that was compressed, and that {@link #expand} writes. */
  public Container container() {
    return container;
  }

  /**
   * Sets the most threads, and returns this expander. It usually has one for each core.
   *
   * @throws BadInputException if their number is out of range
   */
  public Expander threads(int count) {
    threads = FramesInFlight.requireThreads(count);
    return this;
  }

  /**
   * Takes a listener for the compressed bytes that have been read, which runs on the caller's
   * thread. Returns this expander.
   */
  public Expander progress(LongConsumer listener) {
    progress = listener;
    return this;
  }

  /**
   * Writes the whole file, as it was but for the values of its floats. An archive's members are not
   * deflated again.
   */
  public void expand(OutputStream out) throws IOException {
    if (container != Container.NPZ) {
      run(array -> Optional.of(new Part(0, array.bytes(), out)), out);
      return;
    }
    ZipOutputStream zip = new ZipOutputStream(out);
    zip.setLevel(Deflater.NO_COMPRESSION);
    run(array -> Optional.of(new Part(0, array.bytes(), zip)), zip);
    zip.finish();
  }

  /**
   * Writes the bytes of some arrays, or of some of their rows. Only the chunks that hold them are
   * decoded, but the whole file is checked.
   */
  public void extract(Selector selector) throws IOException {
    run(selector, OutputStream.nullOutputStream());
  }

  private void run(Selector selector, OutputStream rest) throws IOException {
    Set<String> members = new HashSet<>();
    try (OrderedWork work = new OrderedWork(threads)) {
      for (RecordReader.Entry entry = next(); entry.type() != RecordType.END; entry = next()) {
        RecordReader.Entry own = entry;
        if (entry.type() == RecordType.MEMBER && container == Container.NPZ) {
          String member = RecordReader.text(entry.payload());
          if (!members.add(member) || member.length() > Sizes.LONGEST_NAME) {
            throw records.damaged(entry.start());
          }
          work.then(() -> startMember(member, rest));
        } else if (container == Container.NPZ && members.isEmpty()) {
          throw records.damaged(entry.start());
        } else if (entry.type() == RecordType.ARRAY) {
          StoredArray array = records.array(entry);
          values(array, selector.select(array).orElseGet(() -> new Part(0, 0, rest)), work);
        } else if (entry.type() == RecordType.BYTES) {
          work.then(() -> rest.write(records.inflate(own)));
        } else {
          throw records.damaged(entry.start());
        }
      }
      work.finish();
    }
  }

  private RecordReader.Entry next() throws IOException {
    progress.accept(records.position());
    return records.next();
  }

  /** The date is fixed, so that the same file always gives the same archive. */
  private static void startMember(String member, OutputStream out) throws IOException {
    if (out instanceof ZipOutputStream zip) {
      ZipEntry entry = new ZipEntry(member);
      entry.setTimeLocal(LocalDateTime.of(1980, 1, 2, 0, 0));
      zip.putNextEntry(entry);
    }
  }

  private void values(StoredArray array, Part part, OrderedWork work) throws IOException {
    for (long offset = 0; offset < array.bytes(); ) {
      RecordReader.Entry entry = next();
      int usual = array.chunkBytes(array.bytes() - offset);
      int length = entry.type() == RecordType.BYTES ? records.plainLength(entry) : usual;
      boolean fits = array.isCompressed() ? length == usual : length <= array.bytes() - offset;
      if (!fits
          || !(entry.type() == RecordType.BYTES
              || (entry.type() == RecordType.CHUNK && array.isCompressed()))) {
        throw records.damaged(entry.start());
      }
      long from = Math.max(0, part.from - offset);
      long to = Math.min(length, part.to - offset);
      if (from < to) {
        work.submit(
            () -> {
              byte[] bytes =
                  entry.type() == RecordType.BYTES
                      ? records.inflate(entry)
                      : decoders
                          .get()
                          .decode(entry.payload(), array, length)
                          .orElseThrow(() -> records.damaged(entry.start()));
              return () -> part.out.write(bytes, (int) from, (int) (to - from));
            });
      }
      offset += length;
    }
  }
}
