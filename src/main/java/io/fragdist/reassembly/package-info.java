/**
 * How pieces meet at a given placement, and which placements fit.
 *
 * <p>A piece is a fragment with its pose. Moving one shares its data, so a tool may try millions of
 * placements. Lengths are in the fragments' pixels, angles in radians, and points in the common
 * coordinates that the poses lead to. Every query takes any poses, is safe across threads, and
 * states its error bound.
 */
@NullMarked
package io.fragdist.reassembly;

import org.jspecify.annotations.NullMarked;
