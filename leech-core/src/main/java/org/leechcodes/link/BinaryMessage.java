package org.leechcodes.link;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.leechcodes.code.LinearCode;
import org.leechcodes.matcher.CompositionMatcher;
import org.leechcodes.matcher.IntervalCoder;

/**
 * One frame of a {@link BinaryLink} as its code has it: the codeword and, with amplitude shaping,
 * the matcher's words.
 */
final class BinaryMessage {
  final int[] codeword;
  final int[] words;
  final int matchedBits;

  private final BinaryLink link;
  private final @Nullable CompositionMatcher matcher;
  private final int[] information;
  private final int[] letters;

  BinaryMessage(BinaryLink link) {
    this.link = link;
    codeword = new int[link.constellation.length()];
    matcher =
        link.amplitudes.map(own -> new CompositionMatcher(own.counts(), own.bits())).orElse(null);
    matchedBits = link.amplitudes.map(Amplitudes::bits).orElse(0);
    words = new int[IntervalCoder.words(matchedBits)];
    information = new int[link.constellation.code().dimension()];
    letters = new int[link.interleaver.samples];
  }

  /** Completes the codeword, from the matcher's words and the plain columns. */
  void encode() {
    if (matcher != null) {
      matcher.match(words, letters);
      int bits = link.pam.bits;
      for (int i = 0; i < letters.length; i++) {
        for (int j = 0; j < bits - 1; j++) {
          codeword[link.interleaver.labels[i * bits + j]] = link.pam.label(letters[i]) >> j & 1;
        }
      }
    }
    LinearCode code = link.constellation.code();
    for (int i = 0; i < information.length; i++) {
      information[i] = codeword[code.informationPosition(i)];
    }
    code.encode(information, codeword);
  }

  /** Finds the matcher's words of a codeword that has been decided. */
  void unmatch() {
    if (matcher != null) {
      Arrays.setAll(letters, i -> Math.abs(sample(i)) / 2);
      matcher.unmatch(letters, words);
    }
  }

  int sample(int index) {
    return link.pam.sample(link.interleaver.label(codeword, index));
  }

  void setBits(byte[] bits) {
    int at = 0;
    for (int i = 0; i < words.length; i++) {
      words[i] = 0;
      for (int place = 1; place < IntervalCoder.radix(matchedBits, i); place *= 2) {
        words[i] += place * bits[at++];
      }
    }
    for (int column : link.plain) {
      codeword[column] = bits[at++];
    }
  }

  byte[] bits() {
    byte[] bits = new byte[matchedBits + link.plain.length];
    int at = 0;
    for (int i = 0; i < words.length; i++) {
      for (int place = 1; place < IntervalCoder.radix(matchedBits, i); place *= 2) {
        bits[at++] = (byte) Math.min(1, words[i] & place);
      }
    }
    for (int column : link.plain) {
      bits[at++] = (byte) codeword[column];
    }
    return bits;
  }
}
