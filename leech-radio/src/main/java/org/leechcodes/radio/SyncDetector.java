package org.leechcodes.radio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Picks the places where a sync word might start, whatever its frequency, phase and gain. The
 * product of each symbol with the conjugate of the one before does not depend on those, so one
 * correlation of the products serves for all of them.
 */
final class SyncDetector {
  /** The samples that it takes, at two a symbol. */
  static final int SIZE = 4096;

  /** The symbols among them at which a whole word can start. */
  static final int STRIDE = SIZE / 2 - SyncWord.LONGEST;

  /** Noise gives a candidate with probability e to the minus this, at each sample. */
  private static final double SURPRISE = 7;

  private static final List<Template> TEMPLATES =
      Stream.of(SyncWord.values())
          .flatMap(word -> Stream.of(template(word, false), template(word, true)))
          .toList();

  /** A word that might start at a sample. */
  record Candidate(int at, SyncWord word, boolean mirrored) {}

  /** A word, and the transform of its products. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Template(SyncWord word, boolean mirrored, double[] spectrum) {}

  private SyncDetector() {}

  private static Template template(SyncWord word, boolean mirrored) {
    double[] spread = new double[2 * SIZE];
    for (int k = 0; k < word.length; k++) {
      System.arraycopy(word.symbols, 2 * k, spread, 4 * k, 2);
    }
    if (mirrored) {
      Complexes.conjugate(spread);
    }
    return new Template(word, mirrored, Fft.transform(products(spread)));
  }

  private static double[] products(double[] z) {
    double[] result = Arrays.copyOfRange(z, 4, z.length + 4);
    for (int i = 0; i < SIZE; i++) {
      Complexes.multiply(result, i, z[2 * i], -z[2 * i + 1]);
    }
    return result;
  }

  /** Returns the candidates in some filtered samples, earliest first. */
  static List<Candidate> candidates(double[] filtered) {
    double[] products = products(filtered);
    double[] energies = new double[SIZE + 2];
    for (int at = 0; at < SIZE; at++) {
      energies[at + 2] = energies[at] + Complexes.norm(products, at);
    }
    // The transform's rounding errors are about this far below its input.
    double least = 1e-24 * energies[SIZE];
    Fft.transform(products);
    List<Candidate> found = new ArrayList<>();
    for (Template template : TEMPLATES) {
      // The conjugate of the inverse transform is the transform of the conjugate.
      double[] sums = template.spectrum.clone();
      for (int i = 0; i < SIZE; i++) {
        Complexes.multiply(sums, i, products[2 * i] / SIZE, -products[2 * i + 1] / SIZE);
      }
      Fft.transform(sums);
      for (int at = 0; at < 2 * STRIDE; at++) {
        // Just after a far louder signal this rounds to too little, which only adds candidates.
        double energy = energies[at + 2 * (template.word.length - 1)] - energies[at];
        if (Complexes.norm(sums, at) > SURPRISE * energy + least) {
          found.add(new Candidate(at, template.word, template.mirrored));
        }
      }
    }
    found.sort(Comparator.comparingInt(Candidate::at));
    return found;
  }
}
