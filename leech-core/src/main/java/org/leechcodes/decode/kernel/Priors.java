package org.leechcodes.decode.kernel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.field.PrimeField;

/**
 * A frame's likelihoods as the kernels load them: a table of floats whose largest in each row is 1,
 * and a row of it for each symbol. Gaussian samples share the rows of one small table.
 */
public final class Priors {
  /** Not zero, so that the checks can still overrule a wrong guess. */
  private static final float PINNED_OUT = 1e-6f;

  private final PrimeField field;
  private final int p;

  /** The likelihood of value a for symbol i is table[rows[i] + a]. */
  final int[] rows;

  float[] table;
  private float[] given = new float[0];
  private short[] givenLogs = new short[0];
  private @Nullable GaussianTable gaussian;

  /** Whether the shared table has served a second frame, and so seems worth packing. */
  private boolean reused;

  /** Makes a buffer for n symbols, all erased. */
  public Priors(PrimeField field, int n) {
    this.field = field;
    p = field.order();
    rows = new int[n];
    table = new float[p];
    Arrays.fill(table, 1);
  }

  public void set(double[] values) {
    requireLength(values.length, (long) rows.length * p, "likelihoods");
    if (given.length == 0) {
      given = new float[values.length];
    }
    for (int i = 0; i < rows.length; i++) {
      double top = 0;
      for (int at = i * p; at < (i + 1) * p; at++) {
        if (!(values[at] >= 0) || Double.isInfinite(values[at])) {
          throw new BadInputException(
              "the likelihood of value %d for symbol %d is %s", at % p, i, values[at]);
        }
        top = Math.max(top, values[at]);
      }
      if (top == 0) {
        throw new BadInputException("every likelihood of symbol %d is zero", i);
      }
      for (int at = i * p; at < (i + 1) * p; at++) {
        given[at] = (float) Math.max(values[at] / top, MessageKernel.FLOOR);
      }
      rows[i] = i * p;
    }
    table = given;
  }

  public void setGaussian(SampleLaw law, double[] samples, double noiseVariance) {
    requireLength(samples.length, rows.length, "samples");
    GaussianTable own = table(law, noiseVariance);
    own.findRows(samples, rows);
    table = own.values;
  }

  GaussianTable table(SampleLaw law, double noiseVariance) {
    if (gaussian == null || !gaussian.isFor(law, noiseVariance)) {
      gaussian = new GaussianTable(law, noiseVariance);
      reused = false;
    } else {
      reused = law.periodic && PackedRows.fits(gaussian.values, p);
    }
    return gaussian;
  }

  /** Takes samples that each have their own variance, so that no table serves. */
  public void setGaussian(SampleLaw law, double[] samples, double[] variances) {
    requireLength(samples.length, rows.length, "samples");
    requireLength(variances.length, rows.length, "variances");
    if (given.length == 0) {
      given = new float[Math.multiplyExact(rows.length, p)];
    }
    GaussianRow row = new GaussianRow(law);
    for (int i = 0; i < rows.length; i++) {
      row.write(samples[i], variances[i], given, i * p);
      rows[i] = i * p;
    }
    table = given;
  }

  /** Turns Gaussian likelihoods of the sum of a codeword and a known word into the codeword's. */
  public void subtract(int[] word) {
    if (given.length == 0) {
      given = new float[rows.length * p];
    }
    for (int i = 0; i < rows.length; i++) {
      System.arraycopy(table, rows[i] + word[i], given, i * p, p - word[i]);
      System.arraycopy(table, rows[i], given, (i + 1) * p - word[i], word[i]);
      rows[i] = i * p;
    }
    table = given;
  }

  /** Takes another frame's likelihoods. A Gaussian table never changes, and is shared. */
  public void copyFrom(Priors other) {
    System.arraycopy(other.rows, 0, rows, 0, rows.length);
    table = other.table;
    gaussian = other.gaussian;
    reused = other.reused;
    if (table == other.given) {
      ownTable();
    }
  }

  /** Makes one value of a symbol as good as certain. */
  public void pin(int symbol, int value) {
    if (table != given) {
      ownTable();
    }
    Arrays.fill(given, symbol * p, (symbol + 1) * p, PINNED_OUT);
    given[symbol * p + value] = 1;
  }

  /** Makes one value of a symbol as good as impossible. The others keep their ratios. */
  public void forbid(int symbol, int value) {
    if (table != given) {
      ownTable();
    }
    given[symbol * p + value] = 0;
    float top = 0;
    for (int at = symbol * p; at < (symbol + 1) * p; at++) {
      top = Math.max(top, given[at]);
    }
    for (int at = symbol * p; at < (symbol + 1) * p; at++) {
      given[at] = Math.max(given[at] / top, MessageKernel.FLOOR);
    }
  }

  private void ownTable() {
    if (given.length == 0) {
      given = new float[rows.length * p];
    }
    for (int i = 0; i < rows.length; i++) {
      System.arraycopy(table, rows[i], given, i * p, p);
      rows[i] = i * p;
    }
    table = given;
  }

  private static void requireLength(int actual, long expected, String what) {
    if (actual != expected) {
      throw new BadInputException("expected %d %s, got %d", expected, what, actual);
    }
  }

  public void requireShape(ParityCheckMatrix matrix) {
    if (rows.length != matrix.columns() || p != matrix.field().order()) {
      throw new BadInputException(
          "the likelihoods are for %d symbols of F_%d, but the code has %d of %s",
          rows.length, p, matrix.columns(), matrix.field());
    }
  }

  /** Returns the table as a packed kernel copies it, if that is worth making. */
  @Nullable PackedRows packedRows() {
    return reused && gaussian != null && isShared() ? gaussian.packed(field) : null;
  }

  /**
   * Returns the log-likelihood ratio of each row of a binary frame's table, in the steps of a pass.
   */
  short[] logRatios(LlrPass pass) {
    if (gaussian != null && table == gaussian.values) {
      return gaussian.logRatios(pass);
    }
    givenLogs = givenLogs.length == table.length ? givenLogs : new short[table.length];
    return pass.logRatios(table, 2, givenLogs);
  }

  /** Returns the likelihood of one value of a symbol. */
  public float of(int symbol, int value) {
    return table[rows[symbol] + value];
  }

  /** Returns whether the table is a shared one, so that a copy takes only a number a symbol. */
  boolean isShared() {
    return table != given;
  }
}
