/** Pixels in memory: page rasters, bit images, run-length masks and their connected components. */
@NullMarked
package io.fragdist.internal.raster;

import org.jspecify.annotations.NullMarked;
