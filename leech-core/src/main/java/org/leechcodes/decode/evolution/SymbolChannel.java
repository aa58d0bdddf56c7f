package org.leechcodes.decode.evolution;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.decode.kernel.Priors;
import org.leechcodes.decode.kernel.SampleLaw;

/**
 * A Gaussian channel for one symbol, as density evolution sees it: the zero word is sent, and the
 * noise is given in dB from a limit that no code passes.
 */
public interface SymbolChannel {
  /** Returns σ² at a level. */
  double variance(double db);

  /** Returns how often a column is sent. */
  default int timesSent(int column) {
    return 1;
  }

  /** Sets the likelihoods of the zero word under noise of this variance. */
  void observe(double[] noise, double variance, Priors likelihoods);

  /** Returns the Bhattacharyya parameter ∫√(f(y|0)·f(y|a)) dy between the values 0 and a. */
  double confusion(int a, double variance);

  /** Returns the channel of a lattice coordinate modulo p, whose levels are VNRs. */
  static SymbolChannel modular(ParityCheckMatrix matrix) {
    int p = matrix.field().order();
    return new Modular(
        p,
        SampleLaw.lattice(p, 0),
        Math.pow(p, 2.0 * matrix.rows() / matrix.columns()) / (2 * Math.PI * Math.E));
  }

  /** Returns the channel of a level for each value. Its dB are gaps to the Shannon limit. */
  static SymbolChannel levels(ParityCheckMatrix matrix, double[] levels, int[] times, long seed) {
    int p = matrix.field().order();
    int unsent = matrix.columns() - Arrays.stream(times).sum();
    double rate = 1 - (double) (matrix.rows() - unsent) / (matrix.columns() - unsent);
    RandomStreams random = RandomStreams.of(seed).select(seed, 1, 0);
    int[] coset = IntStream.generate(() -> random.nextInt(p)).limit(matrix.columns()).toArray();
    double mean = Arrays.stream(levels).sum() / p;
    double power = Arrays.stream(levels).map(level -> (level - mean) * (level - mean)).sum() / p;
    return new Levels(
        levels, SampleLaw.levels(levels, 0), power / (Math.pow(p, 2 * rate) - 1), coset, times);
  }

  /** The code is linear and this channel symmetric, so the zero word stands for all. */
  record Modular(int p, SampleLaw law, double poltyrevVariance) implements SymbolChannel {

    @Override
    public double variance(double db) {
      return poltyrevVariance / Math.pow(10, db / 10);
    }

    @Override
    public void observe(double[] noise, double variance, Priors likelihoods) {
      likelihoods.setGaussian(law, noise, variance);
    }

    /** The midpoint rule converges exponentially on a smooth periodic function. */
    @Override
    public double confusion(int a, double variance) {
      double overlap = 0;
      double total = 0;
      int steps = 32 + (int) (4 * p / Math.sqrt(variance));
      for (int step = 0; step < steps; step++) {
        double y = (step + 0.5) * p / steps;
        double density = wrapped(y, variance);
        overlap += Math.sqrt(density * wrapped(y - a, variance));
        total += density;
      }
      return overlap / total;
    }

    private double wrapped(double y, double variance) {
      double sum = 0;
      for (int turn = -3; turn <= 3; turn++) {
        sum += Math.exp(-Math.pow(y + turn * p, 2) / (2 * variance));
      }
      return sum;
    }
  }

  /**
   * The outer levels are safer than the inner ones, so the zero word is not typical. A random word
   * that the receiver knows is added to it, which makes the channel symmetric.
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Levels(double[] levels, SampleLaw law, double shannonVariance, int[] coset, int[] times)
      implements SymbolChannel {
    @Override
    public int timesSent(int column) {
      return times[column];
    }

    @Override
    public double variance(double db) {
      return shannonVariance / Math.pow(10, db / 10);
    }

    @Override
    public void observe(double[] noise, double variance, Priors likelihoods) {
      // BPSK is symmetric as it is, and its evenly spread noise then stays so.
      boolean binary = levels.length == 2;
      for (int i = 0; i < noise.length; i++) {
        // The LLRs of t copies add up to that of this one sample. NaN is an erasure.
        noise[i] =
            times[i] == 0
                ? Double.NaN
                : Math.sqrt(times[i]) * noise[i]
                    - (times[i] - 1) * (levels[1] - levels[0]) / 2
                    + levels[binary ? 0 : coset[i]];
      }
      likelihoods.setGaussian(law, noise, variance);
      if (!binary) {
        likelihoods.subtract(coset);
      }
    }

    @Override
    public double confusion(int a, double variance) {
      int p = levels.length;
      return IntStream.range(0, p)
              .mapToDouble(
                  b -> Math.exp(-Math.pow(levels[(b + a) % p] - levels[b], 2) / (8 * variance)))
              .sum()
          / p;
    }
  }
}
