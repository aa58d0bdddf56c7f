package org.leechcodes.decode.kernel;

import java.util.Arrays;
import org.leechcodes.BadInputException;
import org.leechcodes.decode.plan.Layout;
import org.leechcodes.jvm.CacheLines;

/**
 * Layered offset min-sum for a binary code, in steps of 1/5, with totals of 16 bits and answers of
 * 8. This class is the one-lane version, which the vector one must match.
 *
 * <p>A check answers its least input with the sum of the next two, and the others with about the
 * sum of all three. No fixed offset or factor suits both a row of 4 and a row of 32, so each sum's
 * offset follows from how close its two sizes are. It is the correction term of the exact rule,
 * ln(1 + e^−x), drawn as a straight line.
 */
public class MinSumPass extends LlrPass {

  public static final int ORIGIN = CacheLines.ORIGIN_BYTES / Short.BYTES;

  /** No answer, and nothing that the channel says, is larger: an LLR of 17.6. */
  public static final int LARGEST = Byte.MAX_VALUE;

  /**
   * A row's least sizes start here, which is so far above {@link #LARGEST} that it earns no offset.
   */
  public static final int SURE = 4 * LARGEST;

  /** With more entries in a column, its total could overflow. */
  private static final int MAX_COLUMN_DEGREE = Short.MAX_VALUE / LARGEST - 1;

  /**
   * With finer steps, the limit on an answer gives WiMAX a floor. With coarser ones, codes of low
   * rate lose more.
   */
  static final int STEPS_A_BIT = 5;

  /** The correction term is this many steps at 0, and falls by one for every 2^SLOPE_BITS. */
  public static final int CORRECTION = STEPS_A_BIT;

  public static final int SLOPE_BITS = 2;

  /**
   * The first vector is all ones for a lane whose answers count, and 0 for one that has just been
   * loaded. This many follow for a subclass's own use.
   */
  private static final int SPARE_VECTORS = 5;

  /** Everything, so that one array's alignment serves. */
  public final short[] store;

  /**
   * Where the current row's inputs, the totals and the answers start. With more than one lane, a
   * row's answers go two to a vector.
   */
  public final int inputs;

  public final int totals;
  public final int answers;
  private final int width;

  /** Makes a pass that uses some of the lanes of vectors of a width. */
  public MinSumPass(Layout plan, int lanes, int width) {
    super(plan, lanes, STEPS_A_BIT);
    this.width = width;

    inputs = ORIGIN + (1 + SPARE_VECTORS) * width;
    totals = inputs + plan.maxSegmentEdges * width;
    answers = totals + n * width;
    int length = Math.toIntExact(length(plan, width));
    store = new short[width > 1 ? CacheLines.length(length, Short.BYTES) : length];
  }

  /** Returns the shorts that a pass of some width holds. */
  public static long length(Layout plan, int width) {
    long answers =
        width == 1
            ? plan.matrix.entries()
            : (plan.matrix.entries() + (long) plan.matrix.rows()) / 2;
    return ORIGIN
        + (1L + SPARE_VECTORS + plan.maxSegmentEdges + plan.matrix.columns() + answers) * width;
  }

  /** Refuses a plan that this pass cannot decode. */
  public static void require(Layout plan) {
    if (plan.matrix.field().order() != 2) {
      throw new BadInputException(
          "{algorithm} min-sum is for binary codes, and this one is over %s", plan.matrix.field());
    }
    if (plan.maxSlots > MAX_COLUMN_DEGREE) {
      throw new BadInputException(
          "{algorithm} min-sum takes columns of up to %d entries, and this code has one of %d",
          MAX_COLUMN_DEGREE, plan.maxSlots);
    }
  }

  /** Returns the bytes for each frame in flight. */
  public static long bytesPerFrame(Layout plan) {
    return Short.BYTES * ((long) plan.matrix.columns() + plan.matrix.entries());
  }

  @Override
  final int total(int lane, int symbol) {
    return store[totals + symbol * width + lane];
  }

  @Override
  final int steps(float ratio) {
    int steps =
        (int)
            Math.rint(
                BinaryPass.log(ratio) * STEPS_A_BIT / (double) (1 << BinaryPass.FRACTION_BITS));
    return Math.max(-LARGEST, Math.min(LARGEST, steps));
  }

  /** Where it can, it rounds the exact line, which a vector kernel can follow without the table. */
  @Override
  final short[] logRatios(GaussianTable table) {
    if (table.ramp == null) {
      return super.logRatios(table);
    }
    Ramp ramp = table.ramp;
    short[] logs = new short[table.values.length];
    for (int cell = 0; cell <= ramp.grid().last(); cell++) {
      logs[2 + 2 * cell] = (short) ramp.at(cell);
    }
    return logs;
  }

  @Override
  public final void write(
      SampleLaw law, double[] samples, double variance, Priors buffer, short[] to, int at) {
    Ramp ramp = buffer.table(law, variance).ramp;
    if (ramp == null || !follow(ramp, samples, to, at)) {
      super.write(law, samples, variance, buffer, to, at);
    }
  }

  /** Does as {@link #write} without a table, if it can. It returns whether it has. */
  public boolean follow(Ramp ramp, double[] samples, short[] to, int at) {
    return false;
  }

  @Override
  final void load(int lane, short[] logs, int[] rows, int offset) {
    for (int i = 0, at = totals + lane; i < rows.length; i++, at += width) {
      store[at] = logs[rows[i] + offset];
    }
    store[ORIGIN + lane] = 0;
  }

  @Override
  public final void iterate() {
    updateRows();
    Arrays.fill(store, ORIGIN, ORIGIN + width, (short) -1);
  }

  /** Updates each check in turn, and its symbols' totals. */
  public void updateRows() {
    for (int row = 0; row < checks.rows; row++) {
      update(row);
    }
  }

  private void update(int row) {
    int first = checks.rowStart[row];
    int degree = checks.rowStart[row + 1] - first;
    int signs = 0;
    int least = SURE;
    int second = SURE;
    int third = SURE;
    for (int j = 0; j < degree; j++) {
      int input = total(0, checks.symbol[first + j]) - (store[answers + first + j] & store[ORIGIN]);
      int size = Math.abs(input);
      store[inputs + j] = (short) input;
      signs ^= input;
      third = Math.min(third, Math.max(second, size));
      second = Math.min(second, Math.max(least, size));
      least = Math.min(least, size);
    }
    int rest = combine(second, third);
    int toOthers = Math.min(LARGEST, combine(least, rest));
    int reach = least + Math.min(LARGEST, rest);
    for (int j = 0; j < degree; j++) {
      int input = store[inputs + j];
      int sign = (signs ^ input) >> 31;
      int answer = (Math.max(toOthers, reach - Math.abs(input)) ^ sign) - sign;
      store[answers + first + j] = (short) answer;
      store[totals + checks.symbol[first + j]] = (short) (input + answer);
    }
  }

  /** Returns the size of the sum of two bits: the lesser of theirs, less an offset. */
  private static int combine(int a, int b) {
    int near = Math.min(CORRECTION, Math.abs(a - b) >> SLOPE_BITS);
    int far = Math.min(CORRECTION, (a + b) >> SLOPE_BITS);
    return Math.min(a, b) + near - far;
  }
}
