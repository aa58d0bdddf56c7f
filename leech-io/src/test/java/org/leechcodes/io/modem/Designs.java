package org.leechcodes.io.modem;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.leechcodes.channel.GaussianChannel;
import org.leechcodes.channel.RandomStreams;
import org.leechcodes.code.RegularFamily;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.constellation.Shaping;
import org.leechcodes.design.Design;
import org.leechcodes.field.PrimeField;
import org.leechcodes.io.modem.packets.Framing;
import org.leechcodes.lattice.ShapingLattices;

/** Small designs for the modem's tests, and what a channel does to their samples. */
public enum Designs {
  /** One frame scores far above any other place. */
  CLEAR(3, 960, new Shaping.Voronoi(ShapingLattices.e8(), 2, false)),
  /** A frame scores too little to stand out. */
  WEAK(13, 408, new Shaping.Voronoi(ShapingLattices.cube(), 3, false)),
  /** A packet has three frames. */
  SPLIT(3, 240, new Shaping.Voronoi(ShapingLattices.cube(), 2, true)),
  /** Frames have an odd length, and a mean. */
  ODD(5, 1401, Shaping.NONE),
  BPSK(2, 1200, Shaping.PAM),

  /** Its levels are uneven. */
  GEOMETRIC(5, 1500, new Shaping.Geometric(0.85, List.of(), 3));

  public final Constellation code;
  public final Framing framing;

  /** The samples and the payload of a packet. */
  public final int length;

  public final int capacity;

  /** A noise variance at which no frame is lost. */
  public final double quiet;

  Designs(int p, int n, Shaping shaping) {
    code =
        Design.of(
                n,
                PrimeField.of(p),
                p == 2 ? new RegularFamily(3, 3) : new RegularFamily(2, 1),
                shaping)
            .build();
    framing = Framing.of(code);
    length = framing.packets().frames * n;
    capacity = framing.packets().capacity;
    quiet =
        !shaping.isLattice()
            ? NoiseScale.EBN0.noiseVariance(code, 6)
            : NoiseScale.VNR.noiseVariance(code, p == 3 ? 6 : 4.5);
  }

  /** Returns the bytes of some packets. */
  public byte[] data(int packets) {
    return Air.data(packets * capacity - 1);
  }

  /** Returns the samples of those bytes, between two silences. */
  public double[] burst(int before, int packets, int after) throws IOException {
    return Air.join(new double[before], Air.encode(code, data(packets), true), new double[after]);
  }

  /** Adds noise, then mirrors the complex samples if asked, turns them and scales them. */
  public static double[] channel(
      double[] clean, double variance, double gain, double degrees, boolean mirrored) {
    double[] y = Arrays.copyOf(clean, clean.length + clean.length % 2);
    new GaussianChannel(variance).addNoise(y, RandomStreams.of(clean.length));
    double cosine = gain * Math.cos(Math.toRadians(degrees));
    double sine = gain * Math.sin(Math.toRadians(degrees));
    for (int i = 0; i < y.length; i += 2) {
      double re = y[i];
      double im = mirrored ? -y[i + 1] : y[i + 1];
      y[i] = cosine * re - sine * im;
      y[i + 1] = sine * re + cosine * im;
    }
    return y;
  }
}
