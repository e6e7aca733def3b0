/**
 * Turns a raster into masks of ink.
 *
 * <p>A page of one bit a pixel or of two greys is taken as it is, and OpenCV is not loaded. On any
 * other, {@code FittedInk} runs these steps: {@code PrintSurvey} tells the polarity and the scale;
 * {@code BlockFeatures} describes the page; {@code InkNetwork} gives each block a threshold; and
 * the survey checks the result. {@code src/fit/ink} fits the network's weights, and {@code
 * docs/segmentation.md} has the limits and the measured accuracy.
 */
@NullMarked
package io.fragdist.ingest.ink;

import org.jspecify.annotations.NullMarked;
