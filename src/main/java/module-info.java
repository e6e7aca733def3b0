/**
 * Splits scanned pages into fragments, measures their distances within a guaranteed bound, finds
 * look-alikes, and puts torn and shredded pages together. Start with {@link io.fragdist.Fragdist}.
 */
// OpenCV, JTS, PDFBox and TwelveMonkeys come without descriptors.
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module io.fragdist {
  requires transitive java.desktop;
  requires transitive org.locationtech.jts;
  requires static transitive org.jspecify;
  requires com.fasterxml.jackson.core;
  requires com.twelvemonkeys.imageio.core;
  requires com.twelvemonkeys.imageio.tiff;
  requires java.logging;
  requires opencv;
  requires org.apache.pdfbox;
  requires org.apache.pdfbox.io;
  requires org.apache.pdfbox.jbig2;
  requires org.jsoup;

  // PDFBox needs this module, and has no descriptor to say so.
  requires org.apache.commons.logging;

  // Only the command line needs these, and it runs on the class path.
  requires static info.picocli;
  requires static me.tongfei.progressbar;
  requires static org.yaml.snakeyaml;

  exports io.fragdist;
  exports io.fragdist.alike;
  exports io.fragdist.fragment;
  exports io.fragdist.geometry;
  exports io.fragdist.group;
  exports io.fragdist.matrix;
  exports io.fragdist.reassembly;
  exports io.fragdist.tree;
}
