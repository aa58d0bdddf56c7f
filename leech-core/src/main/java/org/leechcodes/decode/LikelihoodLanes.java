package org.leechcodes.decode;

import java.util.Arrays;
import java.util.Objects;
import org.leechcodes.BadInputException;
import org.leechcodes.Kernel;
import org.leechcodes.decode.kernel.LlrPass;
import org.leechcodes.decode.kernel.Priors;
import org.leechcodes.decode.kernel.SampleLaw;

/**
 * The likelihoods of {@link Kernel#lanes} frames of a binary code, side by side, and the decoder
 * that they go to. It decides as {@link Likelihoods#setLevels} and {@link FrameDecoder#start}
 * would, but takes a vector's worth of frames at a time. It belongs to one thread.
 *
 * @since 0.3
 */
public final class LikelihoodLanes {
  private static final int FRAMES = Kernel.lanes();

  private final FrameDecoder decoder;
  private final LlrPass pass;
  private final SampleLaw law;
  private final Priors piece;
  private final int pieceSize;

  /** A row for each sample, and then erasures. */
  private final short[] logs;

  /** Where each column's row starts. */
  private final int[] rows;

  /**
   * Makes the buffer and its decoder.
   *
   * @param columns the column that each sample stands for. Any other is erased.
   * @param levels the samples that stand for 0 and 1
   * @param pieceRows the rows that {@link #setLevels} takes at a time, an even number
   * @throws BadInputException if it does not {@link #serves serve} the decoder, or the levels or
   *     the rows do not fit
   */
  public LikelihoodLanes(
      DecodingPlan plan,
      DecoderSettings settings,
      int lanes,
      int[] columns,
      double[] levels,
      int pieceRows) {
    if (pieceRows < 2 || pieceRows % 2 != 0) {
      throw new BadInputException("a piece has an even number of rows, not %d", pieceRows);
    }
    if (!serves(plan, settings, lanes)) {
      throw new BadInputException(
          "frames go side by side only to a binary decoder with several lanes, no retries, and min-sum or serial shortcuts");
    }
    decoder = new FrameDecoder(plan, settings, lanes);
    pass = (LlrPass) decoder.decoder.pass;
    law = SampleLaw.levels(SampleLaw.requireLevels(levels, 2), settings.outliers());
    pieceSize = pieceRows * FRAMES;
    piece = new Priors(plan.layout.matrix.field(), pieceSize);

    int erasures = (columns.length + pieceRows - 1) / pieceRows * pieceSize;
    logs = new short[erasures + 2 * FRAMES];
    rows = new int[pass.n];
    Arrays.fill(rows, erasures);
    for (int i = 0; i < columns.length; i++) {
      rows[columns[i]] = i * FRAMES;
    }
  }

  /** Returns whether a decoder can take its frames in this way. */
  public static boolean serves(DecodingPlan plan, DecoderSettings settings, int lanes) {
    return lanes > 1 && settings.retries() == 0 && plan.hasLlrPass(settings);
  }

  /** Returns the decoder, to iterate and to read. */
  public FrameDecoder decoder() {
    return decoder;
  }

  /**
   * Takes a piece of all frames, from one sample on, which is a multiple of a piece's rows. Rows
   * past the frames' end are ignored.
   *
   * @param received a row for each sample, with an entry for each frame
   * @throws BadInputException if the piece has another size or start, or the variance is not
   *     positive and finite
   */
  public void setLevels(int first, double[] received, double noiseVariance) {
    if (received.length != pieceSize || first * FRAMES % pieceSize != 0) {
      throw new BadInputException(
          "a piece has %d samples and starts at a multiple of %d, not %d from %d",
          pieceSize, pieceSize / FRAMES, received.length, first);
    }
    pass.write(law, received, noiseVariance, piece, logs, first * FRAMES);
  }

  /**
   * Starts some of the frames in the decoder.
   *
   * @param frames for each of its lanes, the frame to start there, or −1 to leave the lane alone
   */
  public void start(int[] frames) {
    if (frames.length != pass.lanes()) {
      throw new BadInputException("the decoder has %d lanes, not %d", pass.lanes(), frames.length);
    }
    for (int lane = 0; lane < frames.length; lane++) {
      if (frames[lane] >= 0) {
        Objects.checkIndex(frames[lane], FRAMES);
        decoder.begin(lane);
      }
    }
    pass.load(frames, logs, rows);
  }

  /**
   * Writes a lane's decisions as of the last iteration: bit i is bit i mod 64 of word i/64, and the
   * spare bits are 0.
   */
  public void decisions(int lane, long[] words) {
    pass.packDecisions(Objects.checkIndex(lane, pass.lanes()), words);
  }
}
