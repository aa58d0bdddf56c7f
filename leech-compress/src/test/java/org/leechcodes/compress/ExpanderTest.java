package org.leechcodes.compress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leechcodes.BadInputException;

class ExpanderTest {
  private static void assertRefused(byte[] file) {
    assertThatThrownBy(() -> Samples.expand(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("in ");
  }

  private static List<RecordReader.Entry> records(byte[] file) throws IOException {
    RecordReader reader = new RecordReader(new ByteArrayInputStream(file), "in");
    List<RecordReader.Entry> all = new ArrayList<>(List.of(reader.next()));
    while (all.get(all.size() - 1).type() != RecordType.END) {
      all.add(reader.next());
    }
    return all;
  }

  private static byte[] sealed(List<RecordReader.Entry> records) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    RecordWriter writer = new RecordWriter(out);
    for (RecordReader.Entry entry : records) {
      writer.write(entry.type(), entry.payload().array());
    }
    return out.toByteArray();
  }

  @Test
  void everyCutFlipAndLostRecordIsRefused() throws IOException {
    byte[] file = Samples.compress(Samples.QUICK, Samples.model());
    for (int at = 0; at < file.length; at++) {
      assertRefused(Arrays.copyOf(file, at));
      byte[] damaged = file.clone();
      damaged[at] ^= (byte) (1 << at % 8);
      assertRefused(damaged);
    }
    assertRefused(Arrays.copyOf(file, file.length + 1));
    List<RecordReader.Entry> records = records(file);
    for (int i = 0; i + 1 < records.size(); i++) {
      assertRefused(
          Samples.joined(
              Arrays.copyOf(file, (int) records.get(i).start()),
              Arrays.copyOfRange(file, (int) records.get(i + 1).start(), file.length)));
    }
  }

  /** As from another program's writer. Any exception but a refusal fails the test. */
  @Test
  void faultsUnderRightChecksumsNeverCrash() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    for (byte[] original : List.of(Samples.model(), Samples.npz())) {
      byte[] file = Samples.compress(Samples.QUICK, original);
      int refused = 0;
      for (int trial = 0; trial < 600; trial++) {
        List<RecordReader.Entry> records = records(file);
        int which = random.nextInt(records.size() - 1);
        byte[] payload = records.get(which).payload().array();
        payload[random.nextInt(payload.length)] ^=
            (byte) (trial % 3 == 0 ? random.nextInt(1, 256) : 0);
        int length = trial % 3 == 1 ? random.nextInt(payload.length + 4) : payload.length;
        RecordType type =
            trial % 3 == 2 ? RecordType.values()[random.nextInt(6)] : records.get(which).type();
        records.set(
            which,
            new RecordReader.Entry(type, ByteBuffer.wrap(Arrays.copyOf(payload, length)), 0));
        try {
          Samples.expand(sealed(records));
        } catch (BadInputException refusal) {
          refused++;
        }
      }
      assertThat(refused).isGreaterThan(300);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "trellis, 074e755ca2d02c5dc421508b0d25126e",
    "leech, 166e85ee252979d0980230539b816028"
  })
  void storedFilesExpandToTheSameBytes(String name, String hash)
      throws IOException, NoSuchAlgorithmException {
    byte[] expanded =
        Samples.expand(
            Files.readAllBytes(
                Path.of(
                    System.getProperty("leech.root"),
                    "testdata/compatibility/arrays-" + name + ".lq")));
    assertThat(HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(expanded)))
        .startsWith(hash);
  }
}
