package io.fragdist.app.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fragdist.Fragdist;
import io.fragdist.Scan;
import io.fragdist.app.measure.PageWriter;
import io.fragdist.app.settings.Command;
import io.fragdist.app.settings.MatrixFormat;
import io.fragdist.app.settings.Settings;
import io.fragdist.app.store.InputResult;
import io.fragdist.app.store.PageFiles;
import io.fragdist.app.store.Sources;
import io.fragdist.internal.support.MatScope;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.opencv.core.MatOfByte;
import org.opencv.imgcodecs.Imgcodecs;

class RunTest implements RunListener {
  @TempDir Path folder;
  private Path input;
  private final List<String> errors = new CopyOnWriteArrayList<>();

  @Override
  public void progress(double pages, long total) {}

  @Override
  public void warning(String line) {}

  @Override
  public void error(String line, @Nullable Throwable cause) {
    errors.add(line);
  }

  /** A thousand dots. */
  @BeforeEach
  void makeInput() throws IOException {
    BufferedImage image = new BufferedImage(160, 100, BufferedImage.TYPE_BYTE_BINARY);
    for (int i = 0; i < 160 * 100; i++) {
      image.setRGB(i % 160, i / 160, i % 4 == 1 && i / 160 % 4 == 1 ? 0 : -1);
    }
    input = folder.resolve("a.png");
    ImageIO.write(image, "png", input.toFile());
  }

  private Run start(Command command, Map<String, String> settings, int copies) {
    List<String> inputs = new ArrayList<>();
    while (inputs.size() < copies) {
      inputs.add(input.toString());
    }
    String out = folder.resolve("out").toString();
    return Run.start(new Arguments(inputs, out, Settings.of(command, settings), List.of()), this);
  }

  @Test
  void pagesThatOutgrowTheBudgetTakeTurns() throws IOException {
    AtomicInteger atOnce = new AtomicInteger();
    List<Integer> seen = new CopyOnWriteArrayList<>();
    InputFinder finder = new InputFinder(folder, new Sources(false), false);
    for (int i = 0; i < 12; i++) {
      finder.add(input.toString());
    }
    PageJob job =
        (task, page) -> {
          seen.add(atOnce.incrementAndGet());
          page.writeIndex(OutputStream.nullOutputStream());
          atOnce.decrementAndGet();
        };
    Settings settings = Settings.of(Command.MEASURE, Map.of("threads", "4", "min-area", "1"));
    new Scheduler(settings, job, this, new MemoryBudget(1)).run(finder.found());
    assertThat(seen).hasSize(12).containsOnly(1);
  }

  /** The page has a quarter of a megapixel, and so 3 MB by its size, but some 40 MB by its ink. */
  @ParameterizedTest
  @CsvSource({"50, 4", "5, 0"})
  void noiseTakesTurnsOrIsRefusedWithWhatItNeeds(int megabytes, int done) throws IOException {
    Random random = new Random(1);
    BufferedImage noise = new BufferedImage(500, 500, BufferedImage.TYPE_BYTE_BINARY);
    for (int i = 0; i < 500 * 500; i++) {
      noise.setRGB(i % 500, i / 500, random.nextBoolean() ? 0 : -1);
    }
    ImageIO.write(noise, "png", input.toFile());
    InputFinder finder = new InputFinder(folder, new Sources(false), false);
    Collections.nCopies(4, input.toString()).forEach(finder::add);
    AtomicInteger atOnce = new AtomicInteger();
    List<Integer> seen = new CopyOnWriteArrayList<>();
    PageJob job =
        (task, page) -> {
          seen.add(atOnce.incrementAndGet());
          page.writeIndex(OutputStream.nullOutputStream());
          atOnce.decrementAndGet();
        };
    Settings settings = Settings.of(Command.MEASURE, Map.of("threads", "4", "save", "details"));

    new Scheduler(settings, job, this, new MemoryBudget(megabytes << 20)).run(finder.found());

    assertThat(seen).isEqualTo(Collections.nCopies(done, 1));
    assertThat(errors).hasSize(4 - done).allMatch(line -> line.matches(".*noise.*-Xmx\\d+m.*"));
  }

  @Test
  void aDecodersNativeMemoryCountsAgainstTheBudget() throws IOException {
    int side = 1024;
    Path file = folder.resolve("colour.jp2");
    try (MatScope scope = new MatScope()) {
      MatOfByte encoded = scope.own(new MatOfByte());
      Imgcodecs.imencode(".jp2", scope.of(side, side, 3, new byte[3 * side * side]), encoded);
      Files.write(file, encoded.toArray());
    }
    try (Scan scan = Fragdist.open(file)) {
      // OpenJPEG holds an int for each sample, and OpenCV and Java each hold a byte.
      assertThat(new MemoryBudget(1 << 30).shareOf(scan, 1))
          .isGreaterThanOrEqualTo(3 * (4 + 1 + 1));
    }
  }

  @Test
  void aPageThatRunsOutOfMemoryIsTriedOnceMoreAndABugCostsOnlyItsPage() throws IOException {
    AtomicInteger tries = new AtomicInteger();
    try (Run run = start(Command.MEASURE, Map.of("threads", "2"), 3)) {
      run.forEachPage(
          (task, page) -> {
            if (task.inputIndex() == 2) {
              throw new IllegalStateException("a bug");
            }
            if (task.inputIndex() == 1 || tries.incrementAndGet() == 1) {
              throw new OutOfMemoryError();
            }
          });
      assertThat(run.finish()).isFalse();
      assertThat(run.results()).map(InputResult::status).containsExactly("ok", "failed", "failed");
    }
    assertThat(errors)
        .hasSize(2)
        .anyMatch(e -> e.contains("-Xmx"))
        .anyMatch(e -> e.contains("--debug"));
  }

  @Test
  void aFinishedMatchIsKeptUntilItsInputsChange() throws IOException {
    Path result = folder.resolve("out/poses.csv");
    try (Run run = start(Command.MATCH, Map.of(), 1)) {
      run.forEachPage((task, page) -> {});
      run.write("poses.csv", out -> out.write('x'));
      assertThat(run.finish()).isTrue();
    }
    try (Run run = start(Command.MATCH, Map.of("resume", "true"), 1)) {
      assertThat(run.isAlreadyDone()).isTrue();
      assertThat(run.finish()).isTrue();
    }
    assertThat(result).hasContent("x");
    try (Run run = start(Command.MATCH, Map.of("resume", "true"), 2)) {
      assertThat(run.isAlreadyDone()).isFalse();
      assertThat(result).hasContent("x");
      run.write("fit.npy", out -> out.write('y'));
      assertThat(result).doesNotExist();
      Files.writeString(result, "mine");
      assertThatThrownBy(() -> run.write("poses.csv", out -> {}))
          .hasMessageContaining("in the way");
    }
    assertThat(result).hasContent("mine");
  }

  @Test
  void theDiskCheckKnowsTheSizeOfATableOfText() throws IOException {
    Settings settings = Settings.of(Command.MEASURE, Map.of("min-area", "1", "matrix", "csv"));
    try (Scan scan = Fragdist.open(input, settings.readOptions(1))) {
      PageFiles ample = name -> OutputStream.nullOutputStream();
      long size =
          new PageWriter(scan.page(1), settings, 1, ample)
              .write("a.png", 1, "", share -> {})
              .files()
              .get("distances.csv");
      assertThat(MatrixFormat.CSV.bytesACell() * 1000L * 1000).isBetween(size, size * 6 / 5);
    }
  }

  @Test
  void aMatrixThatCannotFitIsRefusedBeforeAnyFile() throws IOException {
    Settings settings = Settings.of(Command.MEASURE, Map.of("min-area", "1"));
    List<String> created = new ArrayList<>();
    long[] free = {3_000_000};
    PageFiles files =
        new PageFiles() {
          @Override
          public OutputStream create(String name) {
            created.add(name);
            return new ByteArrayOutputStream();
          }

          @Override
          public long freeBytes() {
            return free[0];
          }
        };
    try (Scan scan = Fragdist.open(input, settings.readOptions(1))) {
      PageWriter writer = new PageWriter(scan.page(1), settings, 1, files);
      assertThatThrownBy(() -> writer.write("a.png", 1, "", share -> {}))
          .hasMessageContaining("needs 4 MB and the disk has 3 MB free");
      free[0] = 5_000_000;
      assertThat(writer.write("a.png", 1, "", share -> {}).files())
          .containsEntry("distances.npy", 4_000_128L);
    }
    assertThat(created).containsExactly("fragments.csv", "distances.npy", "page.json");
  }
}
