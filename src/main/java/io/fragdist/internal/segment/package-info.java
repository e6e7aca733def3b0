/**
 * Turns a raster into masks: patches of ink ({@link io.fragdist.internal.segment.Ink}), or pieces
 * of paper on a background ({@link io.fragdist.internal.segment.Pieces}).
 *
 * <p>Where a page says exactly what is ink or paper (one bit a pixel, two greys, transparency, a
 * flat background), its pixels are taken as they are and OpenCV is not loaded. Otherwise the limits
 * come from the page's own noise and contrast. The result is the same on any number of threads, and
 * the time is linear in the pixels.
 *
 * <p>Ink: {@code Edges} finds the outlines of strokes, and {@code StrokeThreshold} lays a {@code
 * Surface} of thresholds through them.
 *
 * <p>Pieces: {@code BackgroundColour} picks the background, {@code Backdrop} follows it across the
 * page, {@code Evidence} compares each pixel with it, and {@code ScannedPaper} floods a {@code
 * Watershed} from the pixels that are sure. Then {@code Margins} takes the scanner's margins away,
 * and {@code Print} restores print of the background's colour.
 *
 * <p>{@code docs/segmentation.md} has the rules, the limits and the measured accuracy.
 */
@NullMarked
package io.fragdist.internal.segment;

import org.jspecify.annotations.NullMarked;
