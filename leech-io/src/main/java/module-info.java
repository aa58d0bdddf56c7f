/** The codec; matrix, lattice and sample files; and the modem. */
@SuppressWarnings("module")
module org.leechcodes.io {
  requires transitive org.leechcodes.core;
  requires transitive com.fasterxml.jackson.databind;
  requires org.apache.commons.compress;
  requires org.apache.commons.io;

  exports org.leechcodes.codec;
  exports org.leechcodes.codec.choice to
      org.leechcodes.compress,
      org.leechcodes.sim;
  exports org.leechcodes.io;
  exports org.leechcodes.io.modem;
  exports org.leechcodes.io.samples;
  exports org.leechcodes.io.design to
      org.leechcodes.sim,
      org.leechcodes.cli;
  exports org.leechcodes.io.internal to
      org.leechcodes.compress,
      org.leechcodes.radio,
      org.leechcodes.sim,
      org.leechcodes.cli;
}
