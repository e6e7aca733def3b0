package io.fragdist.project;

import static org.assertj.core.api.Assertions.assertThat;

import io.fragdist.testing.Command;
import io.fragdist.testing.Command.Result;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The zip, unpacked to a path with spaces and started through links in a bare environment. */
@DisabledOnOs(OS.WINDOWS)
class ZipIT {
  @TempDir static Path scratch;
  private static Path home;
  private static Path link;
  @TempDir Path work;

  @BeforeAll
  static void unpack() throws IOException {
    String name = "fragdist-" + Folders.VERSION;
    Path target = scratch.resolve("Program files");
    try (FileSystem zip =
            FileSystems.newFileSystem(
                Path.of(System.getProperty("fragdist.packages"), name + ".zip"),
                Map.of("enablePosixFileAttributes", true));
        Stream<Path> entries = Files.walk(zip.getPath("/"))) {
      for (Path entry : entries.filter(Files::isRegularFile).toList()) {
        Path file = Path.of(target + entry.toString());
        Files.createDirectories(file.getParent());
        Files.copy(entry, file);
        Files.setPosixFilePermissions(file, Files.getPosixFilePermissions(entry));
      }
    }
    home = target.resolve(name);
    assertThat(Folders.list(target)).containsExactly(home);
    Path relative =
        Files.createSymbolicLink(
            scratch.resolve("relative"), scratch.relativize(home.resolve("bin/fragdist")));
    link = Files.createSymbolicLink(scratch.resolve("absolute"), relative);
  }

  @Test
  void holdsTheScriptsPipelinesAndCompletion() throws Exception {
    assertThat(home.resolve("bin/fragdist.bat")).content().startsWith("@echo off\r\n");
    assertThat(home.resolve("pipelines")).isNotEmptyDirectory();
    assertThat(home.resolve("completion/fragdist.bash"))
        .content()
        .contains("--nearest")
        .isEqualTo(Command.run(fragdist("completion")).succeeded().out());
  }

  @Test
  void listsTheLicenceOfExactlyTheJarsThatItHolds() throws IOException {
    List<String> listed =
        Files.readAllLines(home.resolve("THIRD-PARTY.txt")).stream()
            .filter(line -> line.matches("\\S+\\.jar +\\S.*"))
            .map(line -> line.split(" ")[0])
            .toList();
    assertThat(home.resolve("lib/ext").toFile().list()).containsExactlyInAnyOrderElementsOf(listed);
  }

  @Test
  void measuresAFileWithAnyNameWithoutALocaleOrAHome() throws Exception {
    String name = "Brief * für 山田.pdf";
    Files.copy(home.resolve("testdata/letter.pdf"), work.resolve(name));
    ProcessBuilder measure = fragdist("measure", name, "-o", "my results", "--quiet");
    measure.environment().put("HOME", Files.createFile(work.resolve("no folder")).toString());
    measure.environment().put("JAVA_OPTS", "-Djava.io.tmpdir=" + work);

    assertThat(Command.run(measure)).isEqualTo(new Result(0, "", ""));
    assertThat(work.resolve("my results").resolve(name).resolve("page-0001/distances.npy"))
        .isNotEmptyFile();
    assertThat(work).isDirectoryRecursivelyContaining("glob:**/fragdist-*/opencv-*/*opencv_java*");
  }

  @Test
  void startsFromAClassArchiveAndSilentlyWithoutADamagedOne() throws Exception {
    ProcessBuilder measure =
        fragdist("measure", Folders.SAMPLE, "-o", "out", "--nearest", 1, "--quiet", "--overwrite");
    measure.environment().put("FRAGDIST_CACHE", work.resolve("cache").toString());
    measure.environment().put("JAVA_OPTS", "-Xlog:class+load:file=classes.txt");

    assertThat(Command.run(measure)).isEqualTo(new Result(0, "", ""));
    // Before Java 24, a path with spaces keeps the jars' classes out of the archive, but not these.
    assertThat(work.resolve("classes.txt"))
        .content()
        .contains("java.awt.image.BufferedImage source: shared objects file");

    Path archive = Folders.list(work.resolve("cache/classes")).get(0);
    Files.delete(archive);
    Files.write(archive, new byte[4096]);
    assertThat(Command.run(measure)).isEqualTo(new Result(0, "", ""));
  }

  @Test
  void theUsersHeapAndCollectorWin() throws Exception {
    ProcessBuilder version = fragdist("--version");
    version.environment().put("JAVA_OPTS", "-Xmx200m -XX:+UseSerialGC -XX:+PrintCommandLineFlags");

    assertThat(Command.run(version).succeeded().out())
        .contains("-XX:MaxHeapSize=" + (200 << 20), "-XX:+UseSerialGC");
  }

  @ParameterizedTest
  @CsvSource({
    "-Xmx999g, true",
    "-Xmx200m, false",
    "-Xmx209715200, false",
    "-Xmx999g -Xmn1g, false"
  })
  void theYoungGenerationIsCappedOnlyInALargeHeap(String options, boolean capped) throws Exception {
    // A stand-in for Java that prints its arguments.
    Path java = Files.createDirectory(work.resolve("bin")).resolve("java");
    assertThat(Files.writeString(java, "#!/bin/sh\necho \"$@\"\n").toFile().setExecutable(true))
        .isTrue();
    ProcessBuilder version = fragdist("--version");
    version.environment().putAll(Map.of("JAVA_HOME", work.toString(), "JAVA_OPTS", options));

    assertThat(Command.run(version).succeeded().out().contains("MaxNewSize")).isEqualTo(capped);
  }

  @Test
  void aWrongJavaHomeIsOneLine() throws Exception {
    ProcessBuilder version = fragdist("--version");
    version.environment().put("JAVA_HOME", work.toString());
    Result result = Command.run(version);

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).hasLineCount(1).contains("JAVA_HOME");
  }

  private ProcessBuilder fragdist(Object... arguments) {
    ProcessBuilder fragdist = Command.line(arguments).directory(work.toFile());
    fragdist.command().add(0, link.toString());
    fragdist.environment().keySet().retainAll(List.of("PATH", "HOME"));
    fragdist.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return fragdist;
  }
}
