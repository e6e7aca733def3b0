/**
 * Reads the fragments that a user brings: PAGE, ALTO, hOCR, GeoJSON, and label arrays and images.
 *
 * <p>Each reader gives a {@code ZonePage} for each page, in the file's own coordinates. Nothing is
 * fetched, whatever a file refers to. {@code OutlineFill} turns an outline into pixels, and {@code
 * PatchRuns} finds the patches of ink under them.
 */
@NullMarked
package io.fragdist.ingest.zones;

import org.jspecify.annotations.NullMarked;
