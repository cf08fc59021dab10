package io.fedit.fpt;

import io.fedit.editing.Problem;
import io.fedit.fpt.internal.tree.Decisions;
import io.fedit.graph.internal.Renumbering;
import io.fedit.relaxation.internal.Variables;
import io.fedit.relaxation.internal.dense.MatrixColumns;
import io.fedit.relaxation.internal.dense.MatrixRows;
import io.fedit.relaxation.internal.dense.Model;
import io.fedit.relaxation.internal.dense.Pace;
import io.fedit.relaxation.internal.dense.Relaxation;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Bounds a node by the linear relaxation, whose dual is a packing that splits each pair's cost
 * among its rows. It keeps a {@link Relaxation} in step with the node: marked pairs become its
 * fixings, and what it fixes is marked.
 */
final class FractionalPacking implements LowerBound.Estimator, SearchNode.Observer {
  /** Beyond this many saved bytes, a node starts from an earlier ancestor than its parent. */
  private static final long MAX_SAVED_BYTES = 1 << 27;

  /** Among the optima of a listing few nodes can be pruned, and more rounds would be wasted. */
  private static final double MOSTLY_TIGHT = 0.7;

  /** The share of tight nodes is taken over about this many. */
  private static final double RECENT_NODES = 16;

  /** The state of the relaxation at a node with so many decisions; null if it was too large. */
  private record Slot(MatrixRows.@Nullable Saved state, int depth, long bytesSoFar) {}

  private final SearchNode node;
  private final Model model;
  private final int[] place;
  private final Relaxation relaxation;
  private final MatrixColumns columns;
  private final List<Slot> slots = new ArrayList<>();

  /** The decisions of the node that the relaxation has seen. */
  private int depth;

  private long limit;
  private boolean atRoot = true;

  /** The share of recent nodes whose bound ended exactly at the limit. */
  private double tightShare;

  FractionalPacking(SearchNode node) {
    this.node = node;
    // A search may be for all solutions, or for those with given edits.
    model = Model.ofEverySolution(node.problem());
    place =
        Renumbering.inverse(IntStream.range(0, model.vertexCount()).map(model::original).toArray());
    relaxation =
        new Relaxation(
            model, node.separators(), () -> limit, node::shouldStop, new SplittableRandom(0));
    columns = relaxation.columns;
    node.observe(this);
    node.share(this);
  }

  @Override
  public long bound(long newLimit) {
    limit = newLimit;
    relaxation.descend(node.decisionsFrom(depth).map(this::fixing).toArray());
    if (atRoot) {
      tighten(Pace.opening(), false);
      tighten(Pace.root(model), true);
    } else {
      tighten(Pace.node(), true);
    }
    atRoot = false;
    long bound = model.ticks().toUnits(relaxation.bound());
    tightShare += ((bound == limit ? 1 : 0) - tightShare) / RECENT_NODES;
    if (relaxation.isPruned()) {
      return limit >= model.ticks().totalUnits() ? Problem.INFINITE : Math.max(bound, limit + 1);
    }
    boolean consistent = markFixedPairs();
    depth = node.depth();
    return consistent ? bound : limit + 1;
  }

  /** Returns the undecided pair that most multipliers rest on, or -1. */
  int mostLoadedPair(double leastDoubt) {
    double[] loads = relaxation.loads();
    int best = -1;
    double bestScore = 0;
    for (int j = 0; j < loads.length; j++) {
      if (Variables.isEdge(columns.variable[j])) {
        int pair = pair(columns.variable[j]);
        double doubt = 0.5 - Math.abs(columns.edgeValue(j) - 0.5);
        boolean open = !node.isMarked(pair) && node.cost(pair) > 0;
        if (open && doubt > leastDoubt && doubt * loads[j] > bestScore) {
          best = pair;
          bestScore = doubt * loads[j];
        }
      }
    }
    return best;
  }

  /** Returns how far the fractional point edits a pair, from 0 to 1. */
  double editedShare(int pair) {
    float edge = relaxation.graph.value[place[node.source(pair)]][place[node.target(pair)]];
    return node.pairs().isInputEdge(pair) ? 1 - edge : edge;
  }

  @Override
  public void save(int slot) {
    long before = slot == 0 ? 0 : slots.get(slot - 1).bytesSoFar;
    MatrixRows.Saved state = before <= MAX_SAVED_BYTES ? relaxation.save() : null;
    slots.subList(slot, slots.size()).clear();
    slots.add(new Slot(state, depth, before + (state == null ? 0 : state.bytes())));
  }

  @Override
  public void restore(int slot) {
    for (int nearest = slot; ; nearest--) {
      Slot saved = slots.get(nearest);
      if (saved.state != null) {
        relaxation.restore(saved.state);
        depth = saved.depth;
        return;
      }
    }
  }

  private void tighten(Pace pace, boolean thoroughly) {
    boolean more = true;
    while (more && !relaxation.isPruned() && !node.shouldStop()) {
      fixMarkedColumns();
      relaxation.round(thoroughly);
      boolean tight = model.ticks().toUnits(relaxation.bound()) == limit;
      more =
          pace.isWorthMore(relaxation) && !(tight && (tightShare > MOSTLY_TIGHT || tryRounding()));
    }
    if (!relaxation.isPruned() && !node.shouldStop()) {
      tryRounding();
    }
  }

  /** Hands in the rounded point if it is a solution within the limit, and says whether it is. */
  private boolean tryRounding() {
    IntArrayList edits = new IntArrayList();
    relaxation
        .model
        .editsTo(relaxation.graph.rounded())
        .forEach((u, v) -> edits.add(node.pair(u, v)));
    edits.removeIf(node::isMarked);
    long cost = node.cost() + edits.intStream().mapToLong(node::cost).sum();
    return cost <= limit && node.tryShortcut(edits.toIntArray());
  }

  /** Marks what the relaxation has fixed, and the pairs without a column that are too dear. */
  private boolean markFixedPairs() {
    IntArrayList decisions = new IntArrayList();
    for (int i = 0; i < columns.fixings().size(); i++) {
      int fixing = columns.fixings().getInt(i);
      int variable = Variables.variableOf(fixing);
      if (Variables.isEdge(variable)) {
        decisions.add(
            Decisions.of(
                pair(variable), Variables.valueOf(fixing) != model.initialValue(variable)));
      }
    }
    if (!node.follow(decisions.toIntArray())) {
      return false;
    }
    long slack = relaxation.slack();
    if (slack < model.ticks().fromUnits(node.pairs().largestCost())) {
      for (int p = node.nextUnmarked(0); p < node.pairCount(); p = node.nextUnmarked(p + 1)) {
        if (model.ticks().fromUnits(node.cost(p)) > slack && !columns.isOpen(variable(p))) {
          node.fix(p, false);
        }
      }
    }
    return true;
  }

  /** The pairs that were marked without a column become fixings only if they get one. */
  private void fixMarkedColumns() {
    for (int j = 0; j < columns.state.size; j++) {
      int variable = columns.variable[j];
      if (Variables.isEdge(variable) && node.isMarked(pair(variable))) {
        relaxation.fix(Variables.fixing(variable, node.isEdge(pair(variable))));
      }
    }
  }

  private int fixing(int decision) {
    int pair = Decisions.pair(decision);
    return Variables.fixing(variable(pair), node.isEdge(pair));
  }

  private int variable(int pair) {
    return Variables.edge(place[node.source(pair)], place[node.target(pair)]);
  }

  private int pair(int variable) {
    return node.pair(
        model.original(Variables.first(variable)), model.original(Variables.second(variable)));
  }
}
