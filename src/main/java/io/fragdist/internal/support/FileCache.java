package io.fragdist.internal.support;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.attribute.PosixFilePermission.GROUP_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_WRITE;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps copies of resources on disk between runs. The copies are code, so they live only where no
 * other user can replace them. A copy appears whole or not at all, and any number of processes may
 * ask for it at once.
 */
final class FileCache {
  private static final String UNFINISHED = ".part";
  private static final Duration ABANDONED_AFTER = Duration.ofHours(1);

  private FileCache() {}

  /** Where to keep copies, best first. The last serves users whose home is read-only. */
  static List<Path> folders() {
    List<Path> folders = new ArrayList<>();
    add(folders, System.getenv("FRAGDIST_CACHE"), "");
    add(folders, System.getenv("XDG_CACHE_HOME"), "fragdist");
    add(folders, System.getenv("LOCALAPPDATA"), "fragdist");
    String home = System.getenv("HOME");
    home = home == null ? System.getProperty("user.home") : home;
    add(folders, "?".equals(home) ? null : home, ".cache/fragdist"); // "?": a user without a name
    String user = System.getProperty("user.name", "");
    add(folders, System.getProperty("java.io.tmpdir"), "fragdist-".concat(user));
    return folders;
  }

  private static void add(List<Path> folders, @Nullable String base, String below) {
    if (base != null && !base.isEmpty()) {
      try {
        folders.add(Path.of(base, below).toAbsolutePath());
      } catch (InvalidPathException e) {
        // The locale cannot spell this folder; the next one serves.
      }
    }
  }

  /**
   * Returns the absolute path of a copy, which is made if it is missing or of the wrong size.
   *
   * @param folder named after the resource's version, directly below one of {@link #folders}
   * @throws IOException also if another user could write to the folder or its parent
   */
  static Path copyOf(URL resource, Path folder, String name) throws IOException {
    Path copy = privateFolder(folder.toAbsolutePath()).resolve(name);
    URLConnection connection = resource.openConnection();
    if (Files.isRegularFile(copy) && Files.size(copy) == connection.getContentLengthLong()) {
      return copy;
    }
    removeAbandoned(folder);
    Path unfinished = Files.createTempFile(folder, name, UNFINISHED);
    try {
      // No channel, which one page's time limit would close by its interrupt. In newer Javas
      // transferTo uses one too.
      try (InputStream in = connection.getInputStream();
          FileOutputStream out = new FileOutputStream(unfinished.toFile())) {
        byte[] buffer = new byte[1 << 16];
        for (int length; (length = in.read(buffer)) >= 0; ) {
          out.write(buffer, 0, length);
        }
        out.getFD().sync();
      }
      return Files.move(unfinished, copy, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(unfinished);
    }
  }

  private static Path privateFolder(Path folder) throws IOException {
    if (!folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      return Files.createDirectories(folder); // On Windows the candidates are the user's own.
    }
    UserPrincipal user = currentUser();
    for (Path level : List.of(folder.resolve("..").normalize(), folder)) {
      if (!Files.isDirectory(level)) {
        Files.createDirectories(
            level,
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
      }
      PosixFileAttributes found = Files.readAttributes(level, PosixFileAttributes.class);
      if (!user.equals(Files.getOwner(level, NOFOLLOW_LINKS))
          || !user.equals(found.owner())
          || found.permissions().contains(GROUP_WRITE)
          || found.permissions().contains(OTHERS_WRITE)) {
        throw new IOException(level + " is not private to " + user.getName());
      }
    }
    return folder;
  }

  /** A user in a container often has a number but no name, so the process's owner comes first. */
  private static UserPrincipal currentUser() throws IOException {
    Path process = Path.of("/proc/self");
    return Files.exists(process)
        ? Files.getOwner(process)
        : process
            .getFileSystem()
            .getUserPrincipalLookupService()
            .lookupPrincipalByName(System.getProperty("user.name"));
  }

  /** Removes what killed processes left. */
  private static void removeAbandoned(Path folder) throws IOException {
    long limit = Instant.now().minus(ABANDONED_AFTER).toEpochMilli();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + UNFINISHED)) {
      for (Path file : files) {
        // Unlike Files, this bears a file that its writer has just renamed.
        if (file.toFile().lastModified() < limit) {
          Files.deleteIfExists(file);
        }
      }
    }
  }
}
