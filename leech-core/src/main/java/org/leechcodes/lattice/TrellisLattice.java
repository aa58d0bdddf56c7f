package org.leechcodes.lattice;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.Parameters;
import org.leechcodes.lattice.kernel.QuantizerKernels;
import org.leechcodes.lattice.trellis.ConvolutionalCode;
import org.leechcodes.lattice.trellis.SyndromeLabels;

/**
 * The lattice C + M·Zⁿ of a zero-terminated rate-1/2 convolutional code over Z_M, for M = 2 or 4.
 * The Viterbi algorithm is its exact quantizer, in time linear in n.
 *
 * <p>With memory ν the code has M^(n/2 − ν) words, so the volume is M^(n/2 + ν): the lattice adds
 * (1/2 + ν/n)·log₂M bits a dimension to the rate.
 */
public final class TrellisLattice implements ShapingLattice {
  /** Generators by states, with one digit for each delay. They can never change. */
  private static final Map<Integer, String> BINARY =
      new TreeMap<>(
          Map.of(
              4, "101 111",
              16, "10011 11101",
              64, "1111001 1011011",
              256, "101110001 111101011",
              1024, "10011011101 11110110001",
              4096, "1000101011011 1111110110001"));

  private static final Map<Integer, String> QUATERNARY =
      new TreeMap<>(
          Map.of(
              4, "32 21",
              16, "212 311",
              64, "1231 2232",
              256, "13212 21033",
              1024, "210132 301301",
              4096, "3303212 2311321"));

  private static final int MAX_DIMENSION = 1 << 25;

  private final ConvolutionalCode code;
  private final int n;
  private final SyndromeLabels labels;
  private volatile @Nullable TriangularBasis basis;

  TrellisLattice(ConvolutionalCode code, int n) {
    if (n % 2 != 0 || n < 4 * code.memory) {
      throw new BadInputException(
          "n = %d does not fit this trellis, whose length is even and at least %d; the nearest %s",
          n,
          4 * code.memory,
          n < 4 * code.memory ? "is " + 4 * code.memory : "are " + (n - 1) + " and " + (n + 1));
    }
    if (n > MAX_DIMENSION) {
      throw new BadInputException(
          "a trellis's dimension must be at most %d, not %d", MAX_DIMENSION, n);
    }
    this.code = code;
    this.n = n;
    labels = new SyndromeLabels(code, n);
  }

  /**
   * Returns a trellis lattice of dimension n.
   *
   * @param ring M: 2 or 4
   * @param states 4, 16, 64, 256, 1024 or 4096. More give more gain, and take longer.
   * @throws BadInputException if there is no such trellis, or n does not fit it
   */
  public static TrellisLattice of(int ring, int states, int n) {
    if (ring != 2 && ring != 4) {
      throw new BadInputException("a trellis's ring must be 2 or 4, not %d", ring);
    }
    Map<Integer, String> codes = ring == 2 ? BINARY : QUATERNARY;
    String generators = codes.get(states);
    if (generators == null) {
      throw new BadInputException(
          "a trellis's states must be one of %s, not %d", codes.keySet(), states);
    }
    int space = generators.indexOf(' ');
    return new TrellisLattice(
        new ConvolutionalCode(
            ring, generators.substring(0, space), generators.substring(space + 1)),
        n);
  }

  static TrellisLattice of(Parameters parameters, int n) {
    Parameters all = Parameters.NONE.with("ring", 4).with("states", 1024).with(parameters);
    return of(all.integer("ring"), all.integer("states"), n);
  }

  @Override
  public Parameters parameters() {
    return Parameters.NONE.with("ring", ring()).with("states", states());
  }

  @Override
  public int lengthStep() {
    return 2;
  }

  @Override
  public TrellisLattice forLength(int length) {
    return length == n ? this : new TrellisLattice(code, length);
  }

  /** Returns M. */
  public int ring() {
    return code.ring;
  }

  /** Returns the number of states, M^ν. */
  public int states() {
    return code.states;
  }

  @Override
  public String name() {
    return "trellis";
  }

  @Override
  public int dimension() {
    return n;
  }

  /**
   * The rows are the code's shifts, each ending in a 1 at an odd coordinate, and otherwise M·e_i.
   */
  @Override
  public TriangularBasis basis() {
    TriangularBasis known = basis;
    if (known == null) {
      int[] band =
          IntStream.rangeClosed(0, 2 * code.memory).map(i -> code.taps[i % 2][i / 2]).toArray();
      known = TriangularBasis.banded(n, band, code.ring);
      basis = known;
    }
    return known;
  }

  @Override
  public Quantizer newQuantizer() {
    return new ViterbiQuantizer(code, n, QuantizerKernels.best(), ViterbiQuantizer.WINDOW);
  }

  /** A long block's error varies little, so few coordinates measure it well. */
  @Override
  public int measuredCoordinates() {
    return 1 << 19;
  }

  @Override
  public void label(int[] box, int offset, int alpha) {
    labels.label(box, offset, alpha);
  }

  @Override
  public void unlabel(int[] labelled, int offset, int alpha) {
    labels.unlabel(labelled, offset, alpha);
  }
}
