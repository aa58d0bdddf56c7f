/** A waveform that a radio can send, its receiver, and a model of the air between. */
module org.leechcodes.radio {
  requires transitive org.leechcodes.io;

  exports org.leechcodes.radio;
}
