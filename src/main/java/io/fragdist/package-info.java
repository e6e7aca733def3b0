/**
 * Opens scans and finds the fragments on their pages.
 *
 * <p>A <em>fragment</em> is a set of pixel squares: a patch of ink, a word, or a piece of paper.
 * Coordinates are pixels of the page as a viewer shows it, with the origin at the top left and y
 * pointing down.
 *
 * <p>{@link io.fragdist.Fragdist} opens a PDF, an image or an index as a {@link io.fragdist.Scan}.
 * {@link io.fragdist.ReadOptions} say what counts as a fragment, and a {@link io.fragdist.Page}
 * lists the fragments. The packages {@code fragment} and {@code matrix} measure between them.
 *
 * <p>A page is decoded at its own resolution and split into connected patches of ink or paper.
 * Specks are dropped, each remaining patch is covered with circles, and the circles get a ball
 * tree. Words, lines and blocks join the trees of their members.
 */
@NullMarked
package io.fragdist;

import org.jspecify.annotations.NullMarked;
