package io.fragdist.internal.support;

import org.opencv.core.Core;

/** Loads OpenCV's native library, once. */
public final class OpenCv {
  private static boolean loaded;

  private OpenCv() {}

  /** Call before the first use of any OpenCV class. OpenCV's own threads are turned off. */
  public static synchronized void load() {
    if (!loaded) {
      nu.pattern.OpenCV.loadLocally();
      Core.setNumThreads(0);
      loaded = true;
    }
  }
}
