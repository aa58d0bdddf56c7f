package org.leechcodes.codec;

import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.Note;
import org.leechcodes.codec.choice.BlockQuantizer;
import org.leechcodes.codec.choice.LatticeChoice;
import org.leechcodes.constellation.FramesInFlight;
import org.leechcodes.io.LatticeFile;
import org.leechcodes.lattice.RootLattice;
import org.leechcodes.lattice.Voronoi;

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

  /**
   * Returns the quantizer of a built-in lattice, such as "leech", "trellis" or a {@link
   * RootLattice}.
   */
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
   * Returns whether the lattice is built in and its points are integers, for rows of n coordinates.
   *
   * @throws BadInputException if there is no such lattice
   */
  public boolean isIntegral(int n) {
    return choice.file == null && builtIn(n).denominator() == 1;
  }

  private BlockQuantizer builtIn(int n) {
    return choice.quantizer(n).orElseThrow(() -> choice.unknown(LatticeChoice.quantizerNames()));
  }

  /**
   * Returns the points of a built-in lattice of integers, on all cores.
   *
   * @param n the length of a row, which is a multiple of the lattice's dimension. A trellis takes
   *     it as its own.
   * @throws BadInputException if there is no such lattice for those rows, or a target is out of
   *     range
   */
  public long[] nearestIntegers(double[] targets, int n) {
    if (!isIntegral(n)) {
      throw new BadInputException(
          "the points of %s need not be integers", String.valueOf(choice.name));
    }
    return numerators(targets, n, builtIn(n));
  }

  private long[] numerators(double[] targets, int n, BlockQuantizer lattice) {
    long[] points = new long[targets.length];
    inBlocks(
        targets,
        n,
        lattice.dimension(),
        1 + STRIDE / lattice.dimension(),
        () -> {
          BiConsumer<double[], long[]> search = lattice.searches().get();
          long[] point = new long[lattice.dimension()];
          return (target, at) -> {
            search.accept(target, point);
            System.arraycopy(point, 0, points, at, point.length);
          };
        });
    return points;
  }

  /**
   * Returns the points of any lattice, rounded to doubles, on all cores.
   *
   * @param n as for {@link #nearestIntegers}
   * @throws BadInputException if there is no such lattice for those rows, or a target is out of
   *     range
   */
  public double[] nearest(double[] targets, int n) {
    if (choice.file == null) {
      BlockQuantizer lattice = builtIn(n);
      return Arrays.stream(numerators(targets, n, lattice))
          .mapToDouble(x -> (double) x / lattice.denominator())
          .toArray();
    }
    LatticeFile lattice = file();
    double[] points = new double[targets.length];
    // A search of a large basis can be long, so a thread takes one at a time.
    inBlocks(
        targets,
        n,
        lattice.coordinates(),
        1,
        () ->
            (target, at) ->
                System.arraycopy(lattice.nearest(target), 0, points, at, target.length));
    return points;
  }

  private LatticeFile file() {
    LatticeFile lattice = file == null ? choice.read(List.of(), notes) : file;
    file = lattice;
    return lattice;
  }

  /** Gives each block and its offset to a thread's step. */
  private void inBlocks(
      double[] targets,
      int n,
      int dimension,
      int stride,
      Supplier<ObjIntConsumer<double[]>> steps) {
    if (n < 1 || targets.length % n != 0) {
      throw new BadInputException("%d coordinates are not whole targets of %d", targets.length, n);
    }
    if (n % dimension != 0) {
      throw new BadInputException(
          "targets have %d coordinates, but %s has %d dimensions; a row may hold any multiple of that",
          n, String.valueOf(choice.name), dimension);
    }
    int count = targets.length / dimension;
    Workers workers = new Workers((count + stride - 1) / stride, pulse);
    workers.run(
        FramesInFlight.usualThreads(),
        thread -> {
          ObjIntConsumer<double[]> step = steps.get();
          double[] target = new double[dimension];
          for (int part = workers.take(); part >= 0; part = workers.take()) {
            for (int block = part * stride;
                block < Math.min(count, (part + 1L) * stride);
                block++) {
              System.arraycopy(targets, block * dimension, target, 0, dimension);
              step.accept(target, block * dimension);
            }
          }
        });
  }

  /**
   * Returns the lattice's Voronoi code.
   *
   * @param n the dimension of a trellis, or of a name such as "dn". Other lattices have their own.
   * @throws BadInputException if there is no such lattice, a basis is not square and of integers,
   *     or q is out of range
   */
  public Voronoi voronoi(int q, int n) {
    if (choice.file != null) {
      return Voronoi.of(file().integral(), q);
    }
    return choice
        .builtIn(n)
        .map(lattice -> Voronoi.of(lattice, q))
        .or(() -> choice.root(n).map(lattice -> Voronoi.of(lattice, q)))
        .orElseThrow(() -> choice.unknown(LatticeChoice.quantizerNames()));
  }
}
