/** Ball trees: binary hierarchies in which each node is a ball around the leaves below it. */
@NullMarked
package io.fragdist.tree;

import org.jspecify.annotations.NullMarked;
