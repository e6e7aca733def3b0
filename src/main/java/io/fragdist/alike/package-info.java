/**
 * How alike two shapes are, wherever they stand: the look-alikes and the clusters of glyphs, words
 * and stamps.
 *
 * <p>A {@link io.fragdist.alike.Likeness} says which differences count, and describes each fragment
 * by a {@link io.fragdist.alike.Signature}: a map of where its outline runs, and in which
 * direction. {@link io.fragdist.alike.LookAlikes} searches and clusters many of them.
 *
 * <p>The distance needs no training. It is symmetric and 0 for equal shapes, but it is no metric,
 * since the parts of a shape may shift. The manual gives its formula and the search's guarantees.
 */
@NullMarked
package io.fragdist.alike;

import org.jspecify.annotations.NullMarked;
