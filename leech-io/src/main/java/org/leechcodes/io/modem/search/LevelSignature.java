package org.leechcodes.io.modem.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.constellation.Constellation;

/**
 * The signature of symbols that are sent as any levels.
 *
 * <p>Let φ_f(y) be the mean of exp(2πi·f·a/p) over the symbol a, given its sample y. The chance
 * that a check with the coefficients h holds is then Σ_f Π_j φ_(f·h_j)(y_j), over p. The score adds
 * the real part of each check's most telling product. The samples are scaled to their own power, so
 * it does not depend on a gain.
 */
final class LevelSignature implements Signature {
  /** The cells of the table of φ, which reaches this many σ past the levels. */
  private static final int CELLS = 512;

  private static final int REACH = 4;

  private final int p;
  private final int n;
  private final double power;
  private final double edge;
  private final boolean isSymmetric;

  /** φ_f in each cell, and then 0 for a sample that is missing. */
  private final float[][] real;

  private final float[][] imaginary;
  private final List<Term> terms = new ArrayList<>();
  private final double expected;

  /**
   * One check's product.
   *
   * @param weight its mean on a frame, over its variance elsewhere
   * @param strength that weight times that mean, which the term adds to the square of a frame's
   *     score
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Term(int[] columns, int[] frequencies, double weight, double strength) {}

  LevelSignature(Constellation constellation, double noiseVariance) {
    double[] levels = constellation.levels();
    p = levels.length;
    n = constellation.length();
    power = constellation.power() + noiseVariance;
    edge =
        Arrays.stream(levels).map(Math::abs).max().orElseThrow() + REACH * Math.sqrt(noiseVariance);
    isSymmetric = IntStream.range(0, p).allMatch(a -> levels[a] == -levels[(p - a) % p]);
    real = new float[p][CELLS + 1];
    imaginary = new float[p][CELLS + 1];
    double[][] products = meanProducts(tabulate(levels, noiseVariance));
    ParityCheckMatrix matrix = constellation.code().parityChecks();
    List<Term> strongest =
        IntStream.iterate(0, row -> row < matrix.rows(), row -> row + 1 + matrix.rows() / MAX_ROWS)
            .filter(row -> matrix.rowDegree(row) > 1)
            .mapToObj(row -> term(matrix, row, products))
            .sorted(Comparator.comparingDouble(Term::strength).reversed())
            .limit(MAX_TERMS)
            .toList();
    double squares = 0;
    for (Term term : strongest) {
      if (squares < ENOUGH * ENOUGH
          && term.strength > Math.max(1e-12, strongest.get(0).strength / 100)) {
        terms.add(term);
        squares += term.strength;
      }
    }
    expected = Math.sqrt(squares);
  }

  /** Fills the table of φ, and returns the chance of each cell. */
  private double[] tabulate(double[] levels, double variance) {
    double[] chances = new double[CELLS];
    double[] cosines =
        IntStream.range(0, p).mapToDouble(a -> StrictMath.cos(2 * Math.PI * a / p)).toArray();
    double[] sines =
        IntStream.range(0, p).mapToDouble(a -> StrictMath.sin(2 * Math.PI * a / p)).toArray();
    for (int cell = 0; cell < CELLS; cell++) {
      double y = edge * (2 * (cell + 0.5) / CELLS - 1);
      double[] densities =
          Arrays.stream(levels)
              .map(
                  level ->
                      Double.MIN_NORMAL
                          + StrictMath.exp(-(y - level) * (y - level) / (2 * variance)))
              .toArray();
      chances[cell] = Arrays.stream(densities).sum();
      for (int f = 0; f < p; f++) {
        for (int a = 0; a < p; a++) {
          real[f][cell] += (float) (densities[a] / chances[cell] * cosines[f * a % p]);
          imaginary[f][cell] += (float) (densities[a] / chances[cell] * sines[f * a % p]);
        }
      }
    }
    double total = Arrays.stream(chances).sum();
    return Arrays.stream(chances).map(chance -> chance / total).toArray();
  }

  /** Returns the mean of φ_f·φ_g, with its real part at [f][2g] and its imaginary part next. */
  private double[][] meanProducts(double[] chances) {
    double[][] means = new double[p][2 * p];
    for (int f = 0; f < p; f++) {
      for (int g = 0; g < p; g++) {
        for (int cell = 0; cell < CELLS; cell++) {
          means[f][2 * g] +=
              chances[cell]
                  * (real[f][cell] * real[g][cell] - imaginary[f][cell] * imaginary[g][cell]);
          means[f][2 * g + 1] +=
              chances[cell]
                  * (real[f][cell] * imaginary[g][cell] + imaginary[f][cell] * real[g][cell]);
        }
      }
    }
    return means;
  }

  /**
   * Off a frame the samples are independent, and on one their law is that times Σ_g Π φ. So the
   * mean products give a term's variance off a frame, and its mean on one.
   */
  private Term term(ParityCheckMatrix matrix, int row, double[][] products) {
    int[] values =
        IntStream.range(0, matrix.rowDegree(row))
            .map(index -> matrix.valueAt(row, index))
            .toArray();
    int f =
        IntStream.rangeClosed(1, p / 2)
            .boxed()
            .max(Comparator.comparingDouble(own -> meanProduct(values, own, p - own, products)))
            .orElseThrow();
    double variance =
        (meanProduct(values, f, p - f, products) + meanProduct(values, f, f, products)) / 2;
    double mean = IntStream.range(1, p).mapToDouble(g -> meanProduct(values, f, g, products)).sum();
    double weight = variance > 0 ? mean / variance : 0;
    return new Term(
        IntStream.range(0, values.length).map(index -> matrix.columnAt(row, index)).toArray(),
        Arrays.stream(values).map(value -> f * value % p).toArray(),
        weight,
        weight * mean);
  }

  /** Returns the real part of the mean of a check's product at f, times its product at g. */
  private double meanProduct(int[] values, int f, int g, double[][] products) {
    double re = 1;
    double im = 0;
    for (int value : values) {
      double[] means = products[f * value % p];
      int at = 2 * (g * value % p);
      double next = re * means[at] - im * means[at + 1];
      im = re * means[at + 1] + im * means[at];
      re = next;
    }
    return re;
  }

  @Override
  public double expected() {
    return expected;
  }

  @Override
  public boolean isSymmetric() {
    return isSymmetric;
  }

  private int[] cells(Excerpt excerpt, Alignment alignment, int count) {
    double scale = alignment.gain * Math.sqrt(power / excerpt.power) / edge;
    int[] cells = new int[count];
    for (int i = 0; i < count; i++) {
      double y = scale * excerpt.undo(alignment, alignment.start + i);
      cells[i] = Math.abs(y) < 1 ? Math.min(CELLS - 1, (int) ((y + 1) * CELLS / 2)) : CELLS;
    }
    return cells;
  }

  @Override
  public double score(Excerpt excerpt, Alignment alignment, int frames) {
    int[] cells = cells(excerpt, alignment, frames * n);
    double sum = 0;
    for (int start = 0; start < cells.length; start += n) {
      for (Term term : terms) {
        double re = term.weight / expected;
        double im = 0;
        for (int j = 0; j < term.columns.length; j++) {
          int cell = cells[start + term.columns[j]];
          int f = term.frequencies[j];
          double next = re * real[f][cell] - im * imaginary[f][cell];
          im = re * imaginary[f][cell] + im * real[f][cell];
          re = next;
        }
        sum += re;
      }
    }
    return sum / Math.sqrt(frames);
  }

  @Override
  public float[] scan(Excerpt excerpt, Alignment alignment, int starts) {
    int[] cells = cells(excerpt, alignment, starts + n);
    float[][] reals = lookUp(real, cells);
    float[][] imaginaries = lookUp(imaginary, cells);
    float[] scores = new float[starts];
    float[] sums = new float[TILE];
    float[][] product = new float[2][TILE];
    float[][] factor = new float[2][TILE];
    for (int first = 0; first < starts; first += TILE) {
      int count = Math.min(TILE, starts - first);
      Arrays.fill(sums, 0);
      for (Term term : terms) {
        for (int j = 0; j < term.columns.length; j++) {
          // The JIT vectorises a loop over several arrays only if they have the same index.
          float[][] into = j == 0 ? product : factor;
          System.arraycopy(reals[term.frequencies[j]], first + term.columns[j], into[0], 0, count);
          System.arraycopy(
              imaginaries[term.frequencies[j]], first + term.columns[j], into[1], 0, count);
          if (j > 0) {
            multiply(product[0], product[1], factor[0], factor[1], count);
          }
        }
        addMultiple(sums, product[0], (float) (term.weight / expected), count);
      }
      System.arraycopy(sums, 0, scores, first, count);
    }
    return scores;
  }

  /** Returns a part of φ_f at each sample, for the frequencies that the terms have. */
  private float[][] lookUp(float[][] table, int[] cells) {
    float[][] values = new float[p][0];
    terms.stream()
        .flatMapToInt(term -> Arrays.stream(term.frequencies))
        .distinct()
        .forEach(
            f -> {
              values[f] = new float[cells.length];
              for (int i = 0; i < cells.length; i++) {
                values[f][i] = table[f][cells[i]];
              }
            });
    return values;
  }

  private static void multiply(float[] re, float[] im, float[] byRe, float[] byIm, int count) {
    for (int i = 0; i < count; i++) {
      float next = re[i] * byRe[i] - im[i] * byIm[i];
      im[i] = re[i] * byIm[i] + im[i] * byRe[i];
      re[i] = next;
    }
  }

  private static void addMultiple(float[] sums, float[] values, float weight, int count) {
    for (int i = 0; i < count; i++) {
      sums[i] += weight * values[i];
    }
  }
}
