package org.leechcodes.compress;

/** The records of a compressed file, each with the letter that it is stored under. */
enum RecordType {
  /** The first: the kind of the original file, the seed and the lattice. */
  HEADER('H'),
  /** The name of a zip archive's next member. */
  MEMBER('M'),
  /** An array, whose bytes are the next ones. */
  ARRAY('A'),
  /** Bytes of the original, as they were. */
  BYTES('B'),
  /** A chunk of the array's values. */
  CHUNK('C'),
  /** The last. */
  END('E');

  final byte letter;

  RecordType(char letter) {
    this.letter = (byte) letter;
  }
}
