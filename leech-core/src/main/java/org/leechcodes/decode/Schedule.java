package org.leechcodes.decode;

/** The order in which sum-product updates its messages. */
public enum Schedule {
  /**
   * Checks are updated one after another, each from the newest messages. Along a parity chain, runs
   * of checks are solved exactly, forwards and backwards, in each iteration.
   */
  SERIAL,

  /** All checks are updated, then all symbols: the textbook schedule. */
  FLOODING
}
