package io.fragdist.matrix;

import java.io.IOException;
import java.nio.FloatBuffer;

/**
 * Receives a streamed matrix. Calls come in row order and one at a time, each seeing the effects of
 * the one before, but from any of the working threads.
 */
@FunctionalInterface
public interface RowConsumer {
  /**
   * Takes one row.
   *
   * @param row the row's number
   * @param distances its entries, from position 0; the buffer is reused after the call
   * @throws IOException to stop the stream, which throws it on
   */
  void accept(int row, FloatBuffer distances) throws IOException;
}
