package io.fragdist.internal.support;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.opencv.core.Core;

/**
 * Loads OpenCV's native library, once. Unpacking it from its jar takes most of a second, so the
 * copy is kept in a {@link FileCache}.
 */
public final class OpenCv {
  private static volatile boolean loaded;

  private OpenCv() {}

  /**
   * Call on each thread before it uses an OpenCV class; later calls cost next to nothing. OpenCV's
   * own threads are turned off, and so is IPP, whose results vary from run to run.
   */
  public static void load() {
    if (!loaded) {
      loadOnce();
    }
    Core.setUseIPP(false); // OpenCV keeps this setting for each thread.
  }

  private static synchronized void loadOnce() {
    if (!loaded) {
      if (!loadFromCache()) {
        nu.pattern.OpenCV.loadLocally(); // A temporary copy, removed at exit.
      }
      Core.setNumThreads(0);
      loaded = true;
    }
  }

  private static boolean loadFromCache() {
    // A native library serves only the class loader that loaded it.
    if (Core.class.getClassLoader() != OpenCv.class.getClassLoader()) {
      return false;
    }
    Optional<String> platform =
        platform(System.getProperty("os.name", ""), System.getProperty("os.arch", ""));
    if (platform.isEmpty()) {
      return false;
    }
    String file = System.mapLibraryName(Core.NATIVE_LIBRARY_NAME);
    URL library = Core.class.getResource("/nu/pattern/opencv/" + platform.get() + "/" + file);
    if (library == null) {
      return false;
    }
    String name = String.join("-", "opencv", Core.VERSION, platform.get().replace('/', '-'));
    for (Path folder : FileCache.folders()) {
      if (loadCopy(library, folder.resolve(name), file)) {
        return true;
      }
    }
    return false;
  }

  /** Fails where the folder is read-only, full, another user's, or mounted without execution. */
  private static boolean loadCopy(URL library, Path folder, String file) {
    try {
      System.load(FileCache.copyOf(library, folder, file).toString());
      return true;
    } catch (IOException | UnsatisfiedLinkError e) {
      return false;
    }
  }

  /** The jar's folder for an operating system and a processor, as Java names them. */
  static Optional<String> platform(String osName, String architecture) {
    String os = osName.toLowerCase(Locale.ROOT).split(" ", 2)[0];
    String system =
        switch (os) {
          case "linux", "windows" -> os;
          case "mac" -> "osx";
          default -> null;
        };
    String processor =
        switch (architecture) {
          case "amd64", "x86_64" -> "x86_64";
          case "x86", "i386" -> "x86_32";
          case "aarch64" -> "ARMv8";
          case "arm" -> "ARMv7";
          default -> null;
        };
    return system == null || processor == null
        ? Optional.empty()
        : Optional.of(String.join("/", system, processor));
  }
}
