package org.leechcodes.compress;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.leechcodes.BadInputException;
import org.leechcodes.io.internal.FileKind;
import org.leechcodes.io.internal.Json;
import org.leechcodes.io.internal.NpyHeader;

/**
 * Takes a file of arrays apart as it streams by. Every byte goes to a sink, in order, but for a zip
 * archive's own.
 */
final class ContainerReader {
  /** The limit that safetensors itself sets. */
  private static final int LONGEST_HEADER = 100_000_000;

  private static final int NPY_HEADER_ROOM = (1 << 16) + 12;

  final Container container;
  private final BufferedInputStream in;

  /** What takes the parts. */
  interface Sink {
    void member(String name) throws IOException;

    /** Takes up to some bytes that are no array's, and returns how many there were. */
    long plain(InputStream from, long most) throws IOException;

    /** Takes an array, and reads its bytes. */
    void array(StoredArray array, InputStream from) throws IOException;
  }

  ContainerReader(InputStream source) throws IOException {
    in = new BufferedInputStream(source);
    byte[] head = FileKind.head(in);
    if (NpyHeader.starts(head)) {
      container = Container.NPY;
    } else if (starts(head, new byte[] {'P', 'K', 3, 4})
        || starts(head, new byte[] {'P', 'K', 5, 6})) {
      container = Container.NPZ;
    } else if (head.length > 8 && head[8] == '{') {
      container = Container.SAFETENSORS;
    } else {
      throw new BadInputException(
          starts(head, RecordWriter.MAGIC)
              ? "it is compressed already"
              : "it is not a .npy, .npz or safetensors file");
    }
  }

  private static boolean starts(byte[] head, byte[] magic) {
    return Arrays.equals(Arrays.copyOf(head, magic.length), magic);
  }

  void read(Sink sink) throws IOException {
    switch (container) {
      case NPY -> npy(in, "", sink);
      case NPZ -> npz(sink);
      case SAFETENSORS -> safetensors(sink);
    }
  }

  private static void npy(BufferedInputStream from, String name, Sink sink) throws IOException {
    from.mark(NPY_HEADER_ROOM);
    ByteArrayInputStream head = new ByteArrayInputStream(from.readNBytes(NPY_HEADER_ROOM));
    from.reset();
    int before = head.available();
    NpyHeader header = NpyHeader.read(head, name.isEmpty() ? "it" : "one of its members");
    sink.plain(from, before - head.available());
    String type =
        header.type().equals("structured")
            ? header.type()
            : (header.order() == ByteOrder.BIG_ENDIAN ? ">" : "<") + header.type();
    sink.array(
        Sizes.require(
            new StoredArray(
                name,
                type,
                header.shape(),
                header.isFortran(),
                Sizes.of(type, header.shape()).orElse(0L))),
        from);
    sink.plain(from, Long.MAX_VALUE);
  }

  /** A member's checksum may follow its data, and is then known only at the next member. */
  private void npz(Sink sink) throws IOException {
    ArchiveEnd end = new ArchiveEnd(in);
    ZipArchiveInputStream zip =
        new ZipArchiveInputStream(new BufferedInputStream(end, 1 << 18), "UTF-8", true, true);
    Set<String> names = new HashSet<>();
    ZipArchiveEntry entry = zip.getNextEntry();
    boolean arrays = entry == null;
    while (entry != null) {
      String name = entry.getName();
      if (!names.add(name) || name.length() > Sizes.LONGEST_NAME) {
        throw new BadInputException(
            "the name of its member %d is a repeat, or has over %d characters",
            names.size() + 1, Sizes.LONGEST_NAME);
      }
      sink.member(name);
      CheckedInputStream checked = new CheckedInputStream(zip, new CRC32());
      BufferedInputStream member = new BufferedInputStream(checked);
      if (name.endsWith(".npy") && NpyHeader.starts(FileKind.head(member))) {
        npy(member, name.substring(0, name.length() - ".npy".length()), sink);
        arrays = true;
      } else {
        sink.plain(member, Long.MAX_VALUE);
      }
      ZipArchiveEntry done = entry;
      entry = zip.getNextEntry();
      if (done.getCrc() != checked.getChecksum().getValue()) {
        throw new BadInputException(
            "its member %d is damaged: the checksum is wrong", names.size());
      }
    }
    if (!end.lists(names.size())) {
      throw new BadInputException("it is cut short or damaged after %d members", names.size());
    }
    if (!arrays) {
      throw new BadInputException(
          "it is a zip archive with no .npy file in it; save a PyTorch checkpoint as safetensors first");
    }
  }

  private record Tensor(StoredArray array, long start) {}

  private void safetensors(Sink sink) throws IOException {
    byte[] size = in.readNBytes(Long.BYTES);
    long length = ByteBuffer.wrap(size).order(ByteOrder.LITTLE_ENDIAN).getLong();
    if (length < 0 || length > LONGEST_HEADER) {
      throw new BadInputException(
          "its safetensors header claims %s bytes, and the limit is %d",
          Long.toUnsignedString(length), LONGEST_HEADER);
    }
    byte[] header = in.readNBytes((int) length);
    if (header.length < length) {
      throw new BadInputException("it is cut short in its header");
    }
    Json root =
        Json.parse(
            new String(header, StandardCharsets.UTF_8), "its header", "that of a safetensors file");
    List<Tensor> tensors = new ArrayList<>();
    root.node()
        .fieldNames()
        .forEachRemaining(
            name -> {
              if (!name.equals("__metadata__")) {
                tensors.add(tensor(name, root.get(name)));
              }
            });
    tensors.sort(
        Comparator.comparingLong(Tensor::start).thenComparingLong(tensor -> tensor.array.bytes()));
    sink.plain(
        new SequenceInputStream(new ByteArrayInputStream(size), new ByteArrayInputStream(header)),
        Long.MAX_VALUE);
    long at = 0;
    for (Tensor tensor : tensors) {
      if (tensor.start < at) {
        throw new BadInputException("%s overlaps another", tensor.array.title());
      }
      if (sink.plain(in, tensor.start - at) < tensor.start - at) {
        throw new BadInputException("it is cut short before %s", tensor.array.title());
      }
      sink.array(tensor.array, in);
      at = tensor.start + tensor.array.bytes();
    }
    sink.plain(in, Long.MAX_VALUE);
  }

  private static Tensor tensor(String name, Json json) {
    List<Long> offsets = sizes(json.get("data_offsets"));
    if (offsets.size() != 2 || offsets.get(0) > offsets.get(1)) {
      throw json.get("data_offsets").error("must be a start and an end");
    }
    StoredArray array =
        Sizes.require(
            new StoredArray(
                name,
                json.get("dtype").text(),
                sizes(json.get("shape")),
                false,
                offsets.get(1) - offsets.get(0)));
    if (Sizes.of(array.type(), array.shape()).orElse(array.bytes()) != array.bytes()
        || !array.type().matches("[A-Z]\\w*")) {
      throw new BadInputException(
          "%s has %d bytes, which does not fit its shape and its type %s",
          array.title(), array.bytes(), array.type());
    }
    return new Tensor(array, offsets.get(0));
  }

  private static List<Long> sizes(Json json) {
    return json.items().stream().map(size -> size.integer(0, Long.MAX_VALUE / 2)).toList();
  }
}
