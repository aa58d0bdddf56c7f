package org.leechcodes.io.samples;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.leechcodes.BadInputException;
import org.leechcodes.io.internal.AtomicFile;
import org.leechcodes.io.internal.Json;
import org.leechcodes.io.internal.NpyHeader;

/** Writes a recording as a stream. A file appears only on {@link #commit}, and then whole. */
public final class SampleWriter implements SampleSink, Closeable {
  private static final double USUAL_SAMPLE_RATE = 2e6;

  private final Datatype datatype;
  private final OutputStream out;
  private final List<AtomicFile> files;
  private final Ending ending;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
  private long written;
  private long clipped;

  /** Completes a container once its number of reals is known. */
  private interface Ending {
    void write(long reals) throws IOException;
  }

  private SampleWriter(Datatype datatype, OutputStream out, List<AtomicFile> files, Ending ending) {
    this.datatype = datatype;
    this.out = out;
    this.files = files;
    this.ending = ending;
    buffer.order(datatype.order());
  }

  /**
   * Starts a file. The metadata is for SigMF, and its sample rate for WAV, which without one gets
   * 2,000,000.
   *
   * @throws BadInputException if the container cannot hold the datatype, or cannot go into a pipe
   */
  public static SampleWriter create(
      Path file, Container container, Datatype datatype, SigmfMeta meta) throws IOException {
    if (container == Container.NPY && datatype.numpy().isEmpty()) {
      throw new BadInputException("NumPy has no complex integers; choose cf32 or ri16");
    }
    if (container == Container.WAV && !Wav.DATATYPES.contains(datatype)) {
      throw new BadInputException(
          "an I/Q WAV file holds cu8, ci16, ci32, cf32 or cf64, not %s", Json.word(datatype));
    }
    if (container != Container.RAW && container != Container.SIGMF && AtomicFile.isStream(file)) {
      throw new BadInputException(
          "%s is a pipe or a device, and this format's header is written last; give a file, or send raw samples",
          file);
    }
    List<AtomicFile> files = new ArrayList<>();
    try {
      for (Path part : container.files(file)) {
        files.add(new AtomicFile(part));
      }
      return new SampleWriter(
          datatype, files.get(0).stream(), files, begin(file, container, datatype, meta, files));
    } catch (IOException | RuntimeException failure) {
      closeAll(files);
      throw failure;
    }
  }

  private static Ending begin(
      Path name, Container container, Datatype datatype, SigmfMeta meta, List<AtomicFile> files)
      throws IOException {
    AtomicFile file = files.get(0);
    byte[] metadata = container.hasMetadata() ? meta.bytes(datatype) : new byte[0];
    return switch (container) {
      case RAW -> reals -> {};
      case SIGMF -> reals -> files.get(1).stream().write(metadata);
      case NPY -> {
        file.stream().write(NpyHeader.vector(datatype.numpy(), datatype.order(), 0));
        yield reals ->
            file.rewriteStart(
                NpyHeader.vector(
                    datatype.numpy(), datatype.order(), reals / datatype.realsInSample()));
      }
      case WAV -> {
        long rate = Math.round(meta.sampleRate().orElse(USUAL_SAMPLE_RATE));
        file.stream().write(new Wav(datatype, rate, OptionalLong.empty()).header());
        yield reals ->
            file.rewriteStart(
                new Wav(datatype, rate, OptionalLong.of(reals * datatype.bytes)).header());
      }
      case SIGMF_ARCHIVE -> {
        file.stream().write(SigmfArchive.header(name, "data", 0));
        yield reals -> {
          SigmfArchive.finish(name, file.stream(), reals * datatype.bytes, metadata);
          file.rewriteStart(SigmfArchive.header(name, "data", reals * datatype.bytes));
        };
      }
    };
  }

  /** Writes raw samples to a stream, such as a pipe, which it leaves open. */
  public static SampleWriter of(OutputStream out, Datatype datatype) {
    return new SampleWriter(datatype, out, List.of(), reals -> {});
  }

  @Override
  public void write(double[] samples, int count) throws IOException {
    double fullScale = datatype.fullScale();
    for (int i = 0; i < count; i++) {
      clipped += Math.abs(samples[i]) > fullScale && Double.isFinite(samples[i]) ? 1 : 0;
      datatype.put(buffer, samples[i]);
      if (!buffer.hasRemaining() || i == count - 1) {
        out.write(buffer.array(), 0, buffer.position());
        buffer.clear();
      }
    }
    written += count;
  }

  /** Returns how many samples were too large for the datatype. */
  public long clipped() {
    return clipped;
  }

  /** Ends the recording. An odd number of reals gets a zero to complete the last complex sample. */
  public void commit() throws IOException {
    if (datatype.isComplex() && written % 2 != 0) {
      write(new double[1], 1);
    }
    ending.write(written);
    out.flush();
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
