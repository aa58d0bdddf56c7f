package org.leechcodes.io.modem.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.Decoded;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.constellation.Receiver;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.decode.DecoderSettings;
import org.leechcodes.io.modem.packets.Framing;

/**
 * Proves an alignment by decoding a packet, and then measures the channel.
 *
 * <p>A packet whose checksum holds tells what was sent, and a least-squares fit against that gives
 * the gain, the angle and σ² precisely. It all runs on one thread, so the result does not depend on
 * the number of threads.
 */
final class Calibration {
  /** Samples beyond this many times the root mean square are erased. */
  private static final double OUTLIER = 10;

  /** An angle within this many standard errors of a quarter turn is taken to be one. */
  private static final double SNAP = 3.5;

  final Framing framing;
  final ChannelFit given;

  /** The most noise that a good code of this design takes: the first guess at σ². */
  final double usualVariance;

  final double power;
  private final Constellation constellation;
  private final Receiver receiver;
  private final SampleWindow window;

  /** A packet that decoded: where it starts, and the samples that were sent. */
  @SuppressWarnings("ArrayRecordComponent")
  record Proof(Alignment alignment, double[] sent, double variance) {}

  /**
   * A proven alignment.
   *
   * @param variance the σ² to decode with
   * @param measured the channel to report
   */
  record Lock(Alignment alignment, double variance, ChannelFit measured) {}

  Calibration(Framing framing, DecoderSettings settings, ChannelFit given, SampleWindow window) {
    this.framing = framing;
    this.given = given;
    this.window = window;
    constellation = framing.constellation();
    power = Framing.power(constellation);
    receiver = constellation.newReceiver(settings.withRetries(0));
    usualVariance =
        NoiseScale.VNR.appliesTo(constellation.shaping())
            ? NoiseScale.VNR.noiseVariance(constellation, 0.6)
            : NoiseScale.GAP.noiseVariance(
                constellation, constellation.shaping() instanceof Shaping.Geometric ? 1 : 2.5);
  }

  /**
   * Returns a frame as the decoder wants it, with samples that no channel could have made erased.
   */
  double[] frame(Alignment alignment, long start, double variance) {
    double[] samples = alignment.undo(window, start, constellation.length());
    double limit = OUTLIER * Math.sqrt(power + variance);
    Arrays.setAll(samples, i -> Math.abs(samples[i]) < limit ? samples[i] : Double.NaN);
    return samples;
  }

  /**
   * Looks for a packet that starts at one of the first few frames of an alignment. The negative of
   * a lattice point is one too, so if frames decode and the checksum fails, the other sign is
   * tried.
   */
  Optional<Proof> prove(Alignment alignment, double variance, int starts) throws IOException {
    int size = framing.packets().frames;
    int n = constellation.length();
    List<Alignment> signs = List.of(alignment, alignment.adjusted(1, Math.PI));
    boolean converged = true;
    for (int sign = 0; sign < signs.size() && converged; sign++) {
      List<byte[]> bits = new ArrayList<>();
      List<Optional<int[]>> points = new ArrayList<>();
      converged = false;
      for (int count = 1;
          count < starts + size && window.reach(alignment.start + (long) count * n);
          count++) {
        Decoded decoded =
            receiver.decode(
                frame(signs.get(sign), alignment.start + (count - 1L) * n, variance), variance);
        converged |= decoded.satisfiesChecks();
        points.add(decoded.converged() ? Optional.of(decoded.point().clone()) : Optional.empty());
        bits.add(new byte[framing.mapping().bytes()]);
        framing.mapping().newConverter().toBits(decoded.message(), bits.get(count - 1));
        List<byte[]> latest = bits.subList(Math.max(0, count - size), count);
        if (count >= size && framing.packets().unpack(latest).isPresent()) {
          double[] sent =
              IntStream.range(count - size, count)
                  .mapToObj(i -> sent(points.get(i), bits.get(i)))
                  .flatMapToDouble(Arrays::stream)
                  .toArray();
          return Optional.of(
              new Proof(
                  signs.get(sign).at(alignment.start + (long) (count - size) * n), sent, variance));
        }
      }
    }
    return Optional.empty();
  }

  /** Returns a proven frame's samples. Only one that did not converge has to be encoded again. */
  private double[] sent(Optional<int[]> point, byte[] bits) {
    if (point.isEmpty()) {
      return framing.samples(constellation.newTransmitter(), bits);
    }
    return constellation.samples(point.get(), 0);
  }

  /** Fits the channel to a proven packet and to those after it, until it has enough samples. */
  Lock fit(Proof first, ChannelFit fixed, int enoughSamples) throws IOException {
    Fit fit = new Fit(first.alignment, first.variance, fixed);
    fit.add(first);
    int failures = 0;
    for (long next = first.sent.length;
        next < enoughSamples && failures < 3;
        next += first.sent.length) {
      Lock lock = fit.lock();
      Optional<Proof> proof =
          prove(lock.alignment.at(first.alignment.start + next), lock.variance, 1);
      // A packet of the other sign is another burst's.
      if (proof.isPresent() && Math.cos(proof.get().alignment.angle - first.alignment.angle) > 0) {
        fit.add(proof.get());
      } else {
        failures++;
      }
    }
    return fit.lock();
  }

  /**
   * The sums of a least-squares fit of y = c·x, for a complex c and y as the base alignment has it.
   */
  private final class Fit {
    private final Alignment base;
    private final double tried;
    private final ChannelFit fixed;
    private double xx;
    private double xy;
    private double xyTurned;
    private double yy;
    private long count;

    Fit(Alignment base, double tried, ChannelFit fixed) {
      this.base = base;
      this.tried = tried;
      this.fixed = fixed;
    }

    void add(Proof proof) {
      double[] x = proof.sent;
      double[] y = base.undo(window, proof.alignment.start, x.length);
      double[] turned = base.adjusted(1, Math.PI / 2).undo(window, proof.alignment.start, x.length);
      double limit = OUTLIER * Math.sqrt(Math.max(tried, usualVariance));
      for (int i = 0; i < x.length; i++) {
        // A sample far from its point is an outlier that happened to keep the right residue.
        if (Math.abs(y[i] - x[i]) < limit) {
          xx += x[i] * x[i];
          xy += x[i] * y[i];
          xyTurned +=
              Math.abs(turned[i]) < OUTLIER * Math.sqrt(power + tried) ? x[i] * turned[i] : 0;
          yy += y[i] * y[i];
          count++;
        }
      }
    }

    /**
     * Decoding never assumes much less noise than has just worked: that is safe if more comes
     * later.
     */
    Lock lock() {
      double turn = Math.atan2(xyTurned, xy);
      double toQuarter = -Math.IEEEremainder(base.angle, Math.PI / 2);
      // The second term is for a last sample whose partner belongs to another frame.
      double error =
          Math.sqrt(Math.max(0, yy - (xy * xy + xyTurned * xyTurned) / xx) / count / xx)
              + 1.0 / count;
      turn = Math.abs(turn - toQuarter) < SNAP * error ? toQuarter : turn;
      double along = xy * Math.cos(turn) + xyTurned * Math.sin(turn);
      double factor = Double.isNaN(fixed.gain()) ? along / xx : 1;
      double variance =
          (yy - 2 * factor * along + factor * factor * xx) / (factor * factor) / count;
      Alignment fitted = base.adjusted(factor, turn);
      return new Lock(
          fitted,
          fixed.or(1, Math.max(variance, 0.7 * tried)).noiseVariance(),
          fixed.or(fitted.gain, Math.max(variance, 1e-14 * power)));
    }
  }
}
