/** Plane geometry on flat arrays, for loops that must not allocate. Not API. */
@NullMarked
package io.fragdist.geometry.internal;

import org.jspecify.annotations.NullMarked;
