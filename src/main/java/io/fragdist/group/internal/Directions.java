package io.fragdist.group.internal;

import io.fragdist.geometry.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the direction of writing at each letter. Letters are chained, tightest gap first, for as
 * long as a chain stays one letter thick. Since letters stand closer than lines, most chains run
 * with the writing, and the long ones almost surely. Each chain then takes the direction that the
 * chains around it vote for, itself among them.
 */
final class Directions {
  private static final double THICKEST_CHAIN = 1.25;
  private static final double GREATEST_SIZE_RATIO = 2.2;

  /** How far votes carry, in letter sizes. */
  private static final double REACH = 9;

  /** Votes for directions this close, as a cosine, support each other: 20 degrees. */
  private static final double ALIKE = 0.94;

  /** The weight of the page's main direction, which decides where there is little else. */
  private static final double PAGE_VOTE = 0.25;

  private static final List<Axis> CANDIDATES =
      IntStream.range(0, 24)
          .mapToObj(step -> step * Math.PI / 24)
          .map(angle -> new Axis(StrictMath.cos(angle), StrictMath.sin(angle)))
          .toList();

  /** A chain's letters, and how strongly it speaks for its own axis. */
  private record Chain(List<Glyph> letters, Moments moments, double size, Vote vote) {
    Box centre() {
      return new Box(moments.x(), moments.y(), 0, 0);
    }

    Box box() {
      double x = Math.abs(vote.axis.cos()) * moments.length();
      double y = Math.abs(vote.axis.sin()) * moments.length();
      return new Box(moments.x() - x / 2, moments.y() - y / 2, x, y);
    }

    double distanceTo(Moments place) {
      double dx = place.x() - moments.x();
      double dy = place.y() - moments.y();
      double along = Math.max(0, Math.abs(vote.axis.along(dx, dy)) - moments.length() / 2) / 2;
      double across = vote.axis.across(dx, dy);
      return Math.sqrt(along * along + across * across);
    }
  }

  private record Vote(Axis axis, double weight) {}

  private Directions() {}

  /** Sets the axis of each of the {@code letters}, whose ids are below {@code count}. */
  static void assign(List<Glyph> letters, List<Link> links, int count) {
    List<Chain> chains = chains(letters, links, count);
    List<Chain> voters = chains.stream().filter(chain -> chain.vote.weight > 0).toList();
    Vote page = new Vote(winner(voters.stream().map(Chain::vote).toList()), PAGE_VOTE);
    BoxTree<Chain> tree = new BoxTree<>(voters, Chain::box);
    for (Chain chain : chains) {
      List<Vote> votes = new ArrayList<>(List.of(page));
      for (Chain voter : tree.near(chain.centre(), REACH * chain.size)) {
        double away = voter.distanceTo(chain.moments) / chain.size;
        double likeness = 1 / Sample.ratio(voter.size, chain.size);
        votes.add(
            new Vote(voter.vote.axis, voter.vote.weight * likeness / (1 + 0.3 * away * away)));
      }
      Axis voted = winner(votes);
      boolean overrules = chain.vote.weight > 6 && voted.agreement(chain.vote.axis) < ALIKE;
      Axis axis = overrules ? chain.vote.axis : voted;
      chain.letters.forEach(letter -> letter.axis = axis);
    }
  }

  private static List<Chain> chains(List<Glyph> letters, List<Link> links, int count) {
    Partition sets = new Partition(count);
    Moments[] moments = new Moments[count];
    double[] sizeByArea = new double[count];
    double[] gaps = new double[count];
    Glyph[] byId = new Glyph[count];
    for (Glyph letter : letters) {
      byId[letter.id] = letter;
      moments[letter.id] = letter.moments;
      sizeByArea[letter.id] = letter.size * letter.moments.area();
    }
    for (Link link : links) {
      int a = sets.find(link.small().id);
      int b = sets.find(link.large().id);
      if (a != b && link.sizeRatio() <= GREATEST_SIZE_RATIO) {
        Moments both = moments[a].plus(moments[b]);
        if (both.width() <= THICKEST_CHAIN * (sizeByArea[a] + sizeByArea[b]) / both.area()) {
          int union = sets.unite(a, b);
          moments[union] = both;
          sizeByArea[union] = sizeByArea[a] + sizeByArea[b];
          gaps[union] = gaps[a] + gaps[b] + link.gap();
        }
      }
    }
    List<Chain> chains = new ArrayList<>();
    for (List<Integer> set : sets.sets(Integer::valueOf)) {
      int root = set.get(0);
      if (byId[root] != null) {
        List<Glyph> members = set.stream().map(id -> byId[id]).toList();
        double size = sizeByArea[root] / moments[root].area();
        double weight =
            weight(members, moments[root].axis(), moments[root].length() / size, gaps[root]);
        chains.add(new Chain(members, moments[root], size, new Vote(moments[root].axis(), weight)));
      }
    }
    return chains;
  }

  /**
   * Long, tight chains count most, and those of letters that stand on the axis more than those of
   * letters that lie along it. A dotted rule does not count.
   */
  private static double weight(List<Glyph> members, Axis axis, double elongation, double gaps) {
    double shaped = 0;
    double standing = 0;
    for (Glyph letter : members) {
      Extent extent = letter.extent(axis, letter);
      shaped += letter.isSolid() ? 0 : 1;
      standing += extent.length() < 1.1 * extent.height() ? 1 : 0.25;
    }
    double tightness = 1.2 - gaps / Math.max(1, members.size() - 1);
    double excess = Math.max(0, Math.min(elongation, 12) - 1.5);
    double count = members.size();
    return excess * Math.sqrt(excess) * tightness * tightness * shaped * standing / (count * count);
  }

  /** The mean of the votes near the best supported direction. */
  private static Axis winner(List<Vote> votes) {
    Axis best = Axis.LEVEL;
    double most = 0;
    for (Axis candidate : CANDIDATES) {
      double support = 0;
      for (Vote vote : votes) {
        support += vote.weight * Math.max(0, candidate.agreement(vote.axis) - ALIKE);
      }
      if (support > most) {
        most = support;
        best = candidate;
      }
    }
    double x = 0;
    double y = 0;
    for (Vote vote : votes) {
      if (best.agreement(vote.axis) > ALIKE) {
        x += vote.weight * vote.axis.doubledX();
        y += vote.weight * vote.axis.doubledY();
      }
    }
    return Axis.halving(x, y);
  }
}
