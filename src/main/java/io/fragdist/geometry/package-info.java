/**
 * Immutable values: points, balls, boxes, lines and poses of the plane, and balls of any dimension.
 * On a page the origin is at the top left and y points down; nothing here depends on that. Angles
 * are in radians. A coordinate that is NaN or infinite, or a negative radius, gets an {@link
 * java.lang.IllegalArgumentException} that names the value.
 *
 * <p>{@link io.fragdist.geometry.Ball#enclosing} finds the smallest circle around circles. It keeps
 * the at most three that fix the answer so far, and takes in the one that sticks out farthest until
 * none does.
 */
@NullMarked
package io.fragdist.geometry;

import org.jspecify.annotations.NullMarked;
