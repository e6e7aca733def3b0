package io.fragdist.app.alike;

import io.fragdist.Fragdist;
import io.fragdist.Level;
import io.fragdist.Page;
import io.fragdist.ReadOptions;
import io.fragdist.Scan;
import io.fragdist.ScanException;
import io.fragdist.app.run.Arguments;
import io.fragdist.app.settings.FileNames;
import io.fragdist.app.settings.Settings;
import io.fragdist.app.settings.UsageException;
import io.fragdist.app.settings.Values;
import io.fragdist.fragment.Fragment;
import io.fragdist.fragment.internal.FragmentAccess;
import io.fragdist.geometry.Box;
import io.fragdist.ingest.raster.Components;
import io.fragdist.ingest.raster.Mask;
import io.fragdist.ingest.zones.OutlineFill;
import io.fragdist.ingest.zones.PatchRuns;
import io.fragdist.tree.TreeOptions;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * A shape to look for.
 *
 * @param name as it was given
 * @param patches its connected parts; at least one
 */
public record Query(String name, List<Fragment> patches, double dpi, boolean dpiAssumed) {
  private static final Pattern IN_A_BOX = Pattern.compile("(.+):([0-9]{1,9}):([^:]*)");

  /** A patch that is mostly outside the box is a neighbour's, unless it is this much of the ink. */
  private static final double MAIN_PART = 0.25;

  /** Throws a {@link UsageException} if it cannot be read, or has no ink. */
  public static Query read(String text, Settings settings) {
    String name = FileNames.readable(text);
    Matcher place = IN_A_BOX.matcher(text);
    boolean boxed = place.matches() && !Files.exists(Arguments.path(text));
    ReadOptions options =
        settings.readOptions(settings.threads()).withLevel(Level.COMPONENT).withJoinWithin(0);
    try (Scan scan = Fragdist.open(Arguments.path(boxed ? place.group(1) : text), options)) {
      int number = boxed ? Integer.parseInt(place.group(2)) : 1;
      if (number < 1 || number > scan.pageCount() || (!boxed && scan.pageCount() > 1)) {
        throw new UsageException(
            "the file has pages 1 to " + scan.pageCount() + "; write FILE:PAGE:X,Y,W,H");
      }
      Page page = scan.page(number);
      List<Fragment> patches = boxed ? inBox(page, box(place.group(3))) : page.components();
      if (patches.isEmpty()) {
        throw new UsageException(
            "there is no ink; the page is " + page.width() + " by " + page.height() + " pixels");
      }
      return new Query(name, patches, page.dpi(), page.dpiAssumed());
    } catch (ScanException e) {
      throw new UsageException("--query " + name + ": " + e.reason(), e);
    } catch (UsageException | UnsatisfiedLinkError e) {
      throw new UsageException("--query " + name + ": " + e.getMessage(), e);
    }
  }

  private static Box box(String text) {
    try {
      return Values.toBox(Values.box(text.strip()));
    } catch (UsageException e) {
      throw new UsageException("'" + text + "' " + e.getMessage(), e);
    }
  }

  private static List<Fragment> inBox(Page page, Box box) {
    List<Mask> whole = page.components().stream().map(FragmentAccess::mask).toList();
    Envelope sides = new Envelope(box.x(), box.x() + box.width(), box.y(), box.y() + box.height());
    Map<Integer, Mask> parts =
        new OutlineFill(page.width(), page.height(), 1, 1)
            .pixelsIn(new GeometryFactory().toGeometry(sides))
            .<Map<Integer, Mask>>map(new PatchRuns(whole, page.height())::under)
            .orElse(Map.of());
    long ink = parts.values().stream().mapToLong(Mask::area).sum();
    List<Mask> kept = new ArrayList<>();
    parts.forEach(
        (id, part) -> {
          if (2 * part.area() >= whole.get(id).area() || part.area() >= MAIN_PART * ink) {
            kept.addAll(Components.of(part));
          }
        });
    return FragmentAccess.coverLater(kept, TreeOptions.defaults());
  }
}
