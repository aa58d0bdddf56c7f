package org.leechcodes.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leechcodes.io.internal.NpyHeader;

class ArraysTest {
  @TempDir Path folder;

  private Path npy(String name, boolean fortran, int rows, double... values) throws IOException {
    ByteBuffer items = ByteBuffer.allocate(8 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    Arrays.stream(values).forEach(items::putDouble);
    Path file =
        Files.write(
            folder.resolve(name),
            new NpyHeader(
                    "f8",
                    ByteOrder.LITTLE_ENDIAN,
                    fortran,
                    List.of((long) rows, (long) values.length / rows))
                .bytes());
    return Files.write(file, items.array(), StandardOpenOption.APPEND);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a2|0.9 -0.2 -0.7|1 0 -1",
        "an*|0.6 -0.3 -0.3|2/3 -1/3 -1/3",
        "e8-textbook|0.4 0.6 0.4 0.6 0.4 0.6 0.4 0.3|0.5 0.5 0.5 0.5 0.5 0.5 0.5 0.5",
        "d4|0.9 0.4 0.1 0 2 0.1 0 0|1 1 0 0 2 0 0 0",
        "FILE|0.9 -0.2 -0.7 5 5.1 5|1 0 -1 0 0 0"
      })
  void textRowsHoldAnyNumberOfTargets(String lattice, String row, String points)
      throws IOException {
    Path basis = Files.writeString(folder.resolve("a2.txt"), "1 -1 0\n0 1 -1\n");
    Path rows = Files.writeString(folder.resolve("rows.txt"), row);
    assertThat(
            Run.of("quantize", "--lattice", lattice.equals("FILE") ? basis : lattice, rows).out())
        .isEqualTo(points + "\n");
  }

  @Test
  void anArrayIsQuantizedInEitherOrderToTextOrToAnArray() throws IOException {
    Path output = folder.resolve("points.npy");
    for (Path input :
        List.of(
            npy("c.npy", false, 2, 0.4, 0.6, 2.2, -1), npy("f.npy", true, 2, 0.4, 2.2, 0.6, -1))) {
      assertThat(Run.of("quantize", "--lattice", "d2*", input).out()).isEqualTo("0.5 0.5\n2 -1\n");
      Run.of("quantize", "--lattice", "d2*", input, "-o", output).out();
      assertThat(output).hasSameBinaryContentAs(npy("right.npy", false, 2, 0.5, 0.5, 2, -1));
      assertThat(Run.of("quantize", "--lattice", "e8", input).err())
          .contains("targets have 2 coordinates, but e8 has 8 dimensions");
    }
    assertThat(Run.of("quantize --gram", "--lattice", "a1", folder.resolve("c.npy")).err())
        .contains("--gram applies to a file");
    assertThat(
            Run.of("quantize", "--lattice", "cube", npy("nan.npy", false, 2, 1, 2, Double.NaN, 4))
                .err())
        .contains("row 2: coordinate 1 is NaN");
  }

  @Test
  void aCompressedFileGoesThroughPipesAndADamagedOneLeavesNothing() throws IOException {
    byte[] file =
        Files.readAllBytes(npy("x.npy", false, 30, new Random(1).doubles(3000).toArray()));
    Run compressed = Run.withInput(file, "compress - --bits 3 --lattice e8 -o -");
    assertThat(compressed.err()).containsPattern("3000 +f8 +3\\.\\d+ +1[78]\\.\\d+ +1[89]\\.\\d+");
    byte[] bytes = compressed.bytes();
    assertThat(Run.withInput(bytes, "expand - -o -").bytes()).hasSameSizeAs(file);
    Path cut = Files.write(folder.resolve("cut.lq"), Arrays.copyOf(bytes, bytes.length - 1));
    Run piped = Run.of("expand", cut, "-o", "-");
    assertThat(piped.status()).isEqualTo(2);
    assertThat(piped.err()).contains("cut.lq is cut short").hasLineCount(1);
    Path output = folder.resolve("back.npy");
    assertThat(Run.of("expand", cut, "-o", output).status()).isEqualTo(2);
    assertThat(output).doesNotExist();
    assertThat(Run.of("expand", cut, "-o", folder.resolve("back.npz")).err())
        .contains("holds a .npy file");
    assertThat(Run.of("compress", cut, "--snr", 9, "-o", output).err())
        .contains("compressed already");
  }

  @Test
  void textUnderTheNameOfAnArrayIsRemarkedOn() throws IOException {
    Path rows = Files.writeString(folder.resolve("rows.txt"), "0.4 1.7");
    assertThat(Run.of("quantize --lattice cube", rows, "-o", folder.resolve("p.npy")).err())
        .contains("p.npy holds text");
  }

  @Test
  void onlyALatticeThatIsMadeToMeasureTakesTheLength() throws IOException {
    Path input = npy("c.npy", false, 1, 0.9, 0.2, 0.1, 0.8);
    assertThat(Run.of("quantize --lattice DN -n 2", input).out()).isEqualTo("1 1 0 0\n");
    assertThat(Run.of("quantize --lattice d4 -n 3", input).out()).isEqualTo("1 0 0 1\n");
    Run.of("quantize --lattice trellis -n 3", input).assertRefused("no multiple of -n 3");
  }
}
