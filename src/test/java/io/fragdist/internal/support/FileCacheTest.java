package io.fragdist.internal.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FileCacheTest {
  private final byte[] content = new byte[1 << 20];
  @TempDir Path scratch;
  private URL resource;
  private Path folder;

  @BeforeEach
  void makeResource() throws IOException {
    new Random(1).nextBytes(content);
    resource = Files.write(scratch.resolve("resource"), content).toUri().toURL();
    folder = scratch.resolve("cache/version-1");
  }

  @Test
  void copiesOnce() throws IOException {
    Path copy = FileCache.copyOf(resource, folder, "library");
    Files.setLastModifiedTime(copy, FileTime.fromMillis(0));

    assertThat(FileCache.copyOf(resource, folder, "library")).hasBinaryContent(content);
    assertThat(Files.getLastModifiedTime(copy).toMillis()).isZero();
  }

  @Test
  void replacesATruncatedCopyAndRemovesAbandonedOnes() throws IOException {
    Files.write(FileCache.copyOf(resource, folder, "library"), new byte[10]);
    Files.setLastModifiedTime(Files.createFile(folder.resolve("old.part")), FileTime.fromMillis(0));
    Files.createFile(folder.resolve("growing.part"));

    assertThat(FileCache.copyOf(resource, folder, "library")).hasBinaryContent(content);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("library", "growing.part");
  }

  @Test
  void anInterruptNeitherStopsTheCopyNorIsLost() throws IOException {
    Thread.currentThread().interrupt();
    Path copy;
    try {
      copy = FileCache.copyOf(resource, folder, "library");
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(copy).hasBinaryContent(content);
  }

  @Test
  void callersWhoComeTogetherAllGetAWholeCopy() {
    Parallel.forEach(
        8,
        8,
        i -> {
          try {
            assertThat(FileCache.copyOf(resource, folder, "library")).hasBinaryContent(content);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
    assertThat(folder.toFile().list()).containsExactly("library");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void usesOnlyFoldersThatOthersCannotWrite() throws IOException {
    FileCache.copyOf(resource, folder, "library");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder)))
        .isEqualTo("rwx------");

    Files.setPosixFilePermissions(folder.getParent(), PosixFilePermissions.fromString("rwxrwxrwx"));
    assertThatIOException()
        .isThrownBy(() -> FileCache.copyOf(resource, folder, "library"))
        .withMessageContaining("not private");
  }
}
