package org.leechcodes.code;

import org.leechcodes.code.encoders.Elimination;

/** The code of any matrix, with the encoder that sparse elimination finds. */
final class EliminatedCode implements LinearCode {
  final MessagePlacement placement;
  private final ParityCheckMatrix matrix;
  private final Elimination encoder;

  /**
   * Keeps the first or the last {@code reserved} columns for the message, as far as the matrix
   * allows.
   */
  EliminatedCode(ParityCheckMatrix matrix, MessagePlacement placement, int reserved) {
    this.matrix = matrix;
    this.placement = placement;
    encoder = new Elimination(matrix.sparse, placement == MessagePlacement.LAST, reserved);
  }

  @Override
  public ParityCheckMatrix parityChecks() {
    return matrix;
  }

  @Override
  public int dimension() {
    return encoder.dimension();
  }

  @Override
  public int informationPosition(int index) {
    return encoder.informationPosition(index);
  }

  @Override
  public void encode(int[] symbols, int[] codeword) {
    encoder.encode(symbols, codeword);
  }

  /** Over F₂ the encoder only takes XORs, which treat every bit alike. */
  @Override
  public void encodeSlices(int[] information, int[] codeword, int words) {
    matrix.requireBinary();
    encode(information, codeword);
  }
}
