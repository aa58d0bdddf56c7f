package org.leechcodes.cli.modem;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leechcodes.Parameters;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.design.Design;
import org.leechcodes.design.Presets;
import org.leechcodes.lattice.ShapingLattices;

class DesignCacheTest {
  private static final Design DESIGN =
      Presets.paper(48).withShaping(Shaping.by(ShapingLattices.of("e8", Parameters.NONE, 48)));

  @TempDir Path folder;

  private void assertAsBuilt(Design design, Path cache) {
    Constellation kept = DesignCache.build(design, cache.toString());
    Constellation built = design.build();
    assertThat(kept.code().parityChecks().fingerprint())
        .isEqualTo(built.code().parityChecks().fingerprint());
    assertThat(kept.measurements()).isEqualTo(built.measurements());
  }

  @Test
  void aKeptDesignIsTheBuiltOneAndADamagedFileIsReplaced() throws IOException {
    assertAsBuilt(DESIGN, folder);
    Path file = folder.toFile().listFiles()[0].toPath();
    byte[] whole = Files.readAllBytes(file);
    Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    assertAsBuilt(DESIGN, folder);
    assertThat(Files.getLastModifiedTime(file).toMillis()).isZero();

    byte[] flipped = whole.clone();
    flipped[whole.length - 20] ^= 1;
    for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, 50))) {
      Files.write(file, damaged);
      assertAsBuilt(DESIGN, folder);
      assertThat(file).hasBinaryContent(whole);
    }
  }

  @Test
  void anotherSeedOrScaleOrAFolderThatIsAFileChangesNothing() throws IOException {
    Shaping.Voronoi shaping = (Shaping.Voronoi) DESIGN.shaping();
    assertAsBuilt(DESIGN, folder);
    assertAsBuilt(DESIGN.withCodeSeed(2), folder);
    assertAsBuilt(DESIGN.withShaping(new Shaping.Voronoi(shaping.lattice(), 2, false)), folder);
    assertAsBuilt(DESIGN, Files.createFile(folder.resolve("file")));
  }

  @Test
  void aRelativeFolderForCachesIsIgnored() {
    assertThat(DesignCache.usualFolder(Map.of("HOME", "/h", "XDG_CACHE_HOME", "/c")))
        .isEqualTo("/c/leech");
    assertThat(DesignCache.usualFolder(Map.of("HOME", "/h", "XDG_CACHE_HOME", "c")))
        .isEqualTo("/h/.cache/leech");
    assertThat(DesignCache.usualFolder(Map.of("HOME", "h"))).isEmpty();
  }
}
