package org.leechcodes.lattice;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.leechcodes.BadInputException;
import org.leechcodes.lattice.sphere.ReducedBasis;
import org.leechcodes.lattice.sphere.SphereSearch;

/** The quantizer of any integer lattice: one {@link SphereSearch} for each orthogonal part. */
final class SphereQuantizer implements Quantizer {
  /** About half a minute. */
  private static final long NODES_A_TARGET = 1_000_000_000;

  /** Shaping takes thousands of searches, so on average each must be short. */
  private static final long NODES_A_BLOCK = 1_000_000;

  private final int n;
  private final List<SphereSearch> parts;

  SphereQuantizer(int n, List<ReducedBasis> bases) {
    this.n = n;
    parts = bases.stream().map(SphereSearch::new).toList();
    parts.forEach(part -> part.allow(NODES_A_TARGET / 4, NODES_A_TARGET));
  }

  @Override
  public int dimension() {
    return n;
  }

  @Override
  public void nearest(double[] target, long[] point) {
    Targets.check(target, n);
    BigInteger[] nearest = nearestIfClear(target, target).orElseGet(() -> nearestExactly(target));
    for (int i = 0; i < n; i++) {
      BigInteger coordinate = nearest[i];
      if (coordinate.bitLength() >= Long.SIZE) {
        throw new BadInputException(
            "coordinate %d of the nearest point does not fit in 64 bits", i + 1);
      }
      point[i] = coordinate.longValue();
    }
  }

  /** Every double is an integer over a power of two. */
  private BigInteger[] nearestExactly(double[] target) {
    BigDecimal[] exact = Arrays.stream(target).mapToObj(BigDecimal::new).toArray(BigDecimal[]::new);
    BigInteger denominator =
        BigInteger.ONE.shiftLeft(
            Arrays.stream(exact).mapToInt(x -> Math.max(0, x.scale())).max().orElseThrow());
    BigInteger[] scaled =
        Arrays.stream(exact)
            .map(x -> x.multiply(new BigDecimal(denominator)).toBigIntegerExact())
            .toArray(BigInteger[]::new);
    return nearest(scaled, denominator);
  }

  Optional<BigInteger[]> nearestIfClear(double[] target, double[] sizes) {
    BigInteger[] point = new BigInteger[n];
    Arrays.fill(point, BigInteger.ZERO);
    for (SphereSearch part : parts) {
      part.allow(NODES_A_TARGET, NODES_A_TARGET);
      if (!part.addNearest(target, sizes, point)) {
        return Optional.empty();
      }
    }
    return Optional.of(point);
  }

  BigInteger[] nearest(BigInteger[] numerators, BigInteger denominator) {
    BigInteger[] point = reduce(numerators.clone(), denominator, NODES_A_TARGET);
    Arrays.setAll(point, i -> numerators[i].subtract(point[i]).divide(denominator));
    return point;
  }

  @Override
  public void reduce(int[] blocks, int scale) {
    Targets.check(blocks, scale, n);
    for (int start = 0; start < blocks.length; start += n) {
      BigInteger[] block =
          Arrays.stream(blocks, start, start + n)
              .mapToObj(BigInteger::valueOf)
              .toArray(BigInteger[]::new);
      reduce(block, BigInteger.valueOf(scale), NODES_A_BLOCK);
      for (int i = 0; i < n; i++) {
        blocks[start + i] = block[i].intValueExact();
      }
    }
  }

  private BigInteger[] reduce(BigInteger[] target, BigInteger denominator, long nodes) {
    for (SphereSearch part : parts) {
      part.allow(nodes, NODES_A_TARGET);
      part.reduce(target, denominator);
    }
    return target;
  }

  double randomDistance(UniformRandomProvider random) {
    double distance = 0;
    for (SphereSearch part : parts) {
      part.allow(NODES_A_BLOCK, NODES_A_TARGET);
      distance += part.randomDistance(random);
    }
    return distance;
  }
}
