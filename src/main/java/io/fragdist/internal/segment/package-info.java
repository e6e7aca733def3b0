/** Turns a raster into masks: patches of ink, or pieces of paper on a background. */
@NullMarked
package io.fragdist.internal.segment;

import org.jspecify.annotations.NullMarked;
