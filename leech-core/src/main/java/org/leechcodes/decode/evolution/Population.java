package org.leechcodes.decode.evolution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.decode.kernel.DecoderKernels;
import org.leechcodes.decode.kernel.FrameLanes;
import org.leechcodes.decode.kernel.Priors;
import org.leechcodes.decode.kernel.SegmentPass;
import org.leechcodes.decode.kernel.SymbolNodes;
import org.leechcodes.decode.plan.Layout;

/** The messages of a density evolution, with a noise level for each lane. */
public final class Population {
  /** The noise is set to this share of each target, in at most this many steps. */
  private static final double TOLERANCE = 0.015;

  private static final int MAX_STEPS = 6;
  private static final int RUN = 256;
  private static final double START_DB = 0.3;

  public static final double LOWEST_DB = -3;
  public static final double HIGHEST_DB = 12;

  public final int lanes;

  private final Layout plan;
  private final SegmentPass pass;
  private final SymbolNodes nodes;

  private final SymbolChannel channel;
  private final List<Priors> likelihoods;

  /** The offsets of all slots, for each of the {@link EdgeTypes}. */
  private final List<int[]> slotsByType = new ArrayList<>();

  /** Those of them whose symbols have a degree above 1. */
  private final List<int[]> improvingSlots = new ArrayList<>();

  private final List<int[]> symbolsByClass;

  /** Unit Gaussian noise, spread evenly over its quantiles within each class of symbols. */
  private final double[] noise;

  private final double[] samples;
  private final float[] spare;

  /** The messages from the checks, from which each trial of the noise starts. */
  private final float[] incoming;

  /** For each lane: the fall in log uncertainty for one dB. */
  private final double[] slopes;

  private final double[] db;

  private double[] targets = new double[0];
  private UniformRandomProvider random = RandomStreams.of(0);

  public Population(Layout plan, SymbolChannel channel) {
    this.channel = channel;
    this.plan = plan;
    ParityCheckMatrix matrix = plan.matrix;
    pass = new FrameLanes(plan, DecoderKernels.best().messageKernel(matrix.field(), false));
    nodes = pass.nodes;
    lanes = nodes.kernel.lanes;

    likelihoods =
        Stream.generate(() -> new Priors(matrix.field(), matrix.columns())).limit(lanes).toList();
    noise = new double[matrix.columns()];
    samples = new double[noise.length];
    spare = new float[nodes.kernel.size];
    incoming = new float[nodes.at(plan.nodeStart[plan.nodeSymbol.length])];
    slopes = new double[lanes];
    db = new double[lanes];

    EdgeTypes types = EdgeTypes.of(matrix, channel);
    symbolsByClass =
        IntStream.range(0, noise.length)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    symbol -> types.symbols()[symbol], TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(symbols -> symbols.stream().mapToInt(Integer::intValue).toArray())
            .toList();
    groupSlots(types);
  }

  /** Under flooding a segment is one row, and its edges are that row's entries. */
  private void groupSlots(EdgeTypes types) {
    Map<Long, List<Integer>> edgesByType = new TreeMap<>();
    for (int segment = 0; segment < plan.segmentRow.length; segment++) {
      int row = plan.segmentRow[segment];
      for (int index = 0; index < plan.matrix.rowDegree(row); index++) {
        edgesByType
            .computeIfAbsent(
                types.of(row, plan.matrix.columnAt(row, index)), type -> new ArrayList<>())
            .add(plan.segmentStart[segment] + index);
      }
    }
    for (List<Integer> edges : edgesByType.values()) {
      int[] slots = edges.stream().mapToInt(nodes::slot).sorted().toArray();
      slotsByType.add(slots);
      if (plan.edgeSlots[edges.get(0)] > 1) {
        improvingSlots.add(slots);
      }
    }
  }

  /** The Box-Muller transform of a Fibonacci lattice. */
  private void spreadNoise(int[] symbols) {
    double energy = 0;
    for (int i = 0; i < symbols.length; i++) {
      noise[symbols[i]] =
          Math.sqrt(-2 * Math.log((i + 0.5) / symbols.length))
              * Math.cos(Math.PI * (1 + Math.sqrt(5)) * i);
      energy += noise[symbols[i]] * noise[symbols[i]];
    }
    double scale = Math.sqrt(symbols.length / energy);
    Arrays.stream(symbols).forEach(symbol -> noise[symbol] *= scale);
    shuffleNoise(symbols);
  }

  /** If a check met the same noise in every iteration, its luck would not average out. */
  private void shuffleNoise(int[] symbols) {
    for (int i = symbols.length - 1; i > 0; i--) {
      int other = symbols[random.nextInt(i + 1)];
      double kept = noise[other];
      noise[other] = noise[symbols[i]];
      noise[symbols[i]] = kept;
    }
  }

  /** Starts afresh, with each lane's target as a share of the channel's own uncertainty. */
  public void start(double[] shares, long seed) {
    random = RandomStreams.of(seed);
    Arrays.fill(slopes, 0.1);
    Arrays.fill(db, START_DB);
    symbolsByClass.forEach(this::spreadNoise);
    Arrays.fill(nodes.store, 0, incoming.length, 1);
    System.arraycopy(nodes.store, 0, incoming, 0, incoming.length);
    double[] alone = answer();
    targets =
        IntStream.range(0, lanes)
            .mapToDouble(lane -> alone[lane] + Math.log(shares[lane]))
            .toArray();
    holdTargets();
  }

  /** Runs one iteration, and returns the level in dB that each lane needed in it. */
  public double[] iterate() {
    pass.updateChecks();
    slotsByType.forEach(this::shuffle);
    symbolsByClass.forEach(this::shuffleNoise);
    System.arraycopy(nodes.store, 0, incoming, 0, incoming.length);
    return holdTargets();
  }

  /**
   * The secant method. A controller that acted on the next iteration would be too late: where the
   * uncertainty is low, it falls doubly exponentially once it starts. Each lane stops by itself, so
   * the result does not depend on the number of lanes.
   */
  private double[] holdTargets() {
    double[] measured = answer();
    for (int step = 0; step < MAX_STEPS; step++) {
      double[] before = db.clone();
      for (int lane = 0; lane < lanes; lane++) {
        double excess = measured[lane] - targets[lane];
        db[lane] =
            Math.abs(excess) < TOLERANCE
                ? db[lane]
                : clamp(db[lane] + Math.max(-3, Math.min(3, excess / slopes[lane])));
      }
      if (Arrays.equals(db, before)) {
        break;
      }
      double[] next = answer();
      for (int lane = 0; lane < lanes; lane++) {
        if (db[lane] != before[lane]) {
          slopes[lane] = Math.max(0.01, (measured[lane] - next[lane]) / (db[lane] - before[lane]));
        }
      }
      measured = next;
    }
    double[] reached = measured;
    Arrays.setAll(db, lane -> clamp(db[lane] + (reached[lane] - targets[lane]) / slopes[lane]));
    return db;
  }

  /** Lets the symbols answer the checks at the present noise, and returns the log uncertainties. */
  private double[] answer() {
    System.arraycopy(incoming, 0, nodes.store, 0, incoming.length);
    IntStream.range(0, lanes).forEach(this::observe);
    nodes.loadPriors(likelihoods);
    nodes.updateSymbols(0);
    return Arrays.stream(uncertainties()).map(mean -> Math.log(mean + 1e-12)).toArray();
  }

  private void observe(int lane) {
    double variance = channel.variance(db[lane]);
    double sigma = Math.sqrt(variance);
    Arrays.setAll(samples, i -> sigma * noise[i]);
    channel.observe(samples, variance, likelihoods.get(lane));
  }

  private void shuffle(int[] slots) {
    for (int i = slots.length - 1; i > 0; i--) {
      int other = slots[random.nextInt(i + 1)];
      System.arraycopy(nodes.store, other, spare, 0, spare.length);
      System.arraycopy(nodes.store, slots[i], nodes.store, other, spare.length);
      System.arraycopy(spare, 0, nodes.store, slots[i], spare.length);
    }
  }

  /**
   * Returns each lane's mean of 1 − Σq² over the messages q from symbols to checks. Those from
   * symbols of degree 1 never improve, and are left out.
   */
  private double[] uncertainties() {
    double[] means = new double[lanes];
    float[] sums = new float[lanes];
    for (int[] slots : improvingSlots) {
      // Floats add up a short run well enough.
      for (int first = 0; first < slots.length; first += RUN) {
        Arrays.fill(sums, 0);
        for (int i = first; i < Math.min(slots.length, first + RUN); i++) {
          nodes.kernel.addUncertainty(nodes.store, slots[i], sums);
        }
        Arrays.setAll(means, lane -> means[lane] + sums[lane]);
      }
    }
    return Arrays.stream(means).map(sum -> Math.max(0, sum) / plan.edgeNode.length).toArray();
  }

  private static double clamp(double level) {
    return Math.max(LOWEST_DB, Math.min(HIGHEST_DB, level));
  }
}
