package org.leechcodes.io.modem.search;

import java.util.Comparator;

/** A way in which a packet may lie, and its {@link Signature} score. */
record Candidate(Alignment alignment, double score) {
  static final Comparator<Candidate> BY_SCORE = Comparator.comparingDouble(Candidate::score);
}
