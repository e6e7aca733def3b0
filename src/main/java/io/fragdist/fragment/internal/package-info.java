/** The data behind a fragment, and the searches over it. */
@NullMarked
package io.fragdist.fragment.internal;

import org.jspecify.annotations.NullMarked;
