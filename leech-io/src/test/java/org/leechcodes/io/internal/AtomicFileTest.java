package org.leechcodes.io.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void aLinkToAFileThatIsNotThereYetIsWrittenThrough() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("new"));
    AtomicFile.write(link, out -> out.write('x'));
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("new")).hasContent("x");
  }

  @Test
  void whatAKilledWriterLeftGoesAndWhatALiveOneHoldsStays() throws IOException {
    Path stale = Files.createFile(folder.resolve(".out.leech-12ab.tmp"));
    Path neighbour = Files.createFile(folder.resolve(".other.leech-12ab.tmp"));
    Path live = folder.resolve(".out.leech-34cd.tmp");
    try (FileChannel channel =
        FileChannel.open(live, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      channel.lock();
      AtomicFile.write(folder.resolve("out"), out -> out.write('x'));
    }
    assertThat(stale).doesNotExist();
    assertThat(folder.toFile().listFiles())
        .containsExactlyInAnyOrder(
            neighbour.toFile(), live.toFile(), folder.resolve("out").toFile());
  }

  @Test
  void everyNameOfADescriptorIsKnown() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("/dev/stdout"));
    assertThat(
            Stream.of(link, Path.of("/dev/fd/1"), Path.of("/dev/stderr"), folder)
                .map(AtomicFile::descriptor))
        .containsExactly(1, 1, 2, -1);
  }
}
