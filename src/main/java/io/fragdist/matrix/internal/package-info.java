/** The stages that bound a pair's distance, and the loop that runs them over a matrix. */
@NullMarked
package io.fragdist.matrix.internal;

import org.jspecify.annotations.NullMarked;
