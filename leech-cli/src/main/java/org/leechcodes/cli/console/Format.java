package org.leechcodes.cli.console;

/** How results are printed. */
public enum Format {
  TABLE,
  CSV,
  JSON
}
