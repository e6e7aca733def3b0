package io.fragdist;

import java.io.IOException;
import java.util.OptionalInt;

/**
 * A file or a page cannot be read. The message is one line that names the file, the page, the cause
 * and the remedy.
 */
public final class ScanException extends IOException {
  private static final long serialVersionUID = 1;

  /** Counted from 1; 0 stands for the whole file. */
  private final int page;

  /** The cause and the remedy. */
  private final String reason;

  ScanException(String file, int page, String reason, Throwable cause) {
    super(file + (page > 0 ? ", page " + page : "") + ": " + reason, cause);
    this.page = page;
    this.reason = reason;
  }

  /** {@return the page that failed, counted from 1, or nothing if the whole file did} */
  public OptionalInt page() {
    return page > 0 ? OptionalInt.of(page) : OptionalInt.empty();
  }

  /** {@return the cause and the remedy, without the file and the page} */
  public String reason() {
    return reason;
  }
}
