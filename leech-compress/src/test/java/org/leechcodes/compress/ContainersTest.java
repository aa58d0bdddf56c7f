package org.leechcodes.compress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leechcodes.BadInputException;
import org.leechcodes.io.internal.NpyHeader;

class ContainersTest {
  @Test
  void aModelKeepsAllButItsFloats() throws IOException {
    byte[] file = Samples.model();
    List<ArrayReport> reports = new ArrayList<>();
    byte[] back = Samples.expand(Samples.compress(Samples.QUICK, file, reports));
    assertThat(reports.stream().map(ArrayReport::array))
        .containsExactly(
            new StoredArray("w é", "BF16", List.of(20L, 10L), false, 400),
            new StoredArray("k", "I32", List.of(2L), false, 8));
    assertThat(
            Samples.snrDb(
                Samples.values("BF16", Arrays.copyOf(file, file.length - 11), 200),
                Samples.values("BF16", Arrays.copyOf(back, back.length - 11), 200)))
        .isCloseTo(reports.get(0).snrDb(), within(1e-6))
        .isGreaterThan(16);
    System.arraycopy(file, file.length - 411, back, file.length - 411, 400);
    assertThat(back).isEqualTo(file);
  }

  @Test
  void anArchiveKeepsItsMembers() throws IOException {
    ZipInputStream zip =
        new ZipInputStream(
            new ByteArrayInputStream(
                Samples.expand(Samples.compress(Samples.QUICK, Samples.npz()))));
    assertThat(zip.getNextEntry().getName()).isEqualTo("notes.txt");
    assertThat(zip.readAllBytes()).asString().isEqualTo("kept");
    assertThat(zip.getNextEntry().getName()).isEqualTo("x.npy");
    assertThat(
            Samples.snrDb(Samples.gaussian(150, 2), Samples.values("f2", zip.readAllBytes(), 150)))
        .isGreaterThan(16);
    assertThat(zip.getNextEntry()).isNull();
  }

  @Test
  void rowsAreThoseOfTheWholeAcrossChunksAndBuffers() throws IOException {
    int count = StoredArray.CHUNK + 100;
    byte[] compressed =
        Samples.compress(
            Compressor.toBits(2).withLattice("leech"),
            Samples.npy("f4", Samples.gaussian(count, 1)));
    byte[] rows = new byte[4 * 120];
    OutputStream out =
        Buffers.writing(
            List.of(ByteBuffer.wrap(rows, 0, 7), ByteBuffer.wrap(rows, 7, rows.length - 7)));
    List<Long> progress = new ArrayList<>();
    new Expander(
            Buffers.reading(
                List.of(
                    ByteBuffer.wrap(compressed, 0, 3),
                    ByteBuffer.wrap(compressed, 3, compressed.length - 3))),
            "in")
        .progress(progress::add)
        .extract(array -> Optional.of(Expander.Part.rows(array, count - 150, count - 30, out)));
    assertThat(Samples.values("f4", rows, 120))
        .isEqualTo(Arrays.copyOf(Samples.values("f4", Samples.expand(compressed), 150), 120));
    assertThat(progress).isSorted().endsWith(compressed.length - 9L);
    StoredArray array = new StoredArray("", "<f4", List.of(5L), false, 20);
    assertThatThrownBy(() -> Expander.Part.rows(array, 2, 6, out))
        .isInstanceOf(BadInputException.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'a':{'dtype':'F32','shape':[2,3],'data_offsets':[0,24]}|the array 'a' holds NaN at [1, 1]",
        "'a':{'dtype':'F32','shape':[7],'data_offsets':[0,28]}|cut short: the array 'a' has 24 of its 28 bytes",
        "'a':{'dtype':'U8','shape':[1],'data_offsets':[30,31]}|cut short before the array 'a'",
        "'a':{'dtype':'F32','shape':[3],'data_offsets':[0,8]}|does not fit its shape",
        "'a':{'dtype':'U8','shape':[4],'data_offsets':[0,4]},'b':{'dtype':'U8','shape':[4],'data_offsets':[3,7]}|'b' overlaps",
        "'a':{'dtype':'U8','shape':[4],'data_offsets':[4,0]}|must be a start and an end",
        "'a':{'dtype':'U8','shape':[1000000000000000],'data_offsets':[0,1000000000000000]}|too large"
      })
  void aFaultIsNamed(String tensors, String words) {
    byte[] data =
        ByteBuffer.allocate(24).order(ByteOrder.LITTLE_ENDIAN).putFloat(16, Float.NaN).array();
    assertThatThrownBy(
            () -> Samples.compress(Samples.QUICK, Samples.safetensors("{" + tensors + "}", data)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("in: ")
        .hasMessageContaining(words);
  }

  /**
   * Any other exception fails the test. Only an archive has checksums, so only its damage must
   * show.
   */
  @Test
  void everyCutIsRefusedAndNoDamageCrashes() throws IOException {
    for (byte[] file :
        List.of(Samples.model(), Samples.npy("f4", Samples.gaussian(30, 1)), Samples.npz())) {
      boolean archive = file[0] == 'P';

      int refused = 0;
      for (int at = 0; at < file.length; at++) {
        assertThat(attempt(Arrays.copyOf(file, at))).isEmpty();
        byte[] damaged = file.clone();
        damaged[at] ^= (byte) (1 << at % 8);
        Optional<byte[]> result = attempt(damaged);
        refused += result.isEmpty() ? 1 : 0;
        if (result.isPresent()) {
          assertThat(Samples.expand(result.get())).isNotEmpty();
        }
      }
      assertThat(refused).isGreaterThan(archive ? 300 : 30);
    }
  }

  private static Optional<byte[]> attempt(byte[] file) throws IOException {
    try {
      return Optional.of(Samples.compress(Samples.QUICK, file));
    } catch (BadInputException refusal) {
      return Optional.empty();
    }
  }

  @Test
  void aFailureOfTheOutputIsNotBlamedOnTheInput() {
    assertThatThrownBy(
            () ->
                Samples.QUICK.compress(
                    new ByteArrayInputStream(Samples.model()),
                    "in",
                    Buffers.writing(List.of(ByteBuffer.allocate(99))),
                    report -> {}))
        .isInstanceOf(IOException.class)
        .hasMessage("the buffers are full");
  }

  @Test
  void theLimitsThemselvesAreAllowed() {
    Function<StoredArray, Boolean> allowed =
        array -> catchThrowable(() -> Sizes.require(array)) == null;
    for (int past = 0; past < 2; past++) {
      assertThat(
              Stream.of(
                      new StoredArray("a".repeat(4096 + past), "U8", List.of(), false, 1),
                      new StoredArray("", "U8", Collections.nCopies(64 + past, 1L), false, 1),
                      new StoredArray("", "U8", List.of(), false, (1L << 48) + past))
                  .map(allowed))
          .containsOnly(past == 0);
    }
    assertThat(Sizes.of("<U3", List.of(2L))).contains(24L);
  }

  @Test
  void aBigEndianArrayKeepsItsOrderAndAnEmptyTensorItsPlace() throws IOException {
    double[] values = Samples.gaussian(300, 4);
    ByteBuffer big = ByteBuffer.allocate(4 * values.length);
    Arrays.stream(values).forEach(value -> big.putFloat((float) value));
    byte[] back =
        Samples.expand(
            Samples.compress(
                Samples.QUICK,
                Samples.joined(NpyHeader.vector("f4", ByteOrder.BIG_ENDIAN, 300), big.array())));
    assertThat(
            Samples.snrDb(
                values,
                IntStream.range(0, 300)
                    .mapToDouble(i -> ByteBuffer.wrap(back).getFloat(128 + 4 * i))
                    .toArray()))
        .isGreaterThan(16);
    byte[] file =
        Samples.safetensors(
            "{'a':{'dtype':'U8','shape':[2],'data_offsets':[0,2]},'b':{'dtype':'F32','shape':[0],'data_offsets':[0,0]}}",
            new byte[] {7, 8});
    assertThat(Samples.expand(Samples.compress(Samples.QUICK, file))).isEqualTo(file);
  }

  @Test
  void buffersTakeSingleBytesToo() throws IOException {
    byte[] memory = new byte[1];
    Buffers.writing(List.of(ByteBuffer.wrap(memory))).write(200);
    InputStream in = Buffers.reading(List.of(ByteBuffer.wrap(memory)));
    assertThat(List.of(in.read(), in.read(), in.read(memory, 0, 0))).containsExactly(200, -1, 0);
  }
}
