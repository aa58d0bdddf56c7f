package org.leechcodes.sim;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.leechcodes.code.ErrorFloor;
import org.leechcodes.code.ParityCheckMatrix;

/** The floors of the codes that were met last, since a program often runs many curves of one. */
final class Floors {
  private static final int KEPT = 16;
  private static final Map<String, ErrorFloor> KNOWN = new ConcurrentHashMap<>();

  private Floors() {}

  static ErrorFloor of(ParityCheckMatrix matrix) {
    if (KNOWN.size() > KEPT) {
      KNOWN.clear();
    }
    return KNOWN.computeIfAbsent(matrix.fingerprint(), key -> ErrorFloor.of(matrix));
  }
}
