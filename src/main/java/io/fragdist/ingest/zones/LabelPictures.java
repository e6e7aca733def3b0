package io.fragdist.ingest.zones;

import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import io.fragdist.ingest.codec.ImageInputs;
import io.fragdist.ingest.pixels.JavaImages;
import io.fragdist.ingest.pixels.Unreadable;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CancellationException;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;

/**
 * Reads labels from a PNG or a TIFF. A label is a sample as it is stored: a grey of any depth, a
 * palette's index, or a colour. What is transparent is background.
 */
final class LabelPictures {
  /** The default limit for a page. */
  private static final long MOST_PIXELS = 300_000_000;

  private LabelPictures() {}

  static List<ZonePage> read(byte[] file) throws IOException {
    ImageReader reader =
        file[1] == 'P'
            ? JavaImages.jdkReader("PNG")
            : new TIFFImageReaderSpi().createReaderInstance(null);
    try {
      reader.setInput(ImageInputs.of(file));
      List<ZonePage> pages = new ArrayList<>();
      for (int page = 0, count = reader.getNumImages(true); page < count; page++) {
        if ((long) reader.getWidth(page) * reader.getHeight(page) > MOST_PIXELS) {
          throw new Unreadable("it has over " + MOST_PIXELS + " pixels", "save the labels as .npy");
        }
        ImageReadParam asStored = reader.getDefaultReadParam();
        asStored.setDestinationType(reader.getRawImageType(page));
        pages.add(page(reader.read(page, asStored)));
      }
      return pages;
    } catch (Unreadable | CancellationException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new Unreadable("its image cannot be decoded", "save the labels again, or as .npy", e);
    } finally {
      reader.dispose();
    }
  }

  private static ZonePage page(BufferedImage image) throws Unreadable {
    Raster raster = image.getRaster();
    ColorModel model = image.getColorModel();
    int bands = raster.getNumBands();
    boolean alpha = model.hasAlpha() && !(model instanceof IndexColorModel);
    int colours = alpha ? bands - 1 : bands;
    LabelRuns runs = new LabelRuns(image.getWidth(), image.getHeight());
    double[] samples = new double[bands * image.getWidth()];
    double[] labels = new double[image.getWidth()];
    double radix = Math.pow(2, raster.getSampleModel().getSampleSize(0));
    for (int y = 0; y < image.getHeight(); y++) {
      raster.getPixels(0, y, labels.length, 1, samples);
      for (int x = 0; x < labels.length; x++) {
        double label = 0;
        for (int band = 0; band < colours; band++) {
          label = label * radix + samples[x * bands + band];
        }
        labels[x] = alpha && samples[x * bands + colours] == 0 ? 0 : label;
      }
      runs.addRow(y, labels);
    }
    boolean rgb = colours == 3 && radix == 256;
    return runs.page(
        label -> rgb ? "#" + HexFormat.of().toHexDigits(label, 6) : Long.toString(label));
  }
}
