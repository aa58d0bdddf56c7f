package org.leechcodes.decode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.code.ParityCheckMatrix;

/** The messages of a {@link DensityEvolution}, with a noise controller for each lane. */
final class Population {
  /** A proportional-integral controller's gains, in dB for a unit of log uncertainty. */
  private static final double PROPORTIONAL = 1.5;

  private static final double INTEGRAL = 0.3;
  private static final double LOWEST_DB = -3;
  private static final double HIGHEST_DB = 12;

  final int lanes;

  private final DecodingPlan plan;
  private final SegmentPass pass;
  private final Blocks blocks;
  private final int p;
  private final double varianceAtZeroDb;
  private final Likelihoods likelihoods;

  /** The offsets of all slots, for each symbol degree. */
  private final List<int[]> slotsByDegree = new ArrayList<>();

  /** Unit Gaussian noise, spread evenly over its quantiles within each degree. */
  private final double[] noise;

  private final double[] samples;
  private final float[] spare;
  private final double[] integral;
  private final double[] vnr;
  private double[] targets = new double[0];
  private UniformRandomProvider random = RandomStreams.of(0);

  Population(DecodingPlan plan) {
    this.plan = plan;
    ParityCheckMatrix matrix = plan.matrix;
    pass = FrameLanes.of(plan, MessageKernel.widest(matrix.field()));
    blocks = pass.blocks;
    lanes = blocks.kernel.lanes;
    p = matrix.field().order();
    varianceAtZeroDb = Math.pow(p, 2.0 * matrix.rows() / matrix.columns()) / (2 * Math.PI * Math.E);
    likelihoods = new Likelihoods(matrix.field(), matrix.columns());
    noise = new double[matrix.columns()];
    samples = new double[noise.length];
    spare = new float[blocks.kernel.size];
    integral = new double[lanes];
    vnr = new double[lanes];
    IntStream.range(0, noise.length)
        .boxed()
        .collect(Collectors.groupingBy(matrix::columnDegree, TreeMap::new, Collectors.toList()))
        .values()
        .forEach(this::spreadNoise);
    IntStream.range(0, plan.edgeBlock.length)
        .boxed()
        .collect(
            Collectors.groupingBy(edge -> plan.edgeSlots[edge], TreeMap::new, Collectors.toList()))
        .values()
        .forEach(
            edges -> slotsByDegree.add(edges.stream().mapToInt(blocks::slot).sorted().toArray()));
  }

  /** The Box-Muller transform of a Fibonacci lattice, in an order unrelated to the graph's. */
  private void spreadNoise(List<Integer> symbols) {
    Collections.shuffle(symbols, new Random(1));
    double energy = 0;
    for (int i = 0; i < symbols.size(); i++) {
      noise[symbols.get(i)] =
          Math.sqrt(-2 * Math.log((i + 0.5) / symbols.size()))
              * Math.cos(Math.PI * (1 + Math.sqrt(5)) * i);
      energy += Math.pow(noise[symbols.get(i)], 2);
    }
    double scale = Math.sqrt(symbols.size() / energy);
    symbols.forEach(symbol -> noise[symbol] *= scale);
  }

  /** Starts afresh, with each lane's target as a share of the channel's own uncertainty. */
  void start(double[] shares, long seed) {
    random = RandomStreams.of(seed);
    Arrays.fill(integral, 0.3);
    Arrays.fill(vnr, 0.3);
    IntStream.range(0, lanes).forEach(lane -> blocks.load(lane, channel(lane)));
    targets = uncertainties();
    Arrays.setAll(targets, lane -> targets[lane] * shares[lane]);
  }

  /** Runs one iteration, and returns the VNR that each lane will have in the next. */
  double[] iterate() {
    pass.updateChecks();
    slotsByDegree.forEach(this::shuffle);
    IntStream.range(0, lanes).forEach(lane -> blocks.loadPriors(lane, channel(lane)));
    pass.updateSymbols();
    double[] measured = uncertainties();
    for (int lane = 0; lane < lanes; lane++) {
      double excess = Math.log((measured[lane] + 1e-9) / (targets[lane] + 1e-9));
      integral[lane] = clamp(integral[lane] + INTEGRAL * excess);
      vnr[lane] = clamp(integral[lane] + PROPORTIONAL * excess);
    }
    return vnr;
  }

  /** The code is linear and the channel symmetric, so the zero word stands for all. */
  private Likelihoods channel(int lane) {
    double variance = varianceAtZeroDb / Math.pow(10, vnr[lane] / 10);
    double sigma = Math.sqrt(variance);
    Arrays.setAll(samples, i -> sigma * noise[i]);
    likelihoods.setLattice(samples, variance);
    return likelihoods;
  }

  private void shuffle(int[] slots) {
    for (int i = slots.length - 1; i > 0; i--) {
      int other = slots[random.nextInt(i + 1)];
      System.arraycopy(blocks.store, other, spare, 0, spare.length);
      System.arraycopy(blocks.store, slots[i], blocks.store, other, spare.length);
      System.arraycopy(spare, 0, blocks.store, slots[i], spare.length);
    }
  }

  /** Returns each lane's mean of 1 − Σq² over the messages q from symbols to checks. */
  private double[] uncertainties() {
    double[] means = new double[lanes];
    float[] store = blocks.store;
    for (int[] slots : slotsByDegree) {
      for (int slot : slots) {
        for (int lane = 0; lane < lanes; lane++) {
          double sum = 0;
          double squares = 0;
          for (int a = 0; a < p; a++) {
            double entry = store[slot + a * lanes + lane];
            sum += entry;
            squares += entry * entry;
          }
          means[lane] += (1 - squares / (sum * sum)) / plan.edgeBlock.length;
        }
      }
    }
    return means;
  }

  private static double clamp(double db) {
    return Math.max(LOWEST_DB, Math.min(HIGHEST_DB, db));
  }
}
