package io.fragdist.bench;

import io.fragdist.fragment.Fragment;
import io.fragdist.geometry.Ball;
import io.fragdist.geometry.Pose;
import java.io.IOException;
import java.util.Map;
import java.util.Random;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.runner.RunnerException;

/**
 * {@code ./bench Poses FILE FILE}: the distance between two pieces at a new pose each call. JTS
 * transforms the second and measures it against the first one's cached index. The second piece lies
 * at any turn, on any side, with a gap of up to a quarter of the first one's radius.
 */
@State(Scope.Benchmark)
public class Poses {
  private static final int POSES = 500;

  @Param("")
  public String firstFile;

  @Param("")
  public String secondFile;

  private final Pose[] poses = new Pose[POSES];
  private Fragment first;
  private Fragment prepared;
  private Fragment second;
  private IndexedFacetDistance firstIndex;
  private Geometry secondContours;

  public static void main(String[] files) throws RunnerException {
    if (files.length != 2) {
      throw new IllegalArgumentException("usage: ./bench Poses FILE FILE");
    }
    Map<String, Double> nanos =
        Jmh.nanos(Poses.class, Map.of("firstFile", files[0], "secondFile", files[1]));
    Comparison.header("fragdist", "JTS");
    double jts = nanos.get("jts") / POSES;
    Comparison.row("Prepared, exact", nanos.get("exact") / POSES, jts);
    Comparison.row("Prepared, tolerance 1", nanos.get("withinAPixel") / POSES, jts);
    Comparison.row("Not prepared, exact", nanos.get("unprepared") / POSES, jts);
  }

  @Setup
  public void prepare() throws IOException {
    first = Pairs.read(firstFile, "pieces").get(0);
    second = Pairs.read(secondFile, "pieces").get(0);
    prepared = first.prepared();
    firstIndex = new IndexedFacetDistance(JtsShapes.contours(first));
    secondContours = JtsShapes.contours(second);
    Random random = new Random(1);
    for (int i = 0; i < POSES; i++) {
      poses[i] = poseNearby(random);
    }
  }

  @Benchmark
  public void exact(Blackhole sink) {
    for (Pose pose : poses) {
      sink.consume(prepared.distanceTo(second.placed(pose)));
    }
  }

  @Benchmark
  public void withinAPixel(Blackhole sink) {
    for (Pose pose : poses) {
      sink.consume(prepared.distanceTo(second.placed(pose), 1));
    }
  }

  @Benchmark
  public void unprepared(Blackhole sink) {
    for (Pose pose : poses) {
      sink.consume(first.distanceTo(second.placed(pose)));
    }
  }

  @Benchmark
  public void jts(Blackhole sink) {
    for (Pose pose : poses) {
      AffineTransformation motion =
          AffineTransformation.rotationInstance(pose.sin(), pose.cos())
              .translate(pose.tx(), pose.ty());
      sink.consume(firstIndex.distance(motion.transform(secondContours)));
    }
  }

  /** Starts clear of the first piece and closes in, never by more than the gap. */
  private Pose poseNearby(Random random) {
    Ball a = first.boundingBall();
    Ball b = second.boundingBall();
    double side = 2 * Math.PI * random.nextDouble();
    double wanted = 1 + random.nextDouble() * a.radius() / 4;
    Pose turned =
        Pose.of(0, -b.x(), -b.y()).then(Pose.of(2 * Math.PI * random.nextDouble(), a.x(), a.y()));
    double reach = a.radius() + b.radius() + wanted;
    while (true) {
      Pose pose = turned.then(Pose.of(0, reach * Math.cos(side), reach * Math.sin(side)));
      double excess = first.distanceTo(second.placed(pose)) - wanted;
      if (excess < 0.5) {
        return pose;
      }
      reach -= excess;
    }
  }
}
