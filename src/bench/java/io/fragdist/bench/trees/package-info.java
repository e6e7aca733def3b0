/** The inputs, methods, tables and charts of the ball tree benchmarks. */
@NullMarked
package io.fragdist.bench.trees;

import org.jspecify.annotations.NullMarked;
