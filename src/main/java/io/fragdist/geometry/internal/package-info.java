/**
 * Plane geometry on flat arrays, for loops that must not allocate. Not API.
 *
 * <p>{@link EnclosingCircle} finds the smallest circle around circles. It serves {@link
 * io.fragdist.geometry.Ball#enclosing}, and the ball trees, which replace its pass over all circles
 * with a search of their nodes.
 */
@NullMarked
package io.fragdist.geometry.internal;

import org.jspecify.annotations.NullMarked;
