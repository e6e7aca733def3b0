/**
 * Ball trees: binary hierarchies in which each node is a ball around the leaves below it. A search
 * skips a node whose ball is too far away, and with it all of its leaves. A ball is the same at any
 * angle, so a tree can be turned and moved without being rebuilt. Nothing here needs a scan or
 * native code.
 *
 * <h2>The three trees</h2>
 *
 * <ul>
 *   <li>{@link io.fragdist.tree.BallTree} holds circles of the plane, in a pose. It finds the
 *       distance to, or an intersection with, another tree, a point or a line. Immutable.
 *   <li>{@link io.fragdist.tree.DynamicBallTree} holds balls of any dimension with the caller's
 *       values, which can be inserted and removed. It finds those that contain, intersect or lie
 *       inside a ball, and the nearest.
 *   <li>{@link io.fragdist.tree.MetricTree} holds points of any metric space, and finds the nearest
 *       and those within a radius. Immutable.
 * </ul>
 *
 * <p>Answers are those of brute force. An empty tree answers with an empty {@code Optional} or
 * list. No builder or query overflows the stack, however deep the tree.
 *
 * <h2>Algorithms</h2>
 *
 * <p>{@link io.fragdist.tree.TreeBuilder} offers the five builders of Omohundro, "Five Balltree
 * Construction Algorithms" (1989), the three of Retondaro and Esperança, "Optimized 2D Ball Trees"
 * (2021), and a default that joins bottom-up within the cells of a k-d split. Planar trees then
 * shrink each inner ball to the smallest circle around its leaves. They lie in flat arrays and are
 * searched depth first; {@link io.fragdist.tree.BestFirstSearch} is the 2021 paper's search, with
 * its count of queue operations.
 */
@NullMarked
package io.fragdist.tree;

import org.jspecify.annotations.NullMarked;
