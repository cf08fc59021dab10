package io.fedit.ilp.internal.tree;

import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.graph.BitGraph;
import io.fedit.listing.Pattern;
import io.fedit.listing.Subgraphs;
import io.fedit.listing.Witness;
import io.fedit.relaxation.internal.Derivation;
import io.fedit.relaxation.internal.Variables;
import io.fedit.relaxation.internal.dense.MatrixColumns;
import io.fedit.relaxation.internal.dense.Model;
import io.fedit.relaxation.internal.dense.NodeProof;
import io.fedit.relaxation.internal.dense.Pace;
import io.fedit.relaxation.internal.dense.Relaxation;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;

/**
 * One thread's part of branch-and-cut. Nodes are taken lowest bound first, which raises the bound
 * soonest; a share of the work goes into plunges to a leaf, which find solutions.
 */
final class TreeSearch {
  private static final double PLUNGE_SHARE = 0.2;

  private final Run run;
  private final Model model;
  private final Frontier frontier;
  private final Relaxation relaxation;
  private final Brancher brancher;
  private final Improver improver;

  /** The nodes that this thread searches depth first. */
  private final Deque<Node> stack = new ArrayDeque<>();

  private long plungeWork;
  private long nodes;

  TreeSearch(Run run, Frontier frontier, Relaxation relaxation, Plan plan, Improver improver) {
    this.run = run;
    this.model = relaxation.model;
    this.frontier = frontier;
    this.relaxation = relaxation;
    this.improver = improver;
    brancher = new Brancher(relaxation, run, plan.rule());
  }

  /** Like {@link #search}, for the root, whose bound is passed on as it rises. */
  boolean searchRoot(LongConsumer progress) {
    tighten(Pace.opening(), false, progress);
    tighten(Pace.root(model), true, progress);
    return branch(relaxation.bound(), false) && searchStack(false);
  }

  /** Searches a node, until all that is left of it is in the frontier. Returns false if stopped. */
  boolean search(Node node) {
    long before = relaxation.work();
    boolean unbounded =
        run.bestCost() == Problem.INFINITE && run.problem().maxCost() >= model.ticks().totalUnits();
    boolean plunge = unbounded || (double) plungeWork < PLUNGE_SHARE * (double) before;
    stack.push(node);
    boolean finished = searchStack(plunge);
    plungeWork += plunge ? relaxation.work() - before : 0;
    return finished;
  }

  void report() {
    run.count("ilp.nodes", nodes);
    run.count("ilp.steps", relaxation.work());
  }

  private boolean searchStack(boolean plunge) {
    while (!stack.isEmpty()) {
      Node node = stack.pop();
      if (node.bound() <= relaxation.ceiling()) {
        node.enter(relaxation);
        tighten(Pace.node(), true, bound -> {});
        if (!branch(Math.max(node.bound(), relaxation.bound()), plunge)) {
          return false;
        }
      }
    }
    return true;
  }

  private void tighten(Pace pace, boolean thoroughly, LongConsumer progress) {
    boolean more = true;
    for (int round = 1; more && !relaxation.isPruned() && !run.shouldStop(); round++) {
      relaxation.round(thoroughly);
      progress.accept(relaxation.bound());
      if (round % 8 == 0) {
        lookForSolutions();
      }
      more = pace.isWorthMore(relaxation);
    }
  }

  private void lookForSolutions() {
    if (relaxation.isPruned() || run.shouldStop()) {
      return;
    }
    if (relaxation.isNearlyWhole()) {
      offerIfFree(relaxation.graph.rounded());
    }
    improver.improveIfDue(relaxation);
  }

  /** Puts the children of the present node in their places. Returns false if stopped. */
  private boolean branch(long bound, boolean plunge) {
    nodes++;
    lookForSolutions();
    relaxation.conclude();
    if (relaxation.isPruned()) {
      return true;
    }
    if (run.shouldStop()) {
      return false;
    }
    List<Node> children = brancher.split(bound).orElseGet(() -> splitWhole(bound));
    for (int i = children.size() - 1; i >= 0; i--) {
      if ((plunge && i == 0) || !frontier.offer(children.get(i))) {
        stack.push(children.get(i));
      }
    }
    return true;
  }

  /**
   * Splits a node whose values are whole, on a pair of a forbidden subgraph or else on an edit. The
   * search is exact by this alone, however little the bounds prove.
   */
  private List<Node> splitWhole(long bound) {
    BitGraph rounded = relaxation.graph.rounded();
    Optional<Witness> witness = offerIfFree(rounded);
    int pair = witness.isPresent() ? openPairOf(witness.get()) : dearestOpenEdit(rounded);
    // With no open pair, the forbidden subgraph is there to stay, or nothing here is cheaper.
    if (pair < 0 && relaxation.proof != null) {
      close(relaxation.proof, witness);
    }
    if (pair < 0 || relaxation.isPruned()) {
      return List.of();
    }
    boolean isEdge = rounded.hasEdge(Variables.first(pair), Variables.second(pair));
    return new Fork(relaxation, bound).split(pair, !isEdge);
  }

  private static void close(NodeProof proof, Optional<Witness> witness) {
    if (witness.isEmpty()) {
      proof.closeByFixedEdits();
      return;
    }
    Pattern pattern = witness.get().pattern();
    int[][] signs = new int[pattern.size()][pattern.size()];
    for (int i = 0; i < signs.length; i++) {
      for (int k = 0; k < i; k++) {
        signs[i][k] = pattern.hasEdge(i, k) ? 1 : -1;
      }
    }
    proof.closeBy(new Derivation(Derivation.patternKind(signs), witness.get().vertices()));
  }

  private int openPairOf(Witness witness) {
    int[] copy = witness.vertices();
    for (int i = 0; i < copy.length; i++) {
      for (int k = 0; k < i; k++) {
        if (!relaxation.columns.isFixed(Variables.edge(copy[i], copy[k]))) {
          return Variables.edge(copy[i], copy[k]);
        }
      }
    }
    return -1;
  }

  private int dearestOpenEdit(BitGraph rounded) {
    MatrixColumns columns = relaxation.columns;
    int dearest = -1;
    for (int j = 0; j < columns.state.size; j++) {
      int v = columns.variable[j];
      if (Variables.isEdge(v)
          && !columns.isFixed(v)
          && rounded.hasEdge(Variables.first(v), Variables.second(v)) != model.initialValue(v)
          && (dearest < 0 || model.units(v) > model.units(dearest))) {
        dearest = v;
      }
    }
    return dearest;
  }

  /** Hands in the graph if it is free, and else returns a forbidden subgraph. */
  private Optional<Witness> offerIfFree(BitGraph graph) {
    Optional<Witness> witness = Subgraphs.find(graph.toGraph(), run.problem().family());
    if (witness.isEmpty()) {
      run.offer(model.editsTo(graph));
    }
    return witness;
  }
}
