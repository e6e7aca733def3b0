package io.fragdist.alike;

import static org.assertj.core.api.Assertions.assertThat;

import io.fragdist.testing.WornType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LookAlikesTest {
  private static final double ANY = Double.POSITIVE_INFINITY;
  private static final int ALL = Integer.MAX_VALUE;
  private static final StringBuilder LETTERS = new StringBuilder();
  private static final List<Signature> GLYPHS = new ArrayList<>();

  /** Too many for a table of all distances. */
  private static LookAlikes many;

  @BeforeAll
  static void print() {
    Random random = new Random(1);
    for (int i = 0; i < 3300; i++) {
      LETTERS.append(WornType.anyLetter(random));
      GLYPHS.add(describe(LETTERS.charAt(i), random));
    }
    many = LookAlikes.of(GLYPHS);
  }

  private static Signature describe(char letter, Random random) {
    return Likeness.ignoring().describe(WornType.fragment(letter, random), 300);
  }

  private static List<LookAlike> bruteForce(
      List<Signature> all, Signature query, int without, int count, double limit) {
    return IntStream.range(0, all.size())
        .filter(id -> id != without)
        .mapToObj(id -> new LookAlike(id, query.distanceTo(all.get(id))))
        .filter(each -> each.distance() <= limit)
        .sorted(Comparator.comparingDouble(LookAlike::distance))
        .limit(count)
        .toList();
  }

  @Test
  void amongFewShapesNothingIsMissedAndTiesAreInIdOrder() {
    List<Signature> few = new ArrayList<>(GLYPHS.subList(0, 200));
    few.addAll(GLYPHS.subList(0, 40));
    few.addAll(Collections.nCopies(30, GLYPHS.get(3)));
    LookAlikes search = LookAlikes.of(few);
    for (int id = 0; id < few.size(); id += 3) {
      double limit = search.distance(id, 199 - id % 199);
      for (int count : new int[] {0, 1, 7, ALL}) {
        assertThat(search.nearest(id, count, limit))
            .isEqualTo(bruteForce(few, few.get(id), id, count, limit));
        assertThat(search.nearest(GLYPHS.get(500 + id), count, limit))
            .isEqualTo(bruteForce(few, GLYPHS.get(500 + id), -1, count, limit));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 10, 32, 200, ALL})
  void amongManyNearlyAllAreFoundAtTheirExactDistances(int count) {
    int found = 0;
    int wanted = 0;
    for (int id = 0; id < GLYPHS.size(); id += 15) {
      double limit = count == ALL ? 0.14 : ANY;
      List<LookAlike> truth = bruteForce(GLYPHS, GLYPHS.get(id), id, count, limit);
      List<LookAlike> result = many.nearest(id, count, limit);
      Signature own = GLYPHS.get(id);

      assertThat(result).allMatch(each -> each.distance() == own.distanceTo(GLYPHS.get(each.id())));
      found += (int) result.stream().filter(truth::contains).count();
      wanted += truth.size();
    }
    assertThat(wanted).isGreaterThan(200);
    assertThat(found).isGreaterThan((int) (0.98 * wanted));
  }

  @Test
  void isTheSameOnAnyNumberOfThreads() {
    LookAlikes other = LookAlikes.of(GLYPHS, 3, share -> assertThat(share).isBetween(0.0, 1.0));

    assertThat(other.clusters(other.suggestedThreshold()))
        .isEqualTo(many.clusters(many.suggestedThreshold()));
    assertThat(IntStream.range(0, GLYPHS.size()))
        .allMatch(id -> other.nearest(id, 10, ANY).equals(many.nearest(id, 10, ANY)));
  }

  @ParameterizedTest
  @ValueSource(ints = {600, 3300})
  void clustersAreLetters(int size) {
    LookAlikes search = size == GLYPHS.size() ? many : LookAlikes.of(GLYPHS.subList(0, size));

    List<List<Integer>> clusters = search.clusters(search.suggestedThreshold());

    long pure = 0;
    for (List<Integer> ids : clusters) {
      Map<Character, Long> counts =
          ids.stream().collect(Collectors.groupingBy(LETTERS::charAt, Collectors.counting()));
      pure += Collections.max(counts.values());
    }
    assertThat(pure).isGreaterThan((long) (0.98 * size));
    assertThat(clusters)
        .hasSizeLessThan(5 * 32)
        .isSortedAccordingTo(Comparator.comparingInt(ids -> -ids.size()));
    assertThat(clusters.stream().flatMap(List::stream).sorted())
        .isEqualTo(IntStream.range(0, size).boxed().toList());
    List<Integer> largest = clusters.get(0);
    assertThat(spread(search, largest.get(0), largest))
        .isLessThan(spread(search, largest.get(largest.size() - 1), largest));
  }

  private static double spread(LookAlikes search, int id, List<Integer> others) {
    return others.stream().mapToDouble(other -> search.distance(id, other)).sum();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 50})
  void anAlphabetStaysApartWithOrWithoutEqualCopies(int copies) {
    List<Signature> alphabet = new ArrayList<>();
    Random random = new Random(1);
    for (char letter = 'a'; letter <= 'z'; letter++) {
      alphabet.addAll(Collections.nCopies(copies, describe(letter, random)));
    }
    LookAlikes search = LookAlikes.of(alphabet);

    assertThat(search.clusters(search.suggestedThreshold()))
        .hasSize(26)
        .allMatch(ids -> ids.size() == copies);
  }

  @Test
  void copesWithNoShapeAndWithOne() {
    LookAlikes none = LookAlikes.of(List.of());
    LookAlikes one = LookAlikes.of(GLYPHS.subList(0, 1));

    assertThat(none.clusters(none.suggestedThreshold())).isEmpty();
    assertThat(none.nearest(GLYPHS.get(0), 3, ANY)).isEmpty();
    assertThat(one.clusters(one.suggestedThreshold())).containsExactly(List.of(0));
    assertThat(one.nearest(0, 3, ANY)).isEmpty();
  }
}
