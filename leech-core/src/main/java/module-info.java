/** Codes, lattices, constellations, decoders and links. The packages below these are internal. */
@SuppressWarnings("module")
module org.leechcodes.core {
  requires java.management;
  requires jdk.management;
  requires static jdk.incubator.vector;
  requires transitive org.apache.commons.rng.api;
  requires transitive org.apache.commons.rng.core;
  requires transitive org.apache.commons.rng.sampling;
  requires transitive org.jspecify;

  exports org.leechcodes;
  exports org.leechcodes.arithmetic to
      org.leechcodes.compress;
  exports org.leechcodes.channel;
  exports org.leechcodes.code;
  exports org.leechcodes.constellation;
  exports org.leechcodes.decode;
  exports org.leechcodes.design;
  exports org.leechcodes.field;
  exports org.leechcodes.lattice;
  exports org.leechcodes.link;
  exports org.leechcodes.matcher to
      org.leechcodes.compress;

  uses org.leechcodes.decode.kernel.DecoderKernels;

  provides org.leechcodes.decode.kernel.DecoderKernels with
      org.leechcodes.vector.VectorDecoderKernels;

  uses org.leechcodes.lattice.kernel.QuantizerKernels;

  provides org.leechcodes.lattice.kernel.QuantizerKernels with
      org.leechcodes.vector.VectorQuantizerKernels;

  uses org.leechcodes.arithmetic.FrameKernels;

  provides org.leechcodes.arithmetic.FrameKernels with
      org.leechcodes.vector.VectorFrameKernels;
}
