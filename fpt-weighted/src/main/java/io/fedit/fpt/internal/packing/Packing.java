package io.fedit.fpt.internal.packing;

import io.fedit.editing.Problem;
import io.fedit.fpt.ConflictVisitor;
import io.fedit.fpt.SearchNode;
import io.fedit.graph.BitGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Conflicts that share no unmarked pair. Each needs an edit of its own, so their cheapest pairs add
 * up to a lower bound (Spinner, Theorem 3.2).
 */
public final class Packing {
  /** A conflict's unmarked pairs, and the least of their costs. */
  static final class Member {
    final int[] pairs;
    final long weight;

    private Member(int[] pairs, long weight) {
      this.pairs = pairs;
      this.weight = weight;
    }
  }

  private final SearchNode node;
  private final LongSummaryStatistics costs;
  private final BitGraph used;
  private final @Nullable Member[] owners;
  private final List<Member> members = new ArrayList<>();
  private long weight;
  private boolean deadEnd;

  public Packing(SearchNode node) {
    this.node = node;
    this.used = BitGraph.empty(node.problem().graph().vertexCount());
    this.costs =
        IntStream.range(0, node.pairCount())
            .mapToLong(node::cost)
            .filter(cost -> cost > 0 && cost != Problem.INFINITE)
            .summaryStatistics();
    this.owners = new Member[node.pairCount()];
  }

  /** Returns the pairs of the members, for a lister to skip. */
  BitGraph used() {
    return used;
  }

  List<Member> members() {
    return new ArrayList<>(members);
  }

  @Nullable Member owner(int pair) {
    return owners[pair];
  }

  long bound() {
    return deadEnd ? Problem.INFINITE : node.cost() + weight;
  }

  long weigh(int[] pairs, int count) {
    long least = Problem.INFINITE;
    for (int i = 0; i < count; i++) {
      least = Math.min(least, node.cost(pairs[i]));
    }
    return least;
  }

  Member member(int[] pairs, int count) {
    return new Member(Arrays.copyOf(pairs, count), weigh(pairs, count));
  }

  void add(Member member) {
    if (member.pairs.length == 0) {
      deadEnd = true;
      return;
    }
    members.add(member);
    weight += member.weight;
    assign(member, member);
  }

  void remove(Member member) {
    members.remove(member);
    weight -= member.weight;
    assign(member, null);
  }

  public void clear() {
    members.forEach(member -> assign(member, null));
    members.clear();
    weight = 0;
    deadEnd = false;
  }

  /** Returns a visitor that adds conflicts until the bound exceeds the limit. */
  ConflictVisitor adder(long limit) {
    return (pairs, count) -> {
      add(member(pairs, count));
      return bound() <= limit;
    };
  }

  /** Adds conflicts until no more fit, or the bound exceeds the limit. */
  public void fill(long limit) {
    node.forEachConflict(used, adder(limit));
  }

  /** Fixes the pairs that have only one state within the limit, and returns the bound. */
  public long conclude(long limit) {
    long bound = bound();
    if (bound > limit) {
      return bound;
    }
    long slack = limit - bound;
    if (slack < costs.getMax()) {
      for (int p = node.nextUnmarked(0); p < node.pairCount(); p = node.nextUnmarked(p + 1)) {
        Member owner = owners[p];
        if (node.cost(p) - (owner == null ? 0 : owner.weight) > slack) {
          node.fix(p, false);
        }
      }
    }
    for (Member member : members) {
      int open = 0;
      int last = -1;
      for (int pair : member.pairs) {
        if (!node.isMarked(pair)) {
          open++;
          last = pair;
        }
      }
      if (open == 1) {
        node.fix(last, true);
      }
    }
    return bound;
  }

  private void assign(Member member, @Nullable Member owner) {
    for (int pair : member.pairs) {
      owners[pair] = owner;
      used.set(node.source(pair), node.target(pair), owner != null);
    }
  }

  /** Returns whether the pairs differ in their costs. */
  boolean isWeighted() {
    return costs.getMin() < costs.getMax();
  }
}
