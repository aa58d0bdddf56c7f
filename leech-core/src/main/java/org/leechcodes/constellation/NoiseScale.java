package org.leechcodes.constellation;

import java.util.Map;
import java.util.Objects;
import org.leechcodes.BadInputException;

/** The ways to state a noise level in dB. Each is 10·log₁₀ of a constant of the design over σ². */
public enum NoiseScale {
  /** Eb/N0 = P/(2Rσ²). */
  EBN0("Eb/N0"),

  /** Es/N0 = P/(2σ²), for a real symbol. */
  ESN0("Es/N0"),

  /** SNR = P/σ², the paper's equation 3. */
  SNR("SNR"),

  /**
   * The volume-to-noise ratio p^(2(1 − k/n))/(2πeσ²), whose 0 dB is the Poltyrev limit: the paper's
   * equations 1 and 2.
   */
  VNR("VNR"),

  /** Eb/N0 less the Shannon limit at the design's own rate. */
  GAP("Gap to capacity");

  /** The largest noise level, in dB, either side of zero. */
  public static final int MAX_DB = 300;

  private final String label;

  NoiseScale(String label) {
    this.label = label;
  }

  /** Returns the name for an axis or a heading. */
  public String label() {
    return label;
  }

  /**
   * Returns whether the scale means anything: VNR needs a lattice, and the others a finite power.
   */
  public boolean appliesTo(Shaping shaping) {
    return this == VNR ? shaping.isLattice() : shaping.isFinite();
  }

  /**
   * Returns σ² at a level on this scale.
   *
   * @throws BadInputException if the scale does not apply, or the level is out of range
   */
  public double noiseVariance(Constellation constellation, double db) {
    if (!appliesTo(constellation.shaping())) {
      throw new BadInputException(
          "%s has no meaning with shaping '%s'", label, constellation.shaping().name());
    }
    return noiseVariance(varianceAtZeroDb(constellation), db);
  }

  /**
   * Returns σ² at a level on this scale, for any scheme, given σ² at 0 dB.
   *
   * @throws BadInputException if the level is out of range
   * @since 0.3
   */
  public double noiseVariance(double atZeroDb, double db) {
    if (!(Math.abs(db) <= MAX_DB)) {
      throw new BadInputException(
          "%s must be from -%d to %d dB, not %s", label, MAX_DB, MAX_DB, db);
    }
    return atZeroDb / StrictMath.pow(10, db / 10);
  }

  /** Returns the level of σ² on this scale, or NaN if the scale does not apply. */
  public double decibels(Constellation constellation, double noiseVariance) {
    return appliesTo(constellation.shaping())
        ? 10 * StrictMath.log10(varianceAtZeroDb(constellation) / noiseVariance)
        : Double.NaN;
  }

  private double varianceAtZeroDb(Constellation constellation) {
    double redundancy = 1 - (double) constellation.code().dimension() / constellation.length();
    return this == VNR
        ? StrictMath.pow(constellation.field().order(), 2 * redundancy) / (2 * Math.PI * Math.E)
        : Objects.requireNonNull(references(constellation.rate(), constellation.power()).get(this));
  }

  /**
   * Returns σ² at 0 dB on every scale but VNR, for any scheme of a rate and a power.
   *
   * @since 0.2
   */
  public static Map<NoiseScale, Double> references(double rate, double power) {
    return Map.of(
        EBN0,
        power / (2 * rate),
        ESN0,
        power / 2,
        SNR,
        power,
        GAP,
        power / (StrictMath.pow(2, 2 * rate) - 1));
  }
}
