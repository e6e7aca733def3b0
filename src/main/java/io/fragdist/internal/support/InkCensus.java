package io.fragdist.internal.support;

import org.jspecify.annotations.Nullable;

/**
 * Tells whoever reads a page how intricate its ink is, before the work that grows with that. A
 * page's headers cannot tell noise from print, and noise takes ten times the memory.
 */
public final class InkCensus {
  /** Called on the reading thread. It may wait, or throw to give the page up. */
  @FunctionalInterface
  public interface Listener {
    /** A run is a stretch of ink in one row. */
    void counted(long runs, int patches);
  }

  private static final ThreadLocal<@Nullable Listener> LISTENER = new ThreadLocal<>();

  private InkCensus() {}

  /** For this thread; null ends it. */
  public static void listen(@Nullable Listener listener) {
    LISTENER.set(listener);
  }

  public static void report(long runs, int patches) {
    Listener listener = LISTENER.get();
    if (listener != null) {
      listener.counted(runs, patches);
    }
  }
}
