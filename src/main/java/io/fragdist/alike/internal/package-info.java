/** The direction maps behind a signature, the graph of look-alikes, and the search for stamps. */
@NullMarked
package io.fragdist.alike.internal;

import org.jspecify.annotations.NullMarked;
