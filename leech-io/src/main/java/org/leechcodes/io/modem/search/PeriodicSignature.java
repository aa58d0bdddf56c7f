package org.leechcodes.io.modem.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.constellation.Constellation;

/**
 * The signature of points whose coordinates are evenly spaced.
 *
 * <p>A multiple of a parity check, with its entries taken between −p/2 and p/2, is a vector v for
 * which v·x is a multiple of p at every lattice point. In noise, cos(2π·v·y/p) then has the mean a
 * = exp(−2π²σ²|v|²/p²) on a frame, and 0 anywhere else. The score adds these cosines over the
 * shortest such vectors, each weighted by its a.
 */
final class PeriodicSignature implements Signature {

  private static final int COSINE_BITS = 8;
  private static final float[] COSINES = new float[1 << COSINE_BITS];

  static {
    for (int i = 0; i < COSINES.length; i++) {
      COSINES[i] = (float) StrictMath.cos(2 * Math.PI * (i + 0.5) / COSINES.length);
    }
  }

  private static final double COSINE_VARIANCE = 0.5;

  private final double expected;
  private final boolean isSymmetric;

  private final int p;
  private final int n;
  private final List<DualVector> vectors = new ArrayList<>();
  private final double scale;

  /** The offset is v·(samples − point), as a phase: 2^32 is a whole turn. */
  @SuppressWarnings("ArrayRecordComponent")
  private record DualVector(int[] columns, int[] entries, int offset, float mean) {}

  private record Multiple(int row, int factor, double mean) {}

  PeriodicSignature(Constellation constellation, double noiseVariance) {
    p = constellation.field().order();
    n = constellation.length();

    double[] offsets = constellation.offsets(0);
    isSymmetric = Arrays.stream(offsets).allMatch(offset -> offset == 0);
    ParityCheckMatrix matrix = constellation.code().parityChecks();

    double squares = 0;
    for (Multiple multiple : strongest(matrix, noiseVariance)) {
      if (squares < ENOUGH * ENOUGH * COSINE_VARIANCE) {
        vectors.add(vector(matrix, multiple, offsets));
        squares += multiple.mean * multiple.mean;
      }
    }
    expected = Math.sqrt(squares / COSINE_VARIANCE);
    scale = squares > 0 ? 1 / Math.sqrt(squares * COSINE_VARIANCE) : 0;
  }

  private List<Multiple> strongest(ParityCheckMatrix matrix, double variance) {

    PriorityQueue<Multiple> best = new PriorityQueue<>(Comparator.comparingDouble(Multiple::mean));
    for (int row = 0; row < matrix.rows(); row += 1 + matrix.rows() / MAX_ROWS) {
      for (int factor = 1; factor <= p / 2 && matrix.rowDegree(row) > 1; factor++) {
        double norm = 0;
        for (int index = 0; index < matrix.rowDegree(row); index++) {
          norm += Math.pow(centred(factor * matrix.valueAt(row, index)), 2);
        }
        double mean = StrictMath.exp(-2 * Math.pow(Math.PI / p, 2) * variance * norm);
        best.add(new Multiple(row, factor, mean));
        if (best.size() > MAX_TERMS) {
          best.poll();
        }
      }
    }
    double top = best.stream().mapToDouble(Multiple::mean).max().orElse(0);
    return best.stream()
        .filter(multiple -> multiple.mean > Math.max(1e-6, top / 10))
        .sorted(Comparator.comparingDouble(Multiple::mean).reversed())
        .toList();
  }

  private int centred(int value) {
    return (value + p / 2) % p - p / 2;
  }

  private DualVector vector(ParityCheckMatrix matrix, Multiple multiple, double[] offsets) {
    int degree = matrix.rowDegree(multiple.row);
    int[] columns =
        IntStream.range(0, degree).map(index -> matrix.columnAt(multiple.row, index)).toArray();
    int[] entries =
        IntStream.range(0, degree)
            .map(index -> centred(multiple.factor * matrix.valueAt(multiple.row, index)))
            .toArray();
    int offset =
        IntStream.range(0, degree)
            .map(index -> entries[index] * phase(offsets[columns[index]]))
            .sum();
    return new DualVector(columns, entries, offset, (float) multiple.mean);
  }

  /** Returns x/p as a phase. Sums of phases wrap round by overflow. */
  private int phase(double x) {
    return (int) (long) (x * 0x1p32 / p);
  }

  @Override
  public double expected() {
    return expected;
  }

  @Override
  public boolean isSymmetric() {
    return isSymmetric;
  }

  @Override
  public double score(Excerpt excerpt, Alignment alignment, int frames) {
    double sum = 0;
    for (int frame = 0; frame < frames; frame++) {
      long start = alignment.start + (long) frame * n;
      for (DualVector vector : vectors) {
        int phase = -vector.offset;
        boolean whole = true;
        for (int i = 0; i < vector.columns.length; i++) {
          double x = excerpt.undo(alignment, start + vector.columns[i]);
          whole &= Math.abs(x) < 0x1p24;
          phase += vector.entries[i] * phase(x);
        }
        sum += whole ? vector.mean * COSINES[phase >>> (Integer.SIZE - COSINE_BITS)] : 0;
      }
    }
    return sum * scale / Math.sqrt(frames);
  }

  @Override
  public float[] scan(Excerpt excerpt, Alignment alignment, int starts) {
    int[] phases = new int[starts + n + TILE];
    RandomStreams random = RandomStreams.of(0);
    for (int i = 0; i < starts + n; i++) {
      double x = excerpt.undo(alignment, alignment.start + i);
      phases[i] = phase(Math.abs(x) < 0x1p24 ? x : p * (random.nextDouble() - 0.5));
    }
    float[] scores = new float[starts];
    int[] sums = new int[TILE];
    int[] shifted = new int[TILE];
    for (int first = 0; first < starts; first += TILE) {
      int count = Math.min(TILE, starts - first);
      for (DualVector vector : vectors) {
        Arrays.fill(sums, 0, count, -vector.offset);
        for (int i = 0; i < vector.columns.length; i++) {
          // The JIT vectorises a loop over two int arrays only if they have the same index.
          System.arraycopy(phases, first + vector.columns[i], shifted, 0, count);
          addMultiple(sums, shifted, vector.entries[i], count);
        }
        addCosines(scores, first, sums, (float) (vector.mean * scale), count);
      }
    }
    return scores;
  }

  private static void addMultiple(int[] sums, int[] phases, int factor, int count) {
    for (int i = 0; i < count; i++) {
      sums[i] += factor * phases[i];
    }
  }

  private static void addCosines(float[] scores, int first, int[] phases, float weight, int count) {
    for (int i = 0; i < count; i++) {
      scores[first + i] += weight * COSINES[phases[i] >>> (Integer.SIZE - COSINE_BITS)];
    }
  }
}
