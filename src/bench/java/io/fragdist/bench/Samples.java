package io.fragdist.bench;

import io.fragdist.testing.SampleLetter;
import io.fragdist.testing.TornPage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** Rewrites the generated samples in {@code testdata/}. Run it from the project's root. */
public final class Samples {
  private Samples() {}

  public static void main(String[] args) throws IOException {
    Path letter = Path.of("testdata", "letter.pdf");
    try (OutputStream out = Files.newOutputStream(letter)) {
      SampleLetter.writePdf(out);
    }
    System.out.println("Wrote " + letter + ", " + Files.size(letter) + " bytes");
    Path torn = Path.of("testdata", "torn-page.png");
    ImageIO.write(TornPage.sample().scanAll().image(), "png", torn.toFile());
    System.out.println("Wrote " + torn + ", " + Files.size(torn) + " bytes");
  }
}
