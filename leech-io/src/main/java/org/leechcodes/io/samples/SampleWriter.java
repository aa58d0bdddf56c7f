package org.leechcodes.io.samples;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.leechcodes.BadInputException;
import org.leechcodes.io.internal.AtomicFile;

/** Writes a recording as a stream. A file appears only on {@link #commit}, and then whole. */
public final class SampleWriter implements SampleSink, Closeable {
  private final Container container;
  private final Datatype datatype;
  private final OutputStream out;
  private final List<AtomicFile> files;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
  private long written;
  private long clipped;

  private SampleWriter(
      Container container, Datatype datatype, OutputStream out, List<AtomicFile> files) {
    this.container = container;
    this.datatype = datatype;
    this.out = out;
    this.files = files;
  }

  /** Starts a file. The metadata is for SigMF. */
  public static SampleWriter create(
      Path file, Container container, Datatype datatype, SigmfMeta meta) throws IOException {
    if (container == Container.NPY && datatype.numpy.isEmpty()) {
      throw new BadInputException("NumPy has no complex integers; choose cf32 or ri16");
    }
    List<AtomicFile> files = new ArrayList<>();
    try {
      for (Path part : container.files(file)) {
        files.add(new AtomicFile(part));
      }
      if (container == Container.SIGMF) {
        files.get(1).stream().write(meta.bytes(datatype));
      } else if (container == Container.NPY) {
        files.get(0).stream().write(new NpyHeader(datatype, 0).bytes());
      }
    } catch (IOException failure) {
      closeAll(files);
      throw failure;
    }
    return new SampleWriter(container, datatype, files.get(0).stream(), files);
  }

  /** Writes raw samples to a stream, such as a pipe, which it leaves open. */
  public static SampleWriter of(OutputStream out, Datatype datatype) {
    return new SampleWriter(Container.RAW, datatype, out, List.of());
  }

  @Override
  public void write(double[] samples, int count) throws IOException {
    for (int i = 0; i < count; i++) {
      clipped += datatype.isInteger() && Math.abs(samples[i]) > Short.MAX_VALUE ? 1 : 0;
      datatype.put(buffer, samples[i]);
      if (!buffer.hasRemaining() || i == count - 1) {
        out.write(buffer.array(), 0, buffer.position());
        buffer.clear();
      }
    }
    written += count;
  }

  /** Returns how many samples were too large for 16 bits. */
  public long clipped() {
    return clipped;
  }

  /** Ends the recording. An odd number of reals gets a zero to complete the last complex sample. */
  public void commit() throws IOException {
    if (datatype.isComplex() && written % 2 != 0) {
      write(new double[1], 1);
    }
    out.flush();
    if (container == Container.NPY) {
      files
          .get(0)
          .rewriteStart(
              new NpyHeader(datatype, datatype.isComplex() ? written / 2 : written).bytes());
    }
    for (AtomicFile file : files) {
      file.sync();
    }
    for (AtomicFile file : files) {
      file.commit();
    }
  }

  @Override
  public void close() throws IOException {
    closeAll(files);
  }

  private static void closeAll(List<AtomicFile> files) throws IOException {
    for (AtomicFile file : files) {
      file.close();
    }
  }
}
