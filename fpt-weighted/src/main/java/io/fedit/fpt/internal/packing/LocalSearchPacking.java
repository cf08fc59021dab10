package io.fedit.fpt.internal.packing;

import io.fedit.fpt.LowerBound;
import io.fedit.fpt.SearchNode;
import io.fedit.fpt.internal.packing.Packing.Member;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Improves the parent node's packing by (1,1), (1,2) and (omega,1) swaps and by plateau moves
 * (Spinner, Algorithms 3.4 to 3.6).
 */
public final class LocalSearchPacking implements LowerBound.Estimator, SearchNode.Observer {
  private static final int IDLE_ROUNDS = 3;

  /** Keeps the search for two replacements, which is quadratic, short. */
  private static final int CANDIDATES_PER_PAIR = 24;

  private final SearchNode node;
  private final Packing packing;
  private final List<List<Member>> saved = new ArrayList<>();
  private final List<Member> candidates = new ArrayList<>();
  private final List<Member> neighbors = new ArrayList<>();
  private final SplittableRandom random = new SplittableRandom(0);
  private List<Member> inherited = List.of();

  public LocalSearchPacking(SearchNode node) {
    this.node = node;
    this.packing = new Packing(node);
    node.observe(this);
  }

  @Override
  public long bound(long limit) {
    packing.clear();
    for (Member member : inherited) {
      inherit(member);
    }
    packing.fill(limit);
    boolean weighted = packing.isWeighted();
    for (int idle = 0; idle < IDLE_ROUNDS && packing.bound() <= limit && !node.shouldStop(); ) {
      long before = packing.bound();
      for (Member member : packing.members()) {
        if (packing.bound() <= limit) {
          replace(member);
        }
      }
      if (weighted && idle == 0 && packing.bound() == before) {
        node.forEachConflict((pairs, count) -> displace(pairs, count) && packing.bound() <= limit);
        packing.fill(limit);
      }
      idle = packing.bound() > before ? 0 : idle + 1;
    }
    inherited = packing.members();
    return packing.conclude(limit);
  }

  @Override
  public void save(int slot) {
    saved.subList(slot, saved.size()).clear();
    saved.add(inherited);
  }

  @Override
  public void restore(int slot) {
    inherited = saved.get(slot);
  }

  /** Keeps a conflict that no edit has destroyed, less the pairs that have been marked. */
  private void inherit(Member member) {
    int[] open = new int[member.pairs.length];
    int count = 0;
    for (int pair : member.pairs) {
      if (!node.isMarked(pair)) {
        open[count++] = pair;
      } else if (node.isEdited(pair)) {
        return;
      }
    }
    packing.add(count == open.length ? member : packing.member(open, count));
  }

  /** Swaps a member for the best one or two conflicts that it alone keeps out. */
  private void replace(Member member) {
    packing.remove(member);
    candidates.clear();
    for (int pair : member.pairs) {
      int end = candidates.size() + CANDIDATES_PER_PAIR;
      node.forEachConflictThrough(
          pair,
          packing.used(),
          (pairs, count) ->
              candidates.add(packing.member(pairs, count)) && candidates.size() < end);
    }
    Member first = member;
    Member second = null;
    long best = member.weight;
    int ties = 1;
    for (int i = 0; i < candidates.size(); i++) {
      Member one = candidates.get(i);
      if (one.weight > best
          || (one.weight == best && second == null && random.nextInt(++ties) == 0)) {
        first = one;
        second = null;
        best = one.weight;
      }
      for (int j = 0; j < i; j++) {
        Member other = candidates.get(j);
        if (one.weight + other.weight > best && areDisjoint(one, other)) {
          first = one;
          second = other;
          best = one.weight + other.weight;
        }
      }
    }
    packing.add(first);
    if (second != null) {
      packing.add(second);
    }
    for (Member candidate : candidates) {
      if (Arrays.stream(candidate.pairs).allMatch(pair -> packing.owner(pair) == null)) {
        packing.add(candidate);
      }
    }
  }

  /** Swaps a conflict in if it outweighs all the members that keep it out. */
  private boolean displace(int[] pairs, int count) {
    long gain = packing.weigh(pairs, count);
    neighbors.clear();
    for (int i = 0; i < count && gain > 0; i++) {
      Member owner = packing.owner(pairs[i]);
      if (owner != null && !neighbors.contains(owner)) {
        neighbors.add(owner);
        gain -= owner.weight;
      }
    }
    if (gain > 0) {
      neighbors.forEach(packing::remove);
      packing.add(packing.member(pairs, count));
    }
    return count > 0;
  }

  private static boolean areDisjoint(Member one, Member other) {
    for (int pair : one.pairs) {
      for (int otherPair : other.pairs) {
        if (pair == otherPair) {
          return false;
        }
      }
    }
    return true;
  }
}
