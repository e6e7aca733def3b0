package io.fragdist.app.spark;

import io.fragdist.app.store.Checksum;
import io.fragdist.app.store.PageTable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * A folder, which need not exist, and all that the job does to one. An object store can do each of
 * these: there is no rename, append or lock. Names may have several parts, between slashes.
 */
record Folder(FileSystem system, Path path) implements PageTable.Store {
  Path resolve(String name) {
    // A name with a colon must not be taken for a URI.
    return name.isEmpty() ? path : new Path(path, new Path(null, null, name));
  }

  Folder below(String name) {
    return new Folder(system, resolve(name));
  }

  /** Ordered by name. */
  List<FileStatus> list() throws IOException {
    try {
      return Arrays.stream(system.listStatus(path))
          .sorted(Comparator.comparing(entry -> entry.getPath().getName()))
          .toList();
    } catch (FileNotFoundException e) {
      return List.of();
    }
  }

  List<String> subfolders() throws IOException {
    return list().stream()
        .filter(FileStatus::isDirectory)
        .map(entry -> entry.getPath().getName())
        .toList();
  }

  @Override
  public List<String> subfolders(String place) throws IOException {
    return below(place).subfolders();
  }

  boolean holds(String name) throws IOException {
    return system.exists(resolve(name));
  }

  InputStream open(String name) throws IOException {
    return system.open(resolve(name));
  }

  /** A small file's bytes, if it is there. */
  @Override
  public Optional<byte[]> read(String name) throws IOException {
    try (InputStream in = open(name)) {
      return Optional.of(in.readAllBytes());
    } catch (FileNotFoundException e) {
      return Optional.empty();
    }
  }

  /** Whether a file is there, with the content that it was written with. */
  boolean isIntact(String name, @Nullable String checksum) throws IOException {
    try (InputStream in = open(name)) {
      return Checksum.holds(in, checksum);
    } catch (FileNotFoundException e) {
      return false;
    }
  }

  /** Replaces any file of this name. Others may see the new one before it is whole. */
  OutputStream create(String name) throws IOException {
    return system.create(resolve(name), true);
  }

  void delete(String name) throws IOException {
    if (!system.delete(resolve(name), false) && holds(name)) {
      throw new IOException("cannot delete " + resolve(name));
    }
  }

  void deleteIfEmpty() throws IOException {
    if (list().isEmpty()) {
      system.delete(path, false);
    }
  }
}
