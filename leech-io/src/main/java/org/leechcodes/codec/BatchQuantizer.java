package org.leechcodes.codec;

import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.Note;
import org.leechcodes.codec.choice.LatticeChoice;
import org.leechcodes.io.LatticeFile;
import org.leechcodes.lattice.Quantizer;
import org.leechcodes.lattice.ShapingLattice;
import org.leechcodes.lattice.ShapingLattices;

/**
 * Finds the nearest lattice points of a batch of targets, which lie one after another in an array.
 * It belongs to one thread, and can be interrupted as a {@link Codec} can.
 *
 * <pre>{@code
 * long[] points = BatchQuantizer.named("leech").nearestIntegers(samples, 24);
 * }</pre>
 *
 * @since 0.3
 */
public final class BatchQuantizer {
  /** Threads take about this many coordinates at a time. */
  private static final int STRIDE = 4096;

  private final LatticeChoice choice = new LatticeChoice();
  private Consumer<Note> notes = note -> {};
  private Runnable pulse = () -> {};
  private @Nullable LatticeFile file;

  private BatchQuantizer(String name) {
    choice.name = name;
  }

  /**
   * Returns whether a text names a built-in lattice or shaping. Such a name should win over a
   * file's.
   */
  public static boolean isBuiltIn(String name) {
    return LatticeChoice.isBuiltIn(name);
  }

  /** Returns the quantizer of a built-in lattice, such as "leech", "e8" or "trellis". */
  public static BatchQuantizer named(String name) {
    return new BatchQuantizer(name);
  }

  /** Returns the quantizer of the text of a {@link LatticeFile}, which messages call by a name. */
  public static BatchQuantizer of(InputStream basis, String name) {
    BatchQuantizer quantizer = new BatchQuantizer(name);
    quantizer.choice.file = () -> basis;
    return quantizer;
  }

  /** Takes the states and the ring of a trellis, or null for the usual. */
  public BatchQuantizer trellis(@Nullable Integer states, @Nullable Integer ring) {
    choice.states = states;
    choice.ring = ring;
    return this;
  }

  /** Says that the text is a Gram matrix. Targets and points are then coefficients on its basis. */
  public BatchQuantizer gram(boolean isGram) {
    choice.gram = isGram;
    return this;
  }

  /** Takes a listener for remarks on the text. */
  public BatchQuantizer reportingTo(Consumer<Note> listener) {
    notes = listener;
    return this;
  }

  /** Takes something to run as {@link Codec#withPulse} does. */
  public BatchQuantizer withPulse(Runnable action) {
    pulse = action;
    return this;
  }

  /**
   * Returns the points of a built-in lattice, on all cores.
   *
   * @throws BadInputException if there is no such lattice of dimension n, or a target is out of
   *     range
   */
  public long[] nearestIntegers(double[] targets, int n) {
    int count = count(targets, n);
    ShapingLattice lattice =
        choice.builtIn(n).orElseThrow(() -> choice.unknown(ShapingLattices.names()));
    requireDimension(n, lattice.dimension());
    long[] points = new long[targets.length];
    int stride = 1 + STRIDE / n;
    Workers workers = new Workers((count + stride - 1) / stride, pulse);
    workers.run(
        Runtime.getRuntime().availableProcessors(),
        thread -> {
          Quantizer quantizer = lattice.newQuantizer();
          double[] target = new double[n];
          long[] point = new long[n];
          for (int part = workers.take(); part >= 0; part = workers.take()) {
            for (int row = part * stride; row < Math.min(count, (part + 1L) * stride); row++) {
              System.arraycopy(targets, row * n, target, 0, n);
              quantizer.nearest(target, point);
              System.arraycopy(point, 0, points, row * n, n);
            }
          }
        });
    return points;
  }

  /**
   * Returns the points of any lattice, rounded to doubles.
   *
   * @throws BadInputException if there is no such lattice of dimension n, or a target is out of
   *     range
   */
  public double[] nearest(double[] targets, int n) {
    if (choice.file == null) {
      return Arrays.stream(nearestIntegers(targets, n)).asDoubleStream().toArray();
    }
    Workers workers = new Workers(count(targets, n), pulse);
    LatticeFile lattice = file == null ? choice.read(List.of(), notes) : file;
    file = lattice;
    requireDimension(n, lattice.scaled().dimension());
    double[] points = new double[targets.length];
    workers.run(
        1,
        thread -> {
          for (int row = workers.take(); row >= 0; row = workers.take()) {
            System.arraycopy(
                lattice.nearest(Arrays.copyOfRange(targets, row * n, (row + 1) * n)),
                0,
                points,
                row * n,
                n);
          }
        });
    return points;
  }

  private static int count(double[] targets, int n) {
    if (n < 1 || targets.length % n != 0) {
      throw new BadInputException("%d coordinates are not whole targets of %d", targets.length, n);
    }
    return targets.length / n;
  }

  private void requireDimension(int n, int dimension) {
    if (dimension != n) {
      throw new BadInputException(
          "targets have %d coordinates, but %s has %d dimensions",
          n, String.valueOf(choice.name), dimension);
    }
  }
}
