package org.leechcodes.radio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Follows the phase and the size of the channel's gain through a block.
 *
 * <p>Each has a {@link Smoother}, of one of several <em>time constants</em>. The one in use has
 * lately best predicted each reference symbol from the others.
 */
final class Tracker {
  /**
   * In symbols. At 17 dB, with a phase that walks by 1e-3 rad in each symbol, the best is about
   * 700.
   */
  private static final List<Double> TIME_CONSTANTS = List.of(60.0, 200.0, 700.0, 2500.0, 10_000.0);

  /** How much of its past losses a time constant keeps from block to block. */
  private static final double FORGETTING_FACTOR = 0.9;

  /** A damaged block says little about the next. */
  private static final double MAX_LOSS = 0.3;

  /** Noise passes this many times its mean power once in 160,000 symbols, and a click does. */
  private static final double WILD = 12;

  /** The first block's choice leans to the usual, as its own evidence is noisy. */
  private final double[] phaseLosses = {0.1, 0.05, 0, 0.03, 0.1};

  private final double[] sizeLosses = {0.2, 0.1, 0.05, 0.02, 0};

  /** One for each time constant, at the places of the last block. */
  private List<Smoother> smoothers = List.of();

  private int[] lastPlaces = new int[0];

  /**
   * A gain for each reference symbol.
   *
   * @param noise the mean squared error of a reference symbol that is left out, over its own energy
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Track(ReferenceSymbols references, double[] gains, double noise) {
    /** Returns the squared error of what was received at each reference place. */
    double[] errors(double[] received) {
      double[] misses = Complexes.quotients(received, references.values);
      Arrays.setAll(misses, i -> misses[i] - gains[i]);
      return IntStream.range(0, misses.length / 2)
          .mapToDouble(i -> Complexes.norm(misses, i))
          .toArray();
    }

    /**
     * Returns the gain at every place up to an end: straight between reference symbols, then level.
     */
    double[] everywhere(int end) {
      double[] all = new double[2 * end];
      int[] places = references.places;
      for (int place = 0, next = 1; place < end; place++) {
        next += place > places[next] && next + 1 < places.length ? 1 : 0;
        double share =
            Math.max(
                0,
                Math.min(
                    1, (double) (place - places[next - 1]) / (places[next] - places[next - 1])));
        all[2 * place] = gains[2 * next - 2] + share * (gains[2 * next] - gains[2 * next - 2]);
        all[2 * place + 1] =
            gains[2 * next - 1] + share * (gains[2 * next + 1] - gains[2 * next - 1]);
      }
      return all;
    }
  }

  /** Fits the gain to what was received at the reference places. */
  Track fit(ReferenceSymbols references, double[] received) {
    return fit(references, received, new double[0]);
  }

  /**
   * Does so in noise that has a {@link Block#shape}. The track's noise is then that where the shape
   * is 1.
   */
  Track fit(ReferenceSymbols references, double[] received, double[] shape) {
    double[] ratios = Complexes.quotients(received, references.values);
    int[] places = references.places;
    if (!Arrays.equals(places, lastPlaces)) {
      lastPlaces = places;
      smoothers = TIME_CONSTANTS.stream().map(constant -> new Smoother(places, constant)).toList();
    }
    List<double[]> phaseErrors =
        errors(
            places.length,
            smoother -> {
              double[] turned = turnedBack(ratios, smoother.smooth(ratios, true));
              return i -> turned[2 * i + 1];
            });
    int phaseChoice = choose(phaseLosses, phaseErrors);
    double[] gains = smoothers.get(phaseChoice).smooth(ratios, false);
    double[] aligned = turnedBack(ratios, gains);
    List<double[]> sizeErrors =
        errors(
            places.length,
            smoother -> {
              double[] predicted = smoother.smooth(aligned, true);
              return i -> aligned[2 * i] - predicted[2 * i];
            });
    int sizeChoice = choose(sizeLosses, sizeErrors);
    double[] sizes = smoothers.get(sizeChoice).smooth(aligned, false);
    double[] errors = new double[places.length];
    for (int i = 0; i < places.length; i++) {
      Complexes.multiply(
          gains, i, sizes[2 * i] / (Math.sqrt(Complexes.norm(gains, i)) + Double.MIN_NORMAL), 0);
      errors[i] =
          (phaseErrors.get(phaseChoice)[i] + sizeErrors.get(sizeChoice)[i])
              / (shape.length == 0 ? 1 : shape[places[i]]);
    }
    double mean = Arrays.stream(errors).average().orElseThrow();
    double noise =
        Arrays.stream(errors).filter(error -> error <= WILD * mean).average().orElse(mean);
    return new Track(
        references,
        gains,
        noise * places.length / (Complexes.energy(gains, 0) + Double.MIN_NORMAL));
  }

  /** Returns each reference symbol's squared error, for each time constant. */
  private List<double[]> errors(int count, Function<Smoother, IntToDoubleFunction> errors) {
    List<double[]> all = new ArrayList<>();
    for (Smoother smoother : smoothers) {
      IntToDoubleFunction error = errors.apply(smoother);
      double[] squares = new double[count];
      Arrays.setAll(squares, i -> Math.pow(error.applyAsDouble(i), 2));
      all.add(squares);
    }
    return all;
  }

  private static int choose(double[] losses, List<double[]> squares) {
    double[] errors = squares.stream().mapToDouble(own -> Arrays.stream(own).sum()).toArray();
    double least = Arrays.stream(errors).min().orElseThrow() + Double.MIN_NORMAL;
    int best = 0;
    for (int i = 0; i < losses.length; i++) {
      losses[i] = FORGETTING_FACTOR * losses[i] + Math.min(MAX_LOSS, errors[i] / least - 1);
      best = losses[i] < losses[best] ? i : best;
    }
    return best;
  }

  /** Returns each entry, less the phase of another array's. */
  private static double[] turnedBack(double[] z, double[] phases) {
    double[] result = z.clone();
    for (int i = 0; i < z.length / 2; i++) {
      double size = Math.sqrt(Complexes.norm(phases, i)) + Double.MIN_NORMAL;
      Complexes.multiply(result, i, phases[2 * i] / size, -phases[2 * i + 1] / size);
    }
    return result;
  }
}
