/** Lossy compression of arrays with lattice quantizers. */
module org.leechcodes.compress {
  requires transitive org.leechcodes.io;
  requires org.apache.commons.compress;

  exports org.leechcodes.compress;
}
