package io.fragdist.tree;

/** Lets a benchmark run the trees' own search with another leaf size. */
public final class Buckets {
  private Buckets() {}

  public static double distance(BallTree first, BallTree second, int bucket) {
    return DepthFirstSearch.nearest(first, second, Double.POSITIVE_INFINITY, bucket)
        .orElseThrow()
        .distance();
  }
}
