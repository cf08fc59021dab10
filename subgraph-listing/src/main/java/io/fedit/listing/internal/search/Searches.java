package io.fedit.listing.internal.search;

import io.fedit.listing.ListingMethod;
import io.fedit.listing.internal.pattern.Target;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Picks the searches that together cover a family's patterns. */
public final class Searches {
  public final List<Search> whole = new ArrayList<>();
  public final List<Search.Local> local = new ArrayList<>();
  private final AdjacencyBits rows;

  public Searches(AdjacencyBits rows, List<Target> targets, ListingMethod method) {
    this.rows = rows;
    boolean applied = method == ListingMethod.AUTO || method == ListingMethod.MATCHER;
    Map<List<Object>, List<Target>> chains = new LinkedHashMap<>();
    for (Target target : targets) {
      int size = target.pattern().size();
      if (method != ListingMethod.MATCHER && (target.isChain(false) || target.isChain(true))) {
        chains.computeIfAbsent(List.of(size, target.spare()), key -> new ArrayList<>()).add(target);
        applied |= takesChains(method, size);
      } else {
        BitMatcher matcher = new BitMatcher(rows, target);
        whole.add(matcher);
        local.add(matcher);
      }
    }
    if (!applied) {
      throw new IllegalArgumentException(
          "the lister "
              + method
              + " takes none of "
              + targets.stream().map(Target::pattern).toList());
    }
    for (List<Target> group : chains.values()) {
      int length = group.get(0).pattern().size();
      whole.add(search(group, takesChains(method, length) ? method : ListingMethod.AUTO));
      addLocal(group, length);
    }
  }

  private Search search(List<Target> group, ListingMethod method) {
    Chains chains = new Chains(rows, group);
    return switch (method) {
      case EDGE_EXPANSION -> new EdgeExpansion(rows, group.get(0).index());
      case OUTER_VERTICES -> new OuterVertexSearch(rows, group.get(0).index());
      case CENTRAL_EDGE -> new CentralEdgeSearch(rows, chains);
      case ENDPOINT -> new EndpointSearch(rows, chains);
      case MIDPOINT -> new MidpointSearch(rows, chains, false);
      case DOUBLE_MIDPOINT -> new MidpointSearch(rows, chains, true);
      case AUTO, MATCHER -> search(group, fastest(chains.length));
    };
  }

  /** Returns the winner of the listing benchmark. */
  private static ListingMethod fastest(int length) {
    return switch (length) {
      case 3 -> ListingMethod.EDGE_EXPANSION;
      case 4 -> ListingMethod.CENTRAL_EDGE;
      default -> ListingMethod.DOUBLE_MIDPOINT;
    };
  }

  private void addLocal(List<Target> group, int length) {
    switch (length) {
      case 3 -> local.add(new EdgeExpansion(rows, group.get(0).index()));
      case 4 -> local.add(new CentralEdgeSearch(rows, new Chains(rows, group)));
      default -> group.forEach(target -> local.add(new BitMatcher(rows, target)));
    }
  }

  /** Returns whether the method lists the paths and cycles of this many vertices. */
  public static boolean takesChains(ListingMethod method, int length) {
    return switch (method) {
      case AUTO, MATCHER -> true;
      case EDGE_EXPANSION, OUTER_VERTICES -> length == 3;
      case CENTRAL_EDGE -> length == 4;
      case ENDPOINT -> length >= 3;
      case MIDPOINT -> length >= 4;
      case DOUBLE_MIDPOINT -> length >= 5;
    };
  }
}
