package org.leechcodes.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.zip.CRC32C;

/** The hashes and checksums that every JVM has. */
public final class Hashes {
  private Hashes() {}

  /** Returns a new digest of "SHA-256" or "SHA-512". */
  public static MessageDigest digest(String algorithm) {
    try {
      return MessageDigest.getInstance(algorithm);
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** Returns the hash of the rest of a stream. */
  public static byte[] of(String algorithm, InputStream in) throws IOException {
    MessageDigest digest = digest(algorithm);
    in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
    return digest.digest();
  }

  /** Returns the CRC-32C of the bytes that a buffer has left. */
  public static int crc32c(ByteBuffer bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes);
    return (int) crc.getValue();
  }
}
