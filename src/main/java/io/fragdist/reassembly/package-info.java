/**
 * How pieces meet at a given placement, and which placements fit.
 *
 * <p>A piece is a {@link io.fragdist.fragment.Fragment} with its pose. Moving one shares its data,
 * so a tool may try millions of placements. Pieces are solid, and may have holes and several parts.
 * Lengths are in the fragments' pixels, angles in radians, and points in the common coordinates
 * that the poses lead to. Every query takes any poses, is safe across threads, and states its error
 * bound. Where one piece of a pair moves, it is the second.
 *
 * <pre>{@code
 * Fragment tried = b.placed(Pose.of(angle, x, y));
 * double seam = Contact.of(a, tried, 3).smoothedLength(1.5);
 * double clash = Overlap.area(a, tried);
 * }</pre>
 *
 * <h2>Features</h2>
 *
 * <ul>
 *   <li>Two placed pieces: {@link Contact}, {@link Overlap}, {@link Penetration}, {@link Slide} and
 *       {@link Hausdorff}. Distance, closest points and the mirrored piece are on the fragment.
 *   <li>One piece: {@link Corner} and {@link StraightEdge}.
 *   <li>Many placed pieces: {@link Layout}.
 *   <li>Finding placements: {@link Alignment} fits one {@link Piece} to another, {@link MateIndex}
 *       ranks a piece's mates in a collection, and {@link Assembly} joins them into groups.
 * </ul>
 *
 * <h2>Algorithm</h2>
 *
 * <p>The first query on a shape puts its outline, in order, under a balanced tree of small balls,
 * which all its placements share. A query turns two poses into one relative pose and opens only the
 * balls that can matter, so its cost follows the length of the seam and not the size of the pieces.
 * Contact, overlap and slide are exact up to rounding. Penetration and the Hausdorff distance peak
 * anywhere in an area, and are found to a stated tolerance by branch and bound on squares.
 */
@NullMarked
package io.fragdist.reassembly;

import org.jspecify.annotations.NullMarked;
