package org.leechcodes.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The cryptographic hashes that every JVM has. */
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
}
