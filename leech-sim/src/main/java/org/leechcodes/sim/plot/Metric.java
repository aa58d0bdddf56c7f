package org.leechcodes.sim.plot;

/** What a figure's vertical axis shows. */
public enum Metric {
  /** The frame error rate. */
  FER("Frame error rate"),

  /** The symbol error rate. */
  SER("Symbol error rate"),

  /** The bit error rate. */
  BER("Bit error rate");

  final String label;

  Metric(String label) {
    this.label = label;
  }
}
