package org.leechcodes.radio;

import java.util.Optional;

/** What the blocks of a capture show of its SNR and its distortion. */
final class Quality {
  private static final int MOST_BLOCKS = 2000;

  /**
   * Columns: Es/N0, the data's power over the pilots', the variance of that ratio, and 1 if the
   * noise has a shape.
   */
  private static final int ESN0 = 0;

  private static final int POWER = 1;
  private static final int POWER_VARIANCE = 2;
  private static final int SHAPED = 3;

  /** The usual repair packets make up for this share of the blocks. */
  private static final double WORST_SHARE = 0.08;

  /** Clipping this share of the samples hits every frame. */
  private static final double HARMFUL_CLIPPING = 1e-4;

  /**
   * The distortion's power, for a share q of clipped samples and for a share c of compressed power,
   * is about q/4 and c²/2.
   */
  private static final double CLIPPING_POWER = 0.25;

  private static final double COMPRESSION_POWER = 0.5;

  /** Distortion is blamed before noise once it is this share of all that the design can bear. */
  private static final double BLAMED = 0.25;

  private final Thinned blocks = new Thinned(MOST_BLOCKS);
  private double blockSamples;
  private long clipped;
  private long reals;
  private double neededEsn0Db;

  void add(SlidingEqualiser.Equalised equalised, Waveform waveform) {
    double noise = equalised.noise();
    double power = 2 * Complexes.energy(equalised.symbols(), 0) / equalised.symbols().length;
    int length = waveform.layout.length();
    blocks.offer(
        -10 * Math.log10(noise),
        power - noise,
        (2 + noise) * noise / equalised.block().references().places.length + 1.0 / length,
        Math.signum(equalised.block().shape().length));
    blockSamples += length * waveform.sps;
    neededEsn0Db =
        waveform
            .mode()
            .map(Mode::neededEsn0Db)
            .orElseGet(() -> Mode.neededEsn0Db(waveform.constellation.rate()));
  }

  /** Takes the real samples that have been clipped, and all that have been read. */
  void setClipped(long clipped, long all) {
    this.clipped = clipped;
    reals = all;
  }

  /**
   * Data has high peaks and pilots have none, so an overdriven amplifier takes more from the data.
   */
  private double compression() {
    double loss = 1 - blocks.quantile(POWER, 0.5);
    double error = Math.sqrt(blocks.quantile(POWER_VARIANCE, 0.5) / blocks.rows.size());
    return loss > 0.01 + 4 * error ? loss : 0;
  }

  Optional<Diagnosis> diagnosis() {
    double clipping = Math.min(1, clipped / (blockSamples > 0 ? 2 * blockSamples : reals + 1));
    if (blocks.rows.isEmpty()) {
      return Optional.of(new Diagnosis(Diagnosis.Cause.CLIPPING, clipping, Double.NaN))
          .filter(cause -> clipping > 0.01);
    }
    double usual = blocks.quantile(ESN0, 0.5);
    double worst = blocks.quantile(ESN0, WORST_SHARE);
    double compression = compression();
    double blamed = usual < neededEsn0Db ? BLAMED * Math.pow(10, -neededEsn0Db / 10) : 0;
    if (clipping > HARMFUL_CLIPPING && CLIPPING_POWER * clipping > blamed) {
      return Optional.of(new Diagnosis(Diagnosis.Cause.CLIPPING, clipping, neededEsn0Db));
    }
    if (COMPRESSION_POWER * compression * compression > blamed) {
      return Optional.of(new Diagnosis(Diagnosis.Cause.COMPRESSION, compression, neededEsn0Db));
    }
    if (worst < neededEsn0Db) {
      Diagnosis.Cause cause = usual < neededEsn0Db ? Diagnosis.Cause.NOISE : Diagnosis.Cause.FADING;
      return Optional.of(new Diagnosis(cause, worst, neededEsn0Db));
    }
    Diagnosis.Cause cause =
        blocks.quantile(SHAPED, 0.5) > 0 ? Diagnosis.Cause.BURSTS : Diagnosis.Cause.INTERRUPTION;
    return Optional.of(new Diagnosis(cause, usual, neededEsn0Db));
  }
}
