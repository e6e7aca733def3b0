/**
 * The stages that bound a pair's distance, and the loop that runs them over a matrix.
 *
 * <p>{@code RowStream} hands bands of rows to threads. Each has a {@code RowKernel}, which tries
 * {@code FarBounds} on the shared {@code FacingTable}, then a {@code HullWalk}, then the trees.
 * {@code BoxTree} finds the candidates of a neighbour search.
 */
@NullMarked
package io.fragdist.matrix.internal;

import org.jspecify.annotations.NullMarked;
