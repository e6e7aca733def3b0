/** The node arrays behind every ball tree, and the builders that link them. Not API. */
@NullMarked
package io.fragdist.tree.internal;

import org.jspecify.annotations.NullMarked;
