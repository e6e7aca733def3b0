/**
 * Runs over many inputs that lose nothing.
 *
 * <p>A {@link io.fragdist.internal.batch.Run} locks the output folder, finds the inputs, reads
 * their pages in parallel within limits of memory and time, and records every outcome in {@code
 * run.json}. A failure costs only its own page or input.
 *
 * <p>A page's files are written out of sight and renamed into place together. Its {@code page.json}
 * comes last, with a fingerprint of the input and the settings and the size of every other file, so
 * a page proves by itself that it is whole and current: resuming needs no journal. {@link
 * io.fragdist.internal.batch.PageWriter}, {@link io.fragdist.internal.batch.PageRecord}, {@link
 * io.fragdist.internal.batch.RunRecord} and {@link io.fragdist.internal.batch.Sources} know only
 * names and streams, and serve a cluster as well.
 */
@NullMarked
package io.fragdist.internal.batch;

import org.jspecify.annotations.NullMarked;
