package io.fragdist.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;

/** Copies of the project's files, and its packages. */
final class Folders {
  static final String VERSION = System.getProperty("fragdist.version");
  static final Path SAMPLE = Path.of("testdata/letter.pdf").toAbsolutePath();

  private Folders() {}

  /** Copies what a build without tests reads. */
  static Path checkout(Path target) throws IOException {
    for (String part :
        List.of("pom.xml", "fragdist", ".mvn", "src/main", "src/dist", "src/assembly")) {
      copy(Path.of(part), target.resolve(part));
    }
    return target;
  }

  static Path copy(Path source, Path target) throws IOException {
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = target.resolve(source.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
    return target;
  }

  static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }
}
