package org.leechcodes.cli;

/** How results are printed. */
enum Format {
  TABLE,
  CSV,
  JSON
}
