/**
 * The steps of layout analysis and of single linkage. Not API.
 *
 * <p>{@link Analysis} runs the layout's steps in this order. Every length in them is a multiple of
 * the size of the letters at that place, and every direction is that of the writing there.
 *
 * <ol>
 *   <li>{@code Screens}, {@code Rules} and {@code Enclosures} mark each {@code Glyph} that is no
 *       letter.
 *   <li>{@code Link} measures the gaps between near glyphs, and {@code Directions} finds the
 *       direction of writing from them.
 *   <li>{@code Runs} starts each {@code Row}. {@code Lines} joins rows, asking {@code Surroundings}
 *       for gutters and rules, and {@code Marks} attaches dots and punctuation.
 *   <li>{@code Sieve} parts text from pictures, frames and noise.
 *   <li>{@code Blocks} stacks the lines, and {@code Upright} tells top from bottom.
 *   <li>{@code Spacing}, {@code SpaceWidth} and {@code Words} cut the lines into words.
 * </ol>
 *
 * <p>{@link SpanningForest} is the linkage. It shares only {@code BoxTree} and {@link Partition}
 * with the layout.
 */
@NullMarked
package io.fragdist.group.internal;

import org.jspecify.annotations.NullMarked;
