package io.fedit.listing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Picks the searches that together cover a family's patterns. */
final class Searches {
  final List<Search> whole = new ArrayList<>();
  final List<Search.Local> local = new ArrayList<>();
  private final Rows rows;

  Searches(Rows rows, List<Target> targets, ListingMethod method) {
    this.rows = rows;
    boolean applied = method == ListingMethod.AUTO || method == ListingMethod.MATCHER;
    Map<List<Object>, List<Target>> chains = new LinkedHashMap<>();
    for (Target target : targets) {
      int size = target.pattern().size();
      if (method != ListingMethod.MATCHER && (target.isChain(false) || target.isChain(true))) {
        chains.computeIfAbsent(List.of(size, target.spare()), key -> new ArrayList<>()).add(target);
        applied |= method.takesChainsOf(size);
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
      whole.add(search(group, method.takesChainsOf(length) ? method : ListingMethod.AUTO));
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
}
