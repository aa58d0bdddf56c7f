/** Campaigns, result files and plots. */
module org.leechcodes.sim {
  requires transitive org.leechcodes.io;
  requires java.desktop;
  requires de.rototor.pdfbox.graphics2d;
  requires org.apache.commons.csv;
  requires org.apache.commons.statistics.distribution;
  requires org.apache.pdfbox;
  requires org.apache.xmlgraphics.batik.svggen;
  requires org.jfree.jfreechart;
  // PDFBox is an automatic module, so it cannot ask for these two itself.
  requires jdk.unsupported;
  requires org.apache.commons.logging;

  exports org.leechcodes.sim;
  exports org.leechcodes.sim.plot;
  exports org.leechcodes.sim.results;
}
