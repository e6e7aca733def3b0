/** Threads and the native library, for every other package. */
@NullMarked
package io.fragdist.internal.support;

import org.jspecify.annotations.NullMarked;
