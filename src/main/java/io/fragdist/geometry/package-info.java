/** Immutable values of the plane: points, balls, boxes and poses. */
@NullMarked
package io.fragdist.geometry;

import org.jspecify.annotations.NullMarked;
