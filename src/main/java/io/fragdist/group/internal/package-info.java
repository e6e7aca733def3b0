/**
 * The steps of layout analysis and of single linkage. Not API.
 *
 * <p>{@link io.fragdist.group.internal.Analysis} runs the steps in order. Every length in them is a
 * multiple of the size of the letters at that place, and every direction is that of the writing
 * there.
 */
@NullMarked
package io.fragdist.group.internal;

import org.jspecify.annotations.NullMarked;
