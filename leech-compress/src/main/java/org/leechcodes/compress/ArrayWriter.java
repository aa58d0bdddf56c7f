package org.leechcodes.compress;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import org.leechcodes.BadInputException;
import org.leechcodes.io.internal.IoErrors;

/** One run of a compressor. It turns the parts of a file into records. */
final class ArrayWriter implements ContainerReader.Sink {
  private static final int PLAIN_BYTES = 1 << 20;

  private final RecordWriter records;
  private final OrderedWork work;
  private final Compressor.Listener listener;

  @SuppressWarnings("ThreadLocalUsage")
  private final ThreadLocal<ChunkEncoder> encoders;

  /** These follow the output, which lags behind the input. */
  private Tally tally = Tally.NONE;

  private long arrayStart;
  private long done;

  ArrayWriter(
      OutputStream out,
      OrderedWork work,
      Supplier<ChunkEncoder> encoder,
      Compressor.Listener listener)
      throws IOException {
    records = new RecordWriter(out);
    this.work = work;
    this.listener = listener;
    encoders = ThreadLocal.withInitial(encoder);
  }

  /** Returns the bytes that it wrote. */
  long write(InputStream in, String name, long seed, String lattice) throws IOException {
    try {
      ContainerReader reader = new ContainerReader(in);
      put(RecordType.HEADER, RecordWriter.header(reader.container, seed, lattice));
      reader.read(this);
      put(RecordType.END, new byte[0]);
      work.finish();
      return records.bytes();
    } catch (BadInputException refusal) {
      throw refusal.at(name);
    } catch (UncheckedIOException ofOutput) {
      throw ofOutput.getCause();
    } catch (InterruptedIOException interrupted) {
      throw interrupted;
    } catch (IOException ofInput) {
      throw IoErrors.cannot("read", name, ofInput);
    }
  }

  private void put(RecordType type, byte[] payload) throws IOException {
    work.then(() -> emit(type, payload));
  }

  /** A failure is wrapped, to tell it from one of the input. */
  private void emit(RecordType type, byte[] payload) {
    try {
      records.write(type, payload);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Override
  public void member(String name) throws IOException {
    put(RecordType.MEMBER, name.getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public long plain(InputStream from, long most) throws IOException {
    long count = 0;
    while (true) {
      byte[] bytes = from.readNBytes((int) Math.min(PLAIN_BYTES, most - count));
      if (bytes.length == 0) {
        return count;
      }
      count += bytes.length;
      work.submit(
          () -> {
            byte[] payload = RecordWriter.deflate(bytes);
            return () -> advance(RecordType.BYTES, payload, bytes.length);
          });
    }
  }

  private void advance(RecordType type, byte[] payload, int bytes) {
    emit(type, payload);
    done += bytes;
    listener.advanced(done);
  }

  @Override
  public void array(StoredArray array, InputStream from) throws IOException {
    work.then(
        () -> {
          arrayStart = records.bytes();
          tally = Tally.NONE;
          emit(RecordType.ARRAY, RecordWriter.array(array));
        });
    long read = array.isCompressed() ? chunks(array, from) : plain(from, array.bytes());
    if (read < array.bytes()) {
      throw new BadInputException(
          "it is cut short: %s has %d of its %d bytes", array.title(), read, array.bytes());
    }
    work.then(
        () ->
            listener.finished(new ArrayReport(array, records.bytes() - arrayStart, tally.snrDb())));
  }

  private long chunks(StoredArray array, InputStream from) throws IOException {
    long offset = 0;
    while (offset < array.bytes()) {
      byte[] bytes = new byte[array.chunkBytes(array.bytes() - offset)];
      int got = from.readNBytes(bytes, 0, bytes.length);
      if (got < bytes.length) {
        return offset + got;
      }
      long own = offset;
      work.submit(
          () -> {
            ChunkEncoder.Encoded encoded = encoders.get().encode(bytes, array, own);
            return () -> {
              tally = tally.plus(encoded.tally());
              advance(encoded.type(), encoded.payload(), bytes.length);
            };
          });
      offset += got;
    }
    return offset;
  }
}
