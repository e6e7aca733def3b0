/**
 * The data behind a fragment, and the searches over it.
 *
 * <p>{@code Shapes} makes a {@code Shape}: a ball tree over a cover, laid out as a {@code
 * SegmentTree} whose leaves own the outline. {@code PairSearch} measures between two, by one of
 * three descents: {@code UprightSearch} on one pixel grid, {@code FieldSearch} against a prepared
 * shape, and {@code PosedSearch} for all others.
 */
@NullMarked
package io.fragdist.fragment.internal;

import org.jspecify.annotations.NullMarked;
