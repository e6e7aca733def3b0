package io.fragdist.ingest.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fragdist.Binarization;
import io.fragdist.Fragdist;
import io.fragdist.Level;
import io.fragdist.Mode;
import io.fragdist.Page;
import io.fragdist.ReadOptions;
import io.fragdist.Scan;
import io.fragdist.ScanException;
import io.fragdist.fragment.Fragment;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IndexTest {
  private static final ReadOptions DEFAULTS = ReadOptions.defaults().withThreads(1);

  /** {@link #shapes} with specks of one pixel dropped, joined within 3. It is never rewritten. */
  private static final Path VERSION_1 =
      Path.of("src/test/resources/io/fragdist/ingest/index/version-1.fragdist");

  @TempDir Path folder;

  /** A frame with a dot inside, two blocks 3 apart, and a speck. */
  private Path shapes() throws IOException {
    BufferedImage image = new BufferedImage(120, 70, BufferedImage.TYPE_BYTE_BINARY);
    Graphics2D pen = image.createGraphics();
    pen.fillRect(0, 0, 120, 70);
    pen.setColor(Color.BLACK);
    pen.drawRect(5, 5, 30, 30);
    pen.fillRect(19, 19, 3, 3);
    pen.fillRect(60, 30, 25, 30);
    pen.fillRect(88, 30, 22, 22);
    pen.fillRect(50, 65, 1, 1);
    Path file = folder.resolve("shapes.png");
    ImageIO.write(image, "png", file.toFile());
    return file;
  }

  private static Page read(Path file, ReadOptions options) throws IOException {
    try (Scan scan = Fragdist.open(file, options)) {
      return scan.page(1);
    }
  }

  private Page read(byte[] index, ReadOptions options) throws IOException {
    return read(Files.write(folder.resolve("page.fragdist"), index), options);
  }

  private static byte[] index(Page page) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    page.writeIndex(out);
    return out.toByteArray();
  }

  @Test
  void keepsEverythingButTheImage() throws IOException {
    for (Page page :
        List.of(
            read(Path.of("testdata/letter.pdf"), DEFAULTS.withDpi(150).withLevel(Level.WORD)),
            read(
                shapes(),
                DEFAULTS.withMode(Mode.PIECES).withBackground(Color.WHITE).withMinArea(1)),
            read(shapes(), DEFAULTS.withBinarization(Binarization.OTSU).withMinArea(9999)))) {
      Page again = read(index(page), DEFAULTS);

      assertThat(facts(again)).isEqualTo(facts(page));
      assertThat(again.fragments().stream().map(Fragment::circles).toList())
          .isEqualTo(page.fragments().stream().map(Fragment::circles).toList());
      assertThat(again.image()).isEmpty();
      assertThat(index(again)).isEqualTo(index(page));
    }
  }

  private static List<Object> facts(Page page) {
    return List.of(
        page.width(),
        page.height(),
        page.dpi(),
        page.dpiAssumed(),
        page.mode(),
        page.level(),
        page.minArea(),
        page.dropped(),
        page.warnings(),
        page.components().size());
  }

  @Test
  void version1StaysReadable() throws IOException {
    Page page = read(VERSION_1, DEFAULTS);

    assertThat(facts(page))
        .containsExactly(120, 70, 300.0, true, Mode.INK, Level.COMPONENT, 2L, 1, List.of(), 4);
    assertThat(page.fragments()).extracting(Fragment::area).containsExactly(120.0, 9.0, 1234.0);
    assertThat(page.fragments().get(0).distanceTo(page.fragments().get(1))).isEqualTo(13);
    assertThat(page.cutout(1).getRGB(1, 1)).isEqualTo(Color.BLACK.getRGB());
  }

  @Test
  void optionsThatAreSetRegroupAndDrop() throws IOException {
    assertThat(read(VERSION_1, DEFAULTS.withJoinWithin(0)).fragments()).hasSize(4);
    Page coarser = read(VERSION_1, DEFAULTS.withMinArea(10));
    assertThat(coarser.fragments()).extracting(Fragment::area).containsExactly(120.0, 1234.0);
    assertThat(coarser.dropped()).isEqualTo(2);
    assertThat(read(VERSION_1, DEFAULTS.withMinArea(1)).minArea()).isEqualTo(2);
  }

  @Test
  void opensWithoutOpenCvOrPdfBoxOnTheClassPath() throws Exception {
    List<URL> kept = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (!entry.matches(".*(opencv|pdfbox|imageio)[^/]*\\.jar")) {
        kept.add(Path.of(entry).toUri().toURL());
      }
    }
    try (URLClassLoader loader =
            new URLClassLoader(kept.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        AutoCloseable scan =
            (AutoCloseable)
                loader
                    .loadClass(Fragdist.class.getName())
                    .getMethod("open", Path.class)
                    .invoke(null, VERSION_1)) {
      Object page = scan.getClass().getMethod("page", int.class).invoke(scan, 1);

      assertThat((List<?>) page.getClass().getMethod("fragments").invoke(page)).hasSize(3);
      assertThatThrownBy(() -> loader.loadClass("org.opencv.core.Core"))
          .isInstanceOf(ClassNotFoundException.class);
    }
  }

  @Test
  void everyChangedByteAndEveryCutIsRefusedByName() throws IOException {
    byte[] index = Files.readAllBytes(VERSION_1);
    for (int at = 0; at < index.length; at++) {
      byte[] changed = index.clone();
      changed[at] ^= (byte) (1 << at % 8);
      for (byte[] bad : List.of(changed, Arrays.copyOf(index, at))) {
        assertThatThrownBy(() -> read(bad, DEFAULTS))
            .isInstanceOf(ScanException.class)
            .hasMessageContaining("page.fragdist");
      }
    }
  }

  @Test
  void aLaterVersionAsksForAnUpdate() throws IOException {
    ByteBuffer index = ByteBuffer.wrap(Files.readAllBytes(VERSION_1)).putInt(12, 3);
    CRC32 checksum = new CRC32();
    checksum.update(index.array(), 0, index.limit() - 4);
    index.putInt(index.limit() - 4, (int) checksum.getValue());

    assertThatThrownBy(() -> read(index.array(), DEFAULTS))
        .hasMessageContainingAll("version 3", "update");
  }

  /** The checksum is right here, so only the reader's own checks stand in the way. */
  @Test
  void aForgedBodyIsRefusedOrGivesSoundFragments() throws IOException {
    byte[] index = Files.readAllBytes(VERSION_1);
    byte[] body =
        new InflaterInputStream(new ByteArrayInputStream(index, 16, index.length)).readAllBytes();
    byte[][] claims = {
      {-1, -1, -1, -1, 7}, {-1, -1, -1, 127}, {-1, -1, -1, -1, -1, -1, -1, -1, 127}, {0}, {}
    };
    Random random = new Random(11);
    int refused = 0;
    for (int trial = 0; trial < body.length * (claims.length + 1); trial++) {
      int at = trial % body.length;
      ByteArrayOutputStream forged = new ByteArrayOutputStream();
      forged.write(body, 0, at);
      forged.writeBytes(
          trial / body.length < claims.length
              ? claims[trial / body.length]
              : new byte[] {(byte) random.nextInt()});
      forged.write(body, at + 1, body.length - at - 1);
      ByteArrayOutputStream sealed = new ByteArrayOutputStream();
      IndexWriter.seal(1, forged.toByteArray(), forged.size(), sealed);
      try {
        List<Fragment> found = read(sealed.toByteArray(), DEFAULTS).fragments();
        Fragment last = found.get(found.size() - 1);
        assertThat(found.get(0).distanceTo(last))
            .isEqualTo(found.get(0).outline().distance(last.outline()));
      } catch (ScanException e) {
        assertThat(e.reason()).containsPattern("index is damaged|more than the limit");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(3 * body.length);
  }

  @Test
  void saysWhichOptionsItCannotHeed() throws IOException {
    byte[] ink = index(read(shapes(), DEFAULTS));
    byte[] pieces = index(read(shapes(), DEFAULTS.withMode(Mode.PIECES)));

    assertWarns(ink, DEFAULTS.withMode(Mode.PIECES), "holds patches of ink");
    assertWarns(ink, DEFAULTS.withMinArea(1), "specks below 4 px");
    assertWarns(ink, DEFAULTS.withDpi(150), "keeps the resolution");
    assertWarns(ink, DEFAULTS.withAssumedDpi(600), "keeps the resolution");
    assertWarns(pieces, DEFAULTS.withLevel(Level.WORD), "not grouped by level");
    assertThat(read(ink, DEFAULTS.withDpi(300).withMinArea(4).withLevel(Level.LINE)).warnings())
        .isEmpty();
  }

  private void assertWarns(byte[] index, ReadOptions options, String words) throws IOException {
    List<String> added = new ArrayList<>(read(index, options).warnings());
    added.removeAll(read(index, DEFAULTS).warnings());
    assertThat(added).singleElement().asString().contains(words);
  }
}
