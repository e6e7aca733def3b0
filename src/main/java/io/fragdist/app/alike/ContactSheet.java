package io.fragdist.app.alike;

import io.fragdist.Page;
import io.fragdist.app.alike.Catalogue.Sheet;
import io.fragdist.app.alike.Described.Shape;
import io.fragdist.app.report.AlikeReport;
import io.fragdist.app.report.AlikeReport.Card;
import io.fragdist.app.report.AlikeReport.Group;
import io.fragdist.app.report.AlikeReport.Place;
import io.fragdist.app.report.InkPicture;
import io.fragdist.app.settings.Settings;
import io.fragdist.app.store.FileContent;
import io.fragdist.app.store.InputResult;
import io.fragdist.fragment.Fragment;
import io.fragdist.geometry.Box;
import io.fragdist.internal.support.Parallel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Chooses what {@code report.html} shows, and draws it from the stored pages. */
final class ContactSheet {
  private static final int MOST_CLUSTERS = 500;
  private static final int MOST_HITS = 200;

  /** Of a cluster: its most typical shape, its oddest, and others at even steps between them. */
  private static final int SHOWN = 8;

  /** Of all pages' pictures together, which then take some 10 MB at most; and of one. */
  private static final double MOST_PIXELS = 100e6;

  private static final double MOST_PIXELS_A_PAGE = 2.5e6;

  /** A card that is still to be drawn. A hit's box may hold other shapes than its own. */
  private record Wanted(int id, Box box, String label) {}

  private final Catalogue catalogue;
  private final List<Shape> shapes;
  private final Settings settings;
  private final Map<Sheet, List<Wanted>> wanted = new LinkedHashMap<>();

  ContactSheet(Catalogue catalogue, List<Shape> shapes, Settings settings) {
    this.catalogue = catalogue;
    this.shapes = shapes;
    this.settings = settings;
  }

  FileContent of(
      List<List<Integer>> clusters,
      double threshold,
      List<Query> queries,
      List<List<Hit>> hits,
      List<InputResult> results) {
    List<List<Wanted>> ofQueries = hits.stream().map(this::ofHits).toList();
    List<List<Wanted>> ofClusters =
        clusters.stream().limit(MOST_CLUSTERS).map(this::ofCluster).toList();
    return out -> {
      List<Sheet> sheets = List.copyOf(wanted.keySet());
      Map<Wanted, Card> cards = new ConcurrentHashMap<>();
      double pixels = Math.min(MOST_PIXELS_A_PAGE, MOST_PIXELS / Math.max(1, sheets.size()));
      List<Place> places =
          Parallel.map(
              settings.threads(), sheets.size(), i -> draw(sheets.get(i), i, pixels, cards));
      List<Group> searched = new ArrayList<>();
      for (int i = 0; i < queries.size(); i++) {
        Fragment query = Fragment.merge(queries.get(i).patches());
        List<Card> own = ofQueries.get(i).stream().map(cards::get).toList();
        searched.add(
            new Group(
                queries.get(i).name(),
                hits.get(i).size(),
                InkPicture.thumbnail(List.of(query), query.bounds()),
                own));
      }
      List<Group> sorted = new ArrayList<>();
      for (int i = 0; i < ofClusters.size(); i++) {
        sorted.add(
            new Group(
                "",
                clusters.get(i).size(),
                null,
                ofClusters.get(i).stream().map(cards::get).toList()));
      }
      List<String> failures =
          results.stream().flatMap(each -> each.errors().values().stream()).toList();
      new AlikeReport(shapes.size(), clusters.size(), threshold, failures)
          .write(searched, sorted, places, out);
    };
  }

  private List<Wanted> ofHits(List<Hit> hits) {
    return hits.stream()
        .limit(MOST_HITS)
        .map(hit -> want(hit.id(), hit.box(), String.format(Locale.ROOT, "%.3f", hit.distance())))
        .toList();
  }

  private List<Wanted> ofCluster(List<Integer> ids) {
    List<Wanted> shown = new ArrayList<>();
    int count = Math.min(SHOWN, ids.size());
    for (int i = 0; i < count; i++) {
      int id = ids.get((int) (i * (ids.size() - 1L) / Math.max(1, count - 1)));
      String label = count < 3 ? "" : i == 0 ? "typical" : i == count - 1 ? "oddest" : "";
      shown.add(want(id, shapes.get(id).box(), label));
    }
    return shown;
  }

  private Wanted want(int id, Box box, String label) {
    Wanted card = new Wanted(id, box, label);
    wanted.computeIfAbsent(shapes.get(id).sheet(), unused -> new ArrayList<>()).add(card);
    return card;
  }

  private Place draw(Sheet sheet, int place, double pixels, Map<Wanted, Card> cards) {
    Page page = Catalogue.open(sheet);
    List<Fragment> own = catalogue.shapesOn(page);
    for (Wanted each : wanted.getOrDefault(sheet, List.of())) {
      Shape shape = shapes.get(each.id);
      List<Fragment> ink =
          each.box.equals(shape.box()) ? List.of(own.get(shape.fragment())) : page.components();
      cards.put(
          each,
          new Card(each.id, place, each.box, each.label, InkPicture.thumbnail(ink, each.box)));
    }
    List<Fragment> ink = page.components().isEmpty() ? own : page.components();
    return new Place(
        sheet.source() + ", page " + sheet.number(),
        page.width(),
        page.height(),
        InkPicture.within(ink, new Box(0, 0, page.width(), page.height()), pixels));
  }
}
