/**
 * Shapes that can be placed anywhere in the plane and measured against each other.
 *
 * <p>A {@link io.fragdist.fragment.Fragment} is a solid region: pixel squares from a page or a
 * mask, a JTS polygon, or several of these merged. It answers distance, closest-point and
 * intersection queries against fragments, points and lines, exactly or within a stated tolerance.
 *
 * <p>Each fragment is covered by medial-axis circles, which are the leaves of its ball tree and own
 * the segments of its outline. A query descends the trees by branch and bound, and measures only
 * the segments of the leaves that remain in doubt. Circles look the same from every side, so a pose
 * changes nothing in the tree.
 */
@NullMarked
package io.fragdist.fragment;

import org.jspecify.annotations.NullMarked;
