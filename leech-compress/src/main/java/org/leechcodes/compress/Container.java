package org.leechcodes.compress;

import java.util.Locale;

/**
 * The kinds of file that hold arrays. A compressed file stores the position of its original's kind
 * in this list.
 */
public enum Container {
  /** NumPy's file of one array. */
  NPY,
  /** NumPy's zip archive of such files. */
  NPZ,
  /** Hugging Face's safetensors. */
  SAFETENSORS;

  /** Returns the usual ending of such a file's name, with its dot. */
  public String extension() {
    return "." + name().toLowerCase(Locale.ROOT);
  }
}
