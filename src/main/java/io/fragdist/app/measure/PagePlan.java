package io.fragdist.app.measure;

import io.fragdist.Page;
import io.fragdist.app.export.PairTable;
import io.fragdist.app.settings.MatrixFormat;
import io.fragdist.app.settings.Settings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Which distances a page gets, once {@code --matrix auto} is decided.
 *
 * @param matrices the forms of the matrix, among {@code NPY}, {@code CONDENSED} and {@code CSV}
 * @param pairs the table of near pairs, if there is one
 * @param warnings the page's own, and any about this decision
 */
public record PagePlan(
    Set<MatrixFormat> matrices, Optional<PairTable> pairs, List<String> warnings) {
  /** A square matrix of this many fragments takes 1.6 GB. */
  private static final int LARGEST_AUTO_MATRIX = 20_000;

  private static final int NEAREST_INSTEAD = 32;

  /** The decision for any set of fragments. */
  public record Distances(
      Set<MatrixFormat> matrices, boolean hasPairs, OptionalInt nearest, Optional<String> warning) {
    public static Distances of(int size, Settings settings) {
      Set<MatrixFormat> matrices = settings.matrixFormats();
      boolean wantsPairs = settings.nearest().isPresent() || settings.within().isPresent();
      if (matrices.remove(MatrixFormat.AUTO) && !wantsPairs) {
        if (size > LARGEST_AUTO_MATRIX) {
          String warning =
              (size + " fragments are over the " + LARGEST_AUTO_MATRIX + " of --matrix auto")
                  + (", so pairs.csv holds each one's " + NEAREST_INSTEAD + " nearest instead")
                  + "; --matrix npy or condensed writes all pairs";
          return new Distances(
              matrices, true, OptionalInt.of(NEAREST_INSTEAD), Optional.of(warning));
        }
        matrices.add(MatrixFormat.NPY);
      }
      return new Distances(matrices, wantsPairs, settings.nearest(), Optional.empty());
    }
  }

  /** Tells the bytes that still fit. */
  @FunctionalInterface
  public interface Disk {
    long freeBytes() throws IOException;
  }

  public static PagePlan of(Page page, Settings settings) {
    Distances plan = Distances.of(page.fragments().size(), settings);
    List<String> warnings = new ArrayList<>(page.warnings());
    plan.warning.ifPresent(warnings::add);
    double unitsPerPixel = settings.unit().perPixel(page.dpi());
    PairTable pairs =
        new PairTable(page.fragments(), plan.nearest, settings.within(), unitsPerPixel);
    return new PagePlan(
        plan.matrices, plan.hasPairs ? Optional.of(pairs) : Optional.empty(), warnings);
  }

  /** Fails at once, rather than filling the disk and so failing the pages beside this one. */
  public static void requireRoom(Set<MatrixFormat> formats, long size, Disk disk)
      throws IOException {
    long needed = 0;
    for (MatrixFormat format : formats) {
      needed += format.bytesACell() * size * size;
    }
    long free = needed >> 20 == 0 ? Long.MAX_VALUE : disk.freeBytes();
    if (needed > free) {
      throw new IOException(
          ("the matrix of " + size + " fragments needs " + needed / 1_000_000 + " MB")
              + (" and the disk has " + free / 1_000_000 + " MB free (--nearest needs far less)"));
    }
  }
}
