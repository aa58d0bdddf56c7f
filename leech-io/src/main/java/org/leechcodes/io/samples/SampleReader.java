package org.leechcodes.io.samples;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import org.leechcodes.BadInputException;
import org.leechcodes.io.internal.IoErrors;

/** Reads a recording as a stream. One that is cut short just ends early. */
public final class SampleReader implements SampleSource, Closeable {
  private final InputStream in;
  private final String name;
  private final Datatype datatype;
  private final SigmfMeta meta;
  private final OptionalLong expected;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
  private long left;

  private SampleReader(
      InputStream in, String name, Datatype datatype, SigmfMeta meta, OptionalLong expected) {
    this.in = in;
    this.name = name;
    this.datatype = datatype;
    this.meta = meta;
    this.expected = expected;
    left = expected.orElse(Long.MAX_VALUE);
  }

  /** Opens a file. The datatype is for a raw one; the others name their own. */
  public static SampleReader open(Path file, Container container, Datatype rawDatatype) {
    List<Path> files = container.files(file);
    SigmfMeta meta =
        container == Container.SIGMF ? SigmfMeta.read(files.get(1)) : SigmfMeta.empty();
    Datatype datatype = container == Container.SIGMF ? meta.datatype() : rawDatatype;
    Path data = meta.dataset().map(file::resolveSibling).orElse(files.get(0));
    InputStream in = IoErrors.open(data);
    if (container == Container.NPY) {
      return of(in, data.toString(), container, datatype);
    }
    OptionalLong size =
        Files.isRegularFile(data)
            ? OptionalLong.of(data.toFile().length() / datatype.bytes)
            : OptionalLong.empty();
    return new SampleReader(in, data.toString(), datatype, meta, size);
  }

  /** Reads a stream, such as a pipe. It is NumPy's if it starts like that, and otherwise raw. */
  public static SampleReader of(
      InputStream stream, String name, Container container, Datatype rawDatatype) {
    if (container == Container.SIGMF) {
      throw new BadInputException(
          "a SigMF recording is two files, so it cannot come from %s", name);
    }
    try {
      PushbackInputStream in = new PushbackInputStream(stream, NpyHeader.MAGIC.length);
      byte[] start = in.readNBytes(NpyHeader.MAGIC.length);
      in.unread(start);
      if (container == Container.RAW && !Arrays.equals(start, NpyHeader.MAGIC)) {
        return new SampleReader(in, name, rawDatatype, SigmfMeta.empty(), OptionalLong.empty());
      }
      NpyHeader header = NpyHeader.read(in, name);
      long reals = header.items() * (header.datatype().isComplex() ? 2 : 1);
      return new SampleReader(
          in, name, header.datatype(), SigmfMeta.empty(), OptionalLong.of(reals));
    } catch (IOException failure) {
      throw IoErrors.cannot("read", name, failure);
    }
  }

  /** Returns the name of the file that holds the samples. */
  public String name() {
    return name;
  }

  /** Returns how the samples are stored. */
  public Datatype datatype() {
    return datatype;
  }

  /** Returns the metadata, which is empty unless the recording is SigMF. */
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
  public void close() throws IOException {
    in.close();
  }
}
