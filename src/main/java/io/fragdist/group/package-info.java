/**
 * Groups fragments by the true gaps between them.
 *
 * <p>{@link io.fragdist.group.TextLayout} finds the words, lines and blocks of a page of ink, and
 * sets pictures, rules and specks aside. It reads no characters and assumes no direction of writing
 * or size of type: both come from each fragment's surroundings, so turned labels, curved lines and
 * mixed sizes need no setting. {@link io.fragdist.group.Linkage} is plain single linkage, for any
 * fragments: the whole hierarchy, or the groups at one distance.
 *
 * <p>Groups are lists of positions in the list that was passed in. {@link
 * io.fragdist.fragment.Fragment#merge} makes one fragment of a group.
 *
 * <p>The layout takes its directions from chains of near neighbours, in the manner of O'Gorman's
 * document spectrum, but between outlines instead of centres and for each place instead of the
 * page. The linkage is a minimum spanning tree, found by Bor&#367;vka's method. Both take about n
 * log n steps for n fragments.
 */
@NullMarked
package io.fragdist.group;

import org.jspecify.annotations.NullMarked;
