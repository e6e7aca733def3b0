package io.fragdist.internal.scan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.rendering.PDFRenderer;

/** Reads PDFs through PDFBox. */
final class PdfDecoder implements Decoder {
  private final PDDocument document;

  PdfDecoder(Path file, DecodeOptions options) throws IOException {
    document = Loader.loadPDF(file.toFile(), options.password());
  }

  @Override
  public int pageCount() {
    return document.getNumberOfPages();
  }

  @Override
  public long pixels(int page) {
    var box = document.getPage(page).getCropBox();
    return (long) (box.getWidth() * box.getHeight() * 300 / 72 * 300 / 72);
  }

  @Override
  public PageImage read(int page) throws IOException {
    PDResources resources = document.getPage(page).getResources();
    for (COSName name : resources.getXObjectNames()) {
      if (resources.getXObject(name) instanceof PDImageXObject image) {
        double dpi = 72.0 * image.getWidth() / document.getPage(page).getCropBox().getWidth();
        return new PageImage(Rasters.of(image.getImage()), dpi, false, List.of());
      }
    }
    return new PageImage(
        Rasters.of(new PDFRenderer(document).renderImageWithDPI(page, 300)), 300, false, List.of());
  }

  @Override
  public void close() throws IOException {
    document.close();
  }
}
