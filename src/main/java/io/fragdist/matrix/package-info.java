/**
 * Distances among many fragments: all pairs, or each one's neighbours.
 *
 * <p>{@link io.fragdist.matrix.DistanceMatrix} measures every pair within a tolerance, in memory or
 * streamed row by row. {@link io.fragdist.matrix.FragmentIndex} finds the nearest fragments, or
 * those within a distance, exactly and without quadratic work.
 *
 * <p>The matrix tries three pairs of bounds in turn and stops at the first that agree within the
 * tolerance: a table of the point that each fragment shows in each direction, a walk along the two
 * convex hulls, and branch and bound on the two ball trees.
 */
@NullMarked
package io.fragdist.matrix;

import org.jspecify.annotations.NullMarked;
