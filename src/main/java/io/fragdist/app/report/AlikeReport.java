package io.fragdist.app.report;

import io.fragdist.geometry.Box;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The contact sheet of {@code alike}, as one self-contained HTML file.
 *
 * @param shapes how many there are in all, as there are {@code clusters}
 * @param failures the error lines of the pages that are missing
 */
public record AlikeReport(int shapes, int clusters, double threshold, List<String> failures) {
  private static final int MOST_FAILURES = 20;

  /** A shape, or a hit that goes by it. Its page is the {@link Place} of that number. */
  public record Card(int id, int place, Box box, String label, InkPicture picture) {}

  /** A query with its name and picture, or a cluster. The cards are some of its {@code size}. */
  public record Group(String name, int size, @Nullable InkPicture picture, List<Card> cards) {}

  /** A page, with its size in its own pixels. */
  public record Place(String name, int width, int height, InkPicture picture) {}

  public void write(List<Group> queries, List<Group> shown, List<Place> places, OutputStream out)
      throws IOException {
    List<String> warnings =
        new ArrayList<>(failures.subList(0, Math.min(MOST_FAILURES, failures.size())));
    if (failures.size() > MOST_FAILURES) {
      warnings.add("pages.csv lists all " + Html.counted(failures.size(), "failure") + ".");
    }
    String rest =
        shown.size() == clusters
            ? ""
            : " These are the largest " + shown.size() + "; shapes.csv has all.";
    Map<String, Object> values =
        Map.of(
            "facts",
                Html.listItems(
                    List.of(Html.counted(shapes, "shape"), Html.counted(clusters, "cluster"))),
            "warnings", Html.warnings(warnings),
            "queries", groups(queries, "Query", "hit"),
            "clusters", groups(shown, "Cluster", "shape"),
            "threshold", String.format(Locale.ROOT, "%.3f", threshold),
            "rest", rest,
            "pages", Html.join(places.stream().map(AlikeReport::place).toList()));
    Html.template("alike.html", values)
        .writeDocument("Look-alikes", List.of("common.js", "alike.js"), out);
  }

  private static Html groups(List<Group> groups, String noun, String member) {
    List<Html> items = new ArrayList<>();
    for (Group group : groups) {
      InkPicture picture = group.picture;
      items.add(
          Html.of(
              "<li><h3>%s %s <small>%s %s</small></h3><div>%s%s</div></li>\n",
              noun,
              items.size(),
              group.name,
              Html.counted(group.size, member),
              picture == null
                  ? Html.NOTHING
                  : Html.of("<span class=\"sought\">%s<span>query</span></span>", image(picture)),
              Html.join(group.cards.stream().map(AlikeReport::card).toList())));
    }
    return Html.join(items);
  }

  private static Html card(Card card) {
    Box box = card.box;
    return Html.of(
        "<button data-id=\"%s\" data-page=\"%s\" data-box=\"%s,%s,%s,%s\" aria-label=\"Shape %1$s %s\">%s<span>%7$s</span></button>",
        card.id,
        card.place,
        (long) box.x(),
        (long) box.y(),
        (long) box.width(),
        (long) box.height(),
        card.label,
        image(card.picture));
  }

  private static Html image(InkPicture picture) {
    return Html.of("<img alt=\"\" src=\"data:image/png;base64,%s\">", picture.base64);
  }

  /** As data, so that a browser decodes only the page that is looked at. */
  private static Html place(Place place) {
    return Html.of(
        "<script type=\"application/octet-stream\" class=\"page\" data-name=\"%s\" data-size=\"%s,%s\">%s</script>\n",
        place.name, place.width, place.height, place.picture.base64);
  }
}
