package io.fragdist.project;

import static org.assertj.core.api.Assertions.assertThat;

import io.fragdist.Fragdist;
import io.fragdist.Scan;
import io.fragdist.fragment.Fragment;
import io.fragdist.ingest.file.EveryCodec;
import io.fragdist.matrix.DistanceMatrix;
import io.fragdist.testing.Command;
import io.fragdist.testing.Command.Result;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What {@code mvn install} gives to another project. */
@DisabledOnOs(OS.WINDOWS)
class LibraryIT {
  @TempDir static Path scratch;
  private static Path repository;
  private static Path project;
  private static String libraries;

  @BeforeAll
  static void installAndBuildAnOutsideProject() throws Exception {
    repository = scratch.resolve("repository");
    Path own = Path.of(System.getProperty("maven.repository"));
    linkAllBut("io", own, repository);
    linkAllBut("fragdist", own.resolve("io"), repository.resolve("io"));
    String local = "-Dmaven.repo.local=" + repository;

    Path checkout = Folders.checkout(scratch.resolve("checkout"));
    Command.run(Command.maven(checkout, local, "-Dquick", "install")).succeeded();

    project = Folders.copy(Path.of("src/outside"), scratch.resolve("outside"));
    Command.run(
            Command.maven(
                project,
                local,
                "-Dfragdist.version=" + Folders.VERSION,
                "compile",
                "dependency:build-classpath",
                "-Dmdep.outputFile=libraries.txt"))
        .succeeded();
    libraries = Files.readString(project.resolve("libraries.txt"));
  }

  /** Spares JUnit a warning for each. */
  @AfterAll
  static void removeTheLinks() throws IOException {
    for (Path folder : List.of(repository, repository.resolve("io"))) {
      for (Path entry : Folders.list(folder)) {
        if (Files.isSymbolicLink(entry)) {
          Files.delete(entry);
        }
      }
    }
  }

  /** Borrows the user's downloads, without installing into the user's repository. */
  private static void linkAllBut(String name, Path source, Path target) throws IOException {
    Files.createDirectories(target);
    for (Path entry : Folders.list(source)) {
      if (!entry.endsWith(name)) {
        Files.createSymbolicLink(target.resolve(entry.getFileName()), entry);
      }
    }
  }

  /** The example's descriptor requires {@code io.fragdist} and nothing else. */
  @Test
  void readsEveryCodecSilentlyFromTheClassPathAndTheModulePath() throws Exception {
    List<Path> files = new ArrayList<>(List.of(Folders.SAMPLE));
    for (var file : EveryCodec.of(EveryCodec.threeBlocks()).entrySet()) {
      files.add(Files.write(scratch.resolve(file.getKey()), file.getValue()));
    }
    StringBuilder lines = new StringBuilder();
    for (Path file : files) {
      try (Scan scan = Fragdist.open(file)) {
        List<Fragment> fragments = scan.page(1).fragments();
        int hash = Arrays.hashCode(DistanceMatrix.of(fragments).condensed());
        long area = (long) fragments.stream().mapToDouble(Fragment::area).sum();
        lines.append(fragments.size() + " " + hash + " " + area + "\n");
      }
    }
    Result expected = new Result(0, lines.toString(), "");
    String path = project.resolve("target/classes") + File.pathSeparator + libraries;

    assertThat(java(files, "--enable-native-access=ALL-UNNAMED", "-cp", path, "example.Example"))
        .isEqualTo(expected);
    assertThat(
            java(
                files,
                "--enable-native-access=io.fragdist,opencv",
                "-p",
                path,
                "-m",
                "example/example.Example"))
        .isEqualTo(expected);
  }

  @Test
  void exportsTheApiAndNothingElse() {
    ModuleDescriptor module =
        ModuleFinder.of(installed(".jar")).find("io.fragdist").orElseThrow().descriptor();

    assertThat(module.exports())
        .extracting(ModuleDescriptor.Exports::source)
        .hasSameElementsAs(Product.apiTypes().stream().map(Class::getPackageName).toList());
    assertThat(module.opens()).isEmpty();
  }

  @Test
  void bringsNothingThatOnlyTheFrontsAndTestsNeed() {
    assertThat(libraries.replace(repository.toString(), ""))
        .contains("opencv", "jts-core", "pdfbox")
        .doesNotContain("spark", "hadoop", "jmh", "junit", "picocli", "snakeyaml")
        .doesNotContain("jline", "slf4j", "log4j", "logback");
  }

  @Test
  void comesWithSourcesAndTheJavadocOfTheApiAlone() throws IOException {
    assertThat(entries("-sources.jar")).contains("io/fragdist/Fragdist.java");
    assertThat(entries("-javadoc.jar"))
        .contains(
            "io.fragdist/io/fragdist/Fragdist.html",
            "io.fragdist/io/fragdist/tree/package-summary.html")
        .noneMatch(entry -> Product.isInternal(entry.replace('/', '.')));
  }

  private static Result java(List<Path> files, String... options) throws Exception {
    ProcessBuilder java = Command.line(Path.of(System.getProperty("java.home"), "bin", "java"));
    java.command().addAll(List.of(options));
    files.forEach(file -> java.command().add(file.toString()));
    java.environment().remove("JAVA_TOOL_OPTIONS"); // Java would announce it.
    return Command.run(java);
  }

  private static Path installed(String ending) {
    return repository.resolve(
        "io/fragdist/fragdist/%1$s/fragdist-%1$s%2$s".formatted(Folders.VERSION, ending));
  }

  private static List<String> entries(String ending) throws IOException {
    try (ZipFile jar = new ZipFile(installed(ending).toFile())) {
      return jar.stream().map(ZipEntry::getName).toList();
    }
  }
}
