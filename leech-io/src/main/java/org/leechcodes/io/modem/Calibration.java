package org.leechcodes.io.modem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.constellation.Receiver;
import org.leechcodes.constellation.Transmitter;
import org.leechcodes.decode.DecoderSettings;

/**
 * Finds the gain and the noise variance from the first packets that decode.
 *
 * <p>The samples' power is g²(P + σ²), and σ² is a small part of it, so a guess at σ² gives g well
 * enough to decode. A packet whose checksum holds is then encoded again, and a least-squares fit
 * against those samples gives g and σ² precisely. Until one decodes, each window of samples gets a
 * fresh guess. It runs on one thread, so the result does not depend on the number of threads.
 */
final class Calibration {
  /** With this many, σ² is known to 0.03 dB, whose cost in decoding is negligible. */
  private static final int ENOUGH_SAMPLES = 40_000;

  private static final int FIRST_ATTEMPTS = 24;
  private static final int LATER_ATTEMPTS = 2;

  /**
   * Guesses, in turn: the noise as a share of what a good code can just take, and the gain's error
   * in steps that each cost 0.07 dB.
   */
  private static final double[][] GUESSES = {
    {1, 0}, {1, 1}, {1, -1}, {0.4, 0}, {1, 3}, {1, -3}, {0.1, 0}, {1, 6}, {1, -6}, {1, 10}, {1, -10}
  };

  /** Samples beyond this many times the root mean square are erased. */
  private static final double OUTLIER = 10;

  private final Modulator modulator;
  private final Constellation constellation;
  private final DecoderSettings settings;
  private final ChannelState given;
  private final double power;
  private final double usualVariance;
  private int attempts = FIRST_ATTEMPTS;
  private ChannelState working;
  private ChannelState measured = ChannelState.UNKNOWN;

  /** Sums of x², xy and y² over the packets that decoded, with y already divided by a gain. */
  private double xx;

  private double xy;
  private double yy;
  private long fitted;

  Calibration(Modulator modulator, DecoderSettings settings, ChannelState given) {
    this.modulator = modulator;
    this.settings = settings;
    this.given = given;
    constellation = modulator.constellation();
    power = modulator.power();
    usualVariance =
        NoiseScale.VNR.appliesTo(constellation.shaping())
            ? NoiseScale.VNR.noiseVariance(constellation, 0.6)
            : NoiseScale.GAP.noiseVariance(constellation, 2.5);
    working = given.or(1, usualVariance);
    if (!Double.isNaN(given.gain()) && !Double.isNaN(given.noiseVariance())) {
      measured = given;
    }
  }

  boolean isDone() {
    return !Double.isNaN(measured.gain());
  }

  /** Returns the state to decode with. */
  ChannelState working() {
    return working;
  }

  /** Returns the state to report, which is unknown until a packet has decoded. */
  ChannelState measured() {
    return measured;
  }

  /** Divides samples by the gain, in place, and erases those that no channel could have made. */
  double[] normalise(double[] samples, ChannelState state) {
    double limit = OUTLIER * Math.sqrt(power + state.noiseVariance());
    for (int i = 0; i < samples.length; i++) {
      double value = samples[i] / state.gain();
      samples[i] = Math.abs(value) < limit ? value : Double.NaN;
    }
    return samples;
  }

  /** Learns what it can from a window of whole frames. */
  void study(List<double[]> frames) {
    double[] all = frames.stream().flatMapToDouble(Arrays::stream).toArray();
    double level = SignalLevel.power(all, all.length);
    int size = modulator.packets().frames;
    int count = frames.size() / size;
    if (Double.isNaN(level) || count == 0) {
      return;
    }
    working = guess(level, GUESSES[0]);
    Receiver receiver = constellation.newReceiver(settings);
    for (int attempt = 0;
        attempt < Math.min(attempts, count * GUESSES.length) && !isDone();
        attempt++) {
      // The first guess is the likeliest, so it gets the first few packets to itself.
      ChannelState state =
          guess(level, GUESSES[Math.max(0, attempt + 1 - Math.min(count, 3)) % GUESSES.length]);
      int first = attempt % count;
      fit(receiver, frames.subList(first * size, (first + 1) * size), state);
      for (int next = 1; fitted > 0 && fitted < ENOUGH_SAMPLES && next < count; next++) {
        int packet = (first + next) % count;
        fit(receiver, frames.subList(packet * size, (packet + 1) * size), state);
      }
      if (fitted > 0) {
        conclude(state);
      }
    }
    attempts = LATER_ATTEMPTS;
  }

  private ChannelState guess(double level, double[] guess) {
    double variance = given.or(1, guess[0] * usualVariance).noiseVariance();
    return given.or(
        Math.sqrt(level / (power + variance))
            * Math.exp(guess[1] * Math.sqrt(variance / power) / 8),
        variance);
  }

  private void fit(Receiver receiver, List<double[]> frames, ChannelState state) {
    List<double[]> received =
        frames.stream().map(frame -> normalise(frame.clone(), state)).toList();
    List<byte[]> bits = new ArrayList<>();
    for (double[] samples : received) {
      bits.add(new byte[modulator.mapping().bytes()]);
      modulator
          .mapping()
          .newConverter()
          .toBits(
              receiver.decode(samples, state.noiseVariance()).message(), bits.get(bits.size() - 1));
    }
    if (modulator.packets().unpack(bits).isEmpty()) {
      return;
    }
    Transmitter transmitter = constellation.newTransmitter();
    for (int frame = 0; frame < frames.size(); frame++) {
      double[] x = modulator.samples(transmitter, bits.get(frame));
      double[] y = received.get(frame);
      for (int i = 0; i < x.length; i++) {
        // A sample far from its point is an outlier that happened to keep the right residue.
        if (Math.abs(y[i] - x[i]) < OUTLIER * Math.sqrt(state.noiseVariance())) {
          xx += x[i] * x[i];
          xy += x[i] * y[i];
          yy += y[i] * y[i];
          fitted++;
        }
      }
    }
  }

  /**
   * Decoding never assumes much less noise than has just worked: that is safe if more comes later.
   */
  private void conclude(ChannelState tried) {
    double factor = Double.isNaN(given.gain()) ? xy / xx : 1;
    double variance = (yy - 2 * factor * xy + factor * factor * xx) / (factor * factor) / fitted;
    measured = given.or(tried.gain() * factor, Math.max(variance, 1e-14 * power));
    working = given.or(measured.gain(), Math.max(variance, 0.7 * tried.noiseVariance()));
  }
}
