package example;

import io.fragdist.Fragdist;
import io.fragdist.Scan;
import io.fragdist.matrix.DistanceMatrix;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;

/** Prints the size of a first page's distance matrix, and a hash of its values. */
public final class Example {
  private Example() {}

  public static void main(String[] arguments) throws IOException {
    try (Scan scan = Fragdist.open(Path.of(arguments[0]))) {
      DistanceMatrix matrix = DistanceMatrix.of(scan.page(1).fragments());
      System.out.print(matrix.size() + " " + Arrays.hashCode(matrix.condensed()));
    }
  }
}
