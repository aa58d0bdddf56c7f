package org.leechcodes.io.samples;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.io.internal.FileKind;
import org.leechcodes.io.internal.IoErrors;
import org.leechcodes.io.internal.NpyHeader;
import org.leechcodes.io.internal.Unpacking;

/** Reads a recording as a stream. One that is cut short just ends early. */
public final class SampleReader implements SampleSource, Closeable {
  private final InputStream in;
  private final String name;
  private final Datatype datatype;
  private final SigmfMeta meta;
  private final OptionalLong expected;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
  private long left;
  private @Nullable LivePipe pipe;

  private SampleReader(
      InputStream in, String name, Datatype datatype, SigmfMeta meta, OptionalLong expected) {
    this.in = in;
    this.name = name;
    this.datatype = datatype;
    this.meta = meta;
    this.expected = expected;
    left = expected.orElse(Long.MAX_VALUE);
    buffer.order(datatype.order());
  }

  /**
   * Opens a file. The datatype is for a raw one; the others name their own. Without it, the first
   * samples decide among a radio's cf32, ci16, ci8 and cu8.
   *
   * @throws BadInputException if it cannot be read, is of another kind, or fails its SHA-512 hash
   */
  public static SampleReader open(Path file, Container container, @Nullable Datatype rawDatatype) {
    try {
      if (container == Container.SIGMF_ARCHIVE) {
        SigmfArchive archive = new SigmfArchive(file);
        return open(archive.meta, archive.dataset);
      }
      if (container == Container.SIGMF) {
        List<Path> files = container.files(file);
        SigmfMeta meta = SigmfMeta.read(IoErrors.open(files.get(1)), files.get(1).toString());
        return open(
            meta, Dataset.of(meta.dataset().map(file::resolveSibling).orElse(files.get(0))));
      }
      return of(
          IoErrors.open(file), file.toString(), container, rawDatatype, Dataset.of(file).size());
    } catch (IOException failure) {
      throw IoErrors.cannot("read", file, failure);
    }
  }

  private static SampleReader open(SigmfMeta meta, Dataset dataset) throws IOException {
    Datatype datatype = meta.datatype();
    NavigableMap<Long, Long> headers = meta.headers();
    OptionalLong samples = OptionalLong.empty();
    if (dataset.size().isPresent()) {
      if (meta.sha512().isPresent()) {
        dataset.verify(meta.sha512().get());
      }
      long end = Math.max(0, dataset.size().getAsLong() - meta.trailingBytes());
      long skipped =
          headers.headMap(end).entrySet().stream()
              .mapToLong(header -> Math.min(header.getValue(), end - header.getKey()))
              .sum();
      samples = OptionalLong.of((end - skipped) / datatype.bytes);
    }
    InputStream in = dataset.samples(headers);
    if (samples.isEmpty() && (meta.sha512().isPresent() || meta.trailingBytes() > 0)) {
      in.close();
      throw new BadInputException(
          "%s is a pipe, so its core:sha512 or core:trailing_bytes cannot be honoured",
          dataset.name());
    }
    return new SampleReader(in, dataset.name(), datatype, meta, samples);
  }

  /**
   * Reads a stream, such as a pipe. It is NumPy's or WAV if it starts like that, and otherwise raw.
   *
   * @throws BadInputException if it cannot be read, or is of another kind
   */
  public static SampleReader of(
      InputStream stream, String name, Container container, @Nullable Datatype rawDatatype) {
    if (container.hasMetadata()) {
      throw new BadInputException(
          "a SigMF recording is read from its files, so it cannot come from %s", name);
    }
    try {
      return of(stream, name, container, rawDatatype, OptionalLong.empty());
    } catch (IOException failure) {
      throw IoErrors.cannot("read", name, failure);
    }
  }

  /**
   * Reads a pipe that a radio may be feeding, as {@link #of} does. Up to 64 MB are read ahead, so
   * that the radio need not wait.
   *
   * @param stop is polled from other threads. Once it holds, the stream ends with what has arrived,
   *     or after five seconds if the reader is that far behind.
   * @since 0.3
   */
  public static SampleReader live(
      InputStream stream,
      String name,
      Container container,
      @Nullable Datatype rawDatatype,
      BooleanSupplier stop) {
    LivePipe pipe = LivePipe.of(stream, stop, Duration.ofSeconds(5));
    SampleReader reader = of(pipe, name, container, rawDatatype);
    reader.pipe = pipe;
    return reader;
  }

  private static SampleReader of(
      InputStream stream,
      String name,
      Container container,
      @Nullable Datatype rawDatatype,
      OptionalLong size)
      throws IOException {
    BufferedInputStream in = Unpacking.buffered(stream);
    try {
      FileKind kind = FileKind.of(FileKind.head(in)).orElse(null);
      if (kind == FileKind.WAV) {
        Wav wav = Wav.read(in, name, size);
        SigmfMeta meta =
            wav.sampleRate() > 0 && wav.sampleRate() < Integer.MAX_VALUE
                ? SigmfMeta.empty().withSampleRate((double) wav.sampleRate())
                : SigmfMeta.empty();
        return ofBytes(in, name, wav.datatype(), meta, wav.bytes());
      }
      if (kind != null && kind != FileKind.NPY) {
        throw kind.refusal(name, "a recording");
      }
      if (kind != null || container == Container.NPY) {
        return ofNpy(in, name);
      }
      if (container == Container.WAV) {
        throw new BadInputException(
            "%s has no WAV header; if it is bare samples, give its datatype and the format raw",
            name);
      }
      return ofBytes(
          in,
          name,
          rawDatatype != null ? rawDatatype : DatatypeGuess.of(in),
          SigmfMeta.empty(),
          size);
    } catch (BadInputException | IOException failure) {
      in.close();
      throw failure;
    }
  }

  private static SampleReader ofBytes(
      InputStream in, String name, Datatype datatype, SigmfMeta meta, OptionalLong size) {
    return new SampleReader(
        in, name, datatype, meta, size.stream().map(bytes -> bytes / datatype.bytes).findAny());
  }

  private static SampleReader ofNpy(InputStream in, String name) throws IOException {
    NpyHeader header = NpyHeader.read(in, name);
    if (header.isFortran()) {
      throw new BadInputException(
          "%s is in Fortran order; save it with ravel() or ascontiguousarray()", name);
    }
    Datatype datatype =
        Arrays.stream(Datatype.values())
            .filter(
                type ->
                    type.numpy().equals(header.type())
                        && (type.bytes == 1 || type.order() == header.order()))
            .findFirst()
            .orElseThrow(
                () -> header.wrongType(name, "float32, complex64 or integers of up to 32 bits"));
    return new SampleReader(
        in,
        name,
        datatype,
        SigmfMeta.empty(),
        OptionalLong.of(header.items() * datatype.realsInSample()));
  }

  /** Returns the name of the file that holds the samples. */
  public String name() {
    return name;
  }

  /** Returns how the samples are stored. */
  public Datatype datatype() {
    return datatype;
  }

  /**
   * Returns the metadata, which is empty unless the recording is SigMF. WAV has only a sample rate.
   */
  public SigmfMeta meta() {
    return meta;
  }

  /** Returns how many real samples there should be, if that is known. */
  public OptionalLong expectedSamples() {
    return expected;
  }

  @Override
  public int read(double[] samples) {
    int count = 0;
    while (count < samples.length && left > 0) {
      int wanted =
          (int)
              Math.min(Math.min(samples.length - count, left), buffer.capacity() / datatype.bytes);
      int got;
      try {
        got = in.readNBytes(buffer.clear().array(), 0, wanted * datatype.bytes) / datatype.bytes;
      } catch (IOException failure) {
        throw IoErrors.cannot("read", name, failure);
      }
      for (int i = 0; i < got; i++) {
        samples[count++] = datatype.get(buffer);
      }
      left = got < wanted ? 0 : left - got;
    }
    return count;
  }

  @Override
  public boolean pausesWithin(int samples) throws IOException {
    return pipe != null
        && pipe.pausesWithin(Math.min(samples, left) * datatype.bytes - in.available());
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
