package io.fragdist.tree.internal;

import java.util.Comparator;

/**
 * Retondaro and Esperança's V0: always joins the smallest subtree with the best of its Voronoi
 * neighbours. The time is that of about eight triangulations; O(n) memory.
 */
public final class V0Builder implements Builder {
  @Override
  public void link(Nodes nodes) {
    VoronoiPairing.link(
        nodes, Comparator.comparingDouble(nodes::radius), VoronoiPairing.REDRAW_AFTER);
  }
}
