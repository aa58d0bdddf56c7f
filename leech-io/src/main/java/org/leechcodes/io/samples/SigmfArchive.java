package org.leechcodes.io.samples;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarFile;
import org.apache.commons.compress.archivers.zip.ZipEncodingHelper;
import org.apache.commons.io.input.BoundedInputStream;
import org.leechcodes.BadInputException;
import org.leechcodes.io.internal.FileKind;
import org.leechcodes.io.internal.IoErrors;
import org.leechcodes.io.internal.Unpacking;

/**
 * A .sigmf file: a tar archive with a recording's two files. It is read in place, never unpacked.
 */
final class SigmfArchive {
  private static final int BLOCK = 512;

  /** Twice this and the extension fit a plain tar header. */
  private static final int MAX_NAME = 40;

  final SigmfMeta meta;
  final Dataset dataset;

  SigmfArchive(Path file) throws IOException {
    try (BufferedInputStream in = Unpacking.buffered(IoErrors.open(file))) {
      FileKind kind = FileKind.of(FileKind.head(in)).orElse(FileKind.TAR);
      if (kind != FileKind.TAR) {
        throw kind.refusal(file.toString(), "a SigMF archive");
      }
    }
    try (TarFile tar = open(file)) {
      Map<String, TarArchiveEntry> members = new TreeMap<>();
      // macOS adds a "._" twin of each file.
      tar.getEntries().stream()
          .filter(
              entry ->
                  entry.isFile()
                      && !entry.isSparse()
                      && !entry.getName().matches("(?s)(.*/)?\\._[^/]*"))
          .forEach(entry -> members.put(entry.getName(), entry));
      List<String> names =
          members.keySet().stream().filter(name -> name.endsWith(".sigmf-meta")).toList();
      if (names.size() != 1) {
        throw new BadInputException(
            "%s holds %d recordings; %s",
            file,
            names.size(),
            names.isEmpty() ? "it is no SigMF archive" : "unpack it with tar xf, and name one");
      }
      String own = names.get(0);
      meta = SigmfMeta.read(tar.getInputStream(members.get(own)), file + " (" + own + ")");
      String wanted =
          meta.dataset()
              .map(name -> own.substring(0, own.lastIndexOf('/') + 1) + name)
              .orElse(own.replaceFirst("meta$", "data"));
      TarArchiveEntry data = members.get(wanted);
      if (data == null) {
        throw new BadInputException("%s lacks %s, the samples of its recording", file, wanted);
      }
      dataset =
          new Dataset(file.toString(), OptionalLong.of(data.getSize()), () -> member(file, data));
    }
  }

  private static TarFile open(Path file) {
    try {
      return new TarFile(file);
    } catch (IOException | IllegalArgumentException damaged) {
      throw new BadInputException("%s is no SigMF archive, or is cut short or damaged", file);
    }
  }

  private static InputStream member(Path file, TarArchiveEntry entry) throws IOException {
    return BoundedInputStream.builder()
        .setInputStream(
            Channels.newInputStream(FileChannel.open(file).position(entry.getDataOffset())))
        .setMaxCount(entry.getSize())
        .get();
  }

  /** Returns the block that comes before one of an archive's files: "data" or "meta". */
  static byte[] header(Path archive, String part, long size) throws IOException {
    String base =
        String.valueOf(archive.getFileName())
            .replaceFirst("(?i)\\.sigmf$", "")
            .replaceAll("[^\\w.-]", "_");
    String name =
        base.isEmpty() ? "recording" : base.substring(0, Math.min(MAX_NAME, base.length()));
    TarArchiveEntry entry = new TarArchiveEntry(name + "/" + name + ".sigmf-" + part);
    entry.setSize(size);
    byte[] block = new byte[BLOCK];
    entry.writeEntryHeader(
        block, ZipEncodingHelper.getZipEncoding(StandardCharsets.US_ASCII), true);
    return block;
  }

  /** Writes what follows the samples: their padding, the metadata and the archive's end. */
  static void finish(Path archive, OutputStream out, long dataBytes, byte[] meta)
      throws IOException {
    out.write(new byte[(int) (-dataBytes & (BLOCK - 1))]);
    out.write(header(archive, "meta", meta.length));
    out.write(meta);
    out.write(new byte[(-meta.length & (BLOCK - 1)) + 2 * BLOCK]);
  }
}
