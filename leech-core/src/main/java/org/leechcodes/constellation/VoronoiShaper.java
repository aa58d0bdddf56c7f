package org.leechcodes.constellation;

import java.io.Reader;
import java.util.Arrays;
import org.leechcodes.BadInputException;
import org.leechcodes.Parameters;
import org.leechcodes.code.LinearCode;
import org.leechcodes.field.PrimeField;
import org.leechcodes.lattice.Quantizer;
import org.leechcodes.lattice.ShapingLattice;
import org.leechcodes.lattice.ShapingLattices;
import org.leechcodes.lattice.TriangularBasis;

/**
 * The paper's encoding and demapping (section III): a message's box coordinates s give the coset
 * leader c + p·s of lemma 1, and the point is the shortest in its coset of Λ.
 */
final class VoronoiShaper implements Shaper {
  /** The limit on p·α times the lattice's period, which keeps coordinates well inside an int. */
  private static final int MAX_SPAN = 1 << 22;

  private static final int LONGEST_PATTERN = 256;

  /** A quantizer's buffers and its basis, for each coordinate of the shaping lattice. */
  private static final int QUANTIZER_BYTES = 90;

  final Shaping.Voronoi shaping;

  /** The least M with M·Zⁿ inside Λ. */
  final int span;

  private final ShapingLattice lattice;
  private final PrimeField field;
  private final int n;

  /** The basis of one copy of αΓ. */
  private final TriangularBasis box;

  VoronoiShaper(Shaping.Voronoi shaping, LinearCode code) {
    this.shaping = shaping;
    lattice = shaping.lattice();
    field = code.parityChecks().field();
    n = code.parityChecks().columns();
    TriangularBasis basis = lattice.basis();
    if (n % basis.dimension() != 0) {
      throw new BadInputException(
          "the code's length %d is not a multiple of %d, the dimension of %s; choose another shaping",
          n, basis.dimension(), shaping.name());
    }
    if ((long) field.order() * basis.period() > MAX_SPAN / shaping.alpha()) {
      throw new BadInputException(
          "coordinates would be too large: p (%d) x alpha (%d) x the period of %s (%d) must be at most %d",
          field.order(), shaping.alpha(), shaping.name(), basis.period(), MAX_SPAN);
    }
    box = basis.times(shaping.alpha());
    span = field.order() * box.period();
  }

  static Shaping parse(String name, Parameters parameters, int n) {
    Parameters all = Parameters.NONE.with("alpha", 1).with("dither", false).with(parameters);
    return new Shaping.Voronoi(
        ShapingLattices.of(name, parameters, n), all.integer("alpha"), all.flag("dither"));
  }

  @Override
  public int entries() {
    return n;
  }

  @Override
  public int radix(int index) {
    return box.diagonal(index % box.dimension());
  }

  @Override
  public double rate(double codeRate) {
    return codeRate + box.log2Volume() / box.dimension();
  }

  @Override
  public Moments measure(Constellation constellation) {
    int dimension = box.dimension();
    int pattern = dimension <= LONGEST_PATTERN ? dimension : 2 - dimension % 2;
    return Moments.measure(
        constellation, lattice.measuredCoordinates(), pattern, !shaping.dither());
  }

  @Override
  public double gainDb(Moments moments) {
    double side = field.order() * Math.pow(2, box.log2Volume() / box.dimension());
    return 10 * Math.log10(side * side / 12 / moments.power());
  }

  @Override
  public boolean isGaussianLike() {
    return true;
  }

  @Override
  public long senderBytes() {
    return (long) QUANTIZER_BYTES * box.dimension();
  }

  @Override
  public VoronoiShaper nested(Shaping same) {
    return this;
  }

  /** Adds p·s to a codeword, through a buffer of the lattice's dimension. */
  void addBox(int[] message, int offset, int[] point, int[] block) {
    for (int start = 0; start < n; start += block.length) {
      for (int i = 0; i < block.length; i++) {
        block[i] = Transmitter.requireInRange(message, offset + start + i, box.diagonal(i));
      }
      lattice.unlabel(block, 0, shaping.alpha());
      for (int i = 0; i < block.length; i++) {
        point[start + i] += field.order() * block[i];
      }
    }
  }

  @Override
  public VoronoiSender newSender() {
    return new VoronoiSender();
  }

  @Override
  public Reader newReader() {
    return new VoronoiReader();
  }

  private Dither newDither() {
    return new Dither(box, field.order(), shaping.alpha());
  }

  /** Steps 3 and 4 of section III-A. Anything real is first put on the dither's grid. */
  final class VoronoiSender implements Sender {
    private final Quantizer quantizer = lattice.newQuantizer();
    private final Dither dither = newDither();
    private final int scale = field.order() * shaping.alpha();
    private final int[] block = new int[box.dimension()];
    private int[] shifts = new int[0];

    @Override
    public void shape(int[] message, int offset, int[] point) {
      addBox(message, offset, point, block);
      quantizer.reduce(point, scale);
    }

    @Override
    public void send(
        int[] message, int offset, long frame, double[] mean, int[] point, double[] samples) {
      if (!shaping.dither()) {
        Sender.super.send(message, offset, frame, mean, point, samples);
        return;
      }
      Arrays.fill(samples, 0);
      sendShifted(message, offset, frame, point, samples);
    }

    /**
     * Sends [t + dither + shift] mod Λ for the message's point t, where the shifts come in as the
     * samples. The quantizer sees them rounded to the grid, which costs 0.0002 dB at most for the
     * presets, and the samples have them exactly.
     */
    void sendShifted(int[] message, int offset, long frame, int[] point, double[] samples) {
      addBox(message, offset, point, block);
      shifts = shifts.length == n ? shifts : new int[n];
      int grid = dither.grid;
      double step = 1.0 / grid;
      dither.start(frame);
      for (int i = 0; i < n; i++) {
        double shift =
            Math.abs(samples[i]) <= span
                ? samples[i]
                : samples[i] - span * Math.rint(samples[i] / span);
        int rounded = (int) Math.rint(shift * grid);
        samples[i] = shift - rounded * step;
        shifts[i] = rounded + (shaping.dither() ? dither.next() : 0);
        point[i] = grid * point[i] + shifts[i];
      }
      quantizer.reduce(point, grid * scale);
      for (int i = 0; i < n; i++) {
        samples[i] += point[i] / (double) grid;
        point[i] = (int) Math.rint((point[i] - shifts[i]) * step);
      }
    }
  }

  /** Steps 3 to 6 of section III-B, where ⌊x/p⌋ is the r of equation 6. */
  private final class VoronoiReader implements Reader {
    private final Dither dither = newDither();

    @Override
    public void demap(int[] point, int[] message, int offset) {
      for (int i = 0; i < n; i++) {
        message[offset + i] = field.quotient(point[i]);
      }
      for (int start = offset; start < offset + n; start += box.dimension()) {
        box.reduceIntoBox(message, start);
        lattice.label(message, start, shaping.alpha());
      }
    }

    @Override
    public void removeDither(double[] estimates, long frame, int multiple) {
      dither.start(frame);
      for (int i = 0; shaping.dither() && i < n; i++) {
        estimates[i] -= (double) multiple * dither.next() / dither.grid;
      }
    }

    @Override
    public double fold(double estimate) {
      return Double.isFinite(estimate) ? estimate % span : 0;
    }
  }
}
