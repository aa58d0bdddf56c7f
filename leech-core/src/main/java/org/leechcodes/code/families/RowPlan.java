package org.leechcodes.code.families;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The room that rows have for information columns, as <em>sockets</em>: one for each entry, naming
 * its row.
 *
 * @param first the sockets that columns of degree 2 may take
 * @param later those that are added for the heavier columns
 * @param capacity the most entries that a row may have, with its two of the chain and one to spare
 * @param expurgated whether {@link Expurgation} follows the growth
 * @param pattern the coefficients of a row's entries up to their signs, or none to draw them
 */
@SuppressWarnings("ArrayRecordComponent")
public record RowPlan(int[] first, int[] later, int capacity, boolean expurgated, int[] pattern) {
  private static final int TAIL = 8;

  /** A share of the rows, with their entries in columns of degree 2 and in heavier ones. */
  public record Type(int light, int heavy, double share) {}

  /** Returns rows as equal in length as they can be, on which all columns draw alike. */
  public static RowPlan even(int rows, int[] degrees) {
    long sockets = Arrays.stream(degrees).asLongStream().sum();
    return new RowPlan(
        LongStream.range(0, sockets).mapToInt(socket -> (int) (socket * rows / sockets)).toArray(),
        new int[0],
        (int) ((sockets + rows - 1) / rows) + 3,
        false,
        new int[0]);
  }

  /**
   * Returns rows of the given types, spread evenly along the chain, but for a few with no light
   * entries at its end: those keep the cycles away from the one column of degree 1. The other rows
   * are as equal in length as they can be, and chance decides which of their sockets are light.
   */
  public static RowPlan typed(int rows, int[] degrees, List<Type> types, long seed) {
    long light = Arrays.stream(degrees).filter(degree -> degree == 2).count() * 2;
    long heavy = Arrays.stream(degrees).asLongStream().sum() - light;
    int[] lights = new int[rows];
    int[] heavies = new int[rows];
    int[] others = IntStream.range(0, rows).toArray();
    for (Type type : types) {
      long count = Math.min(others.length - 1, Math.round(type.share() * rows));
      count =
          Math.min(
              count,
              Math.min(
                  type.light() > 0 ? light / type.light() : count,
                  type.heavy() > 0 ? heavy / type.heavy() : count));
      int tail = type.light() == 0 ? (int) Math.min(TAIL, count) : 0;
      int spread = others.length - tail;
      IntStream.Builder rest = IntStream.builder();
      for (int i = 0; i < others.length; i++) {
        if (i >= spread || part(count - tail, i, spread) > 0) {
          lights[others[i]] = type.light();
          heavies[others[i]] = type.heavy();
        } else {
          rest.add(others[i]);
        }
      }
      others = rest.build().toArray();
      light -= count * type.light();
      heavy -= count * type.heavy();
    }
    StableRandom random = new StableRandom(~seed);
    long left = light + heavy;
    long lightsLeft = light;
    for (int i = 0; i < others.length; i++) {
      for (int socket = part(heavy + light, i, others.length); socket > 0; socket--) {
        boolean isLight = random.below((int) left--) < lightsLeft;
        lightsLeft -= isLight ? 1 : 0;
        (isLight ? lights : heavies)[others[i]]++;
      }
    }
    return new RowPlan(
        sockets(lights),
        sockets(heavies),
        IntStream.range(0, rows).map(row -> lights[row] + heavies[row]).max().orElseThrow() + 3,
        true,
        new int[0]);
  }

  /** Returns these rows with a pattern of coefficients, which expurgation would spoil. */
  public RowPlan withPattern(int[] coefficients) {
    return new RowPlan(first, later, capacity, false, coefficients);
  }

  /** Returns the share of a total that falls to one of some places, when it is spread evenly. */
  private static int part(long total, int place, int places) {
    return (int) ((place + 1L) * total / places - place * total / places);
  }

  private static int[] sockets(int[] counts) {
    return IntStream.range(0, counts.length)
        .flatMap(row -> IntStream.generate(() -> row).limit(counts[row]))
        .toArray();
  }
}
