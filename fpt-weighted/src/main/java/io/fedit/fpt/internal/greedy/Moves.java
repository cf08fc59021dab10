package io.fedit.fpt.internal.greedy;

import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.editing.internal.related.NeedlessEdits;
import io.fedit.fpt.internal.problem.FamilyFacts;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.SplittableRandom;

/**
 * The moves among the free graphs of any family, each accepted by the Metropolis rule. One takes
 * back an edit. The other makes a vertex the twin of a neighbour, or isolates it, and then takes
 * back what it can of that vertex's edits. A {@link Repair} follows each flip.
 */
final class Moves {
  /**
   * How hard a repair tries.
   *
   * @param sampledConflicts how many conflicts it looks at before each step
   * @param overdraft by how many typical edits it may exceed the tolerated cost on its way
   */
  record Care(int sampledConflicts, double overdraft) {}

  // The most flips of a repair, anywhere or at one vertex.
  private static final int STEPS = 12;
  private static final int ANCHORED_STEPS = 40;

  /** A vertex becomes the twin of the best among so many others. */
  private static final int MODELS = 3;

  // Taking back its edits ends after so many failures in a row, or so much work.
  private static final int MAX_FAILURES = 4;
  private static final long MAX_VERTEX_WORK = 2_000_000;

  private static final long WORK_PER_MOVE = 20;
  private static final long WORK_PER_COST = 8;

  private final Run run;
  private final Graph input;
  private final Draft draft;
  private final EditedGraph graph;
  private final Repair repair;
  private final SplittableRandom random;
  private final double typicalCost;
  private final long overdraft;
  private final FamilyFacts facts;
  private final IntArrayList ends = new IntArrayList();
  private final IntArrayList differing = new IntArrayList();
  private double temperature;

  /** Starts from the run's solution. */
  Moves(Run run, Care care) {
    Edits start = run.best().orElseThrow();
    this.run = run;
    this.input = run.problem().graph();
    this.draft = new Draft(run.problem(), start);
    this.graph = draft.graph();
    this.random = new SplittableRandom(run.seed());
    this.typicalCost = Math.max(1, (double) draft.cost() / Math.max(1, start.size()));
    this.overdraft = (long) (care.overdraft * typicalCost);
    this.repair = new Repair(draft, care.sampledConflicts, typicalCost, random, run::shouldStop);
    this.facts = FamilyFacts.of(run.problem().family());
  }

  /** Sets the temperature, as a multiple of the mean cost of the start's edits. */
  void setHeat(double heat) {
    temperature = heat * typicalCost;
  }

  /** See {@link EditedGraph#limitSearches}. */
  void limitSearches(long work) {
    graph.limitSearches(work);
  }

  long work() {
    return repair.work();
  }

  boolean shouldStop() {
    return repair.spend(WORK_PER_MOVE);
  }

  void announce() {
    run.announceCost(draft.bestCost());
  }

  /** Offers the best solution that it has seen. */
  void finish() {
    draft.returnToBest();
    if (draft.cost() < run.bestCost()) {
      NeedlessEdits.offerWithout(run, draft.edits());
    }
  }

  /** Tries to make a vertex a twin, and leaves it at that. */
  void imitate(int v) {
    makeTwin(v, tolerated() - draft.cost());
    draft.commit();
  }

  /**
   * Makes a vertex a twin if that costs at most so many typical edits, and then takes back its
   * edits with repairs at that vertex.
   */
  void reseat(int v, double mostEdits) {
    long tolerated = tolerated();
    makeTwin(v, (long) (mostEdits * typicalCost));
    if (draft.flips() > 0 || mostEdits == Double.POSITIVE_INFINITY) {
      long end = work() + MAX_VERTEX_WORK;
      graph.editsAt(v, ends);
      for (int failures = 0; failures < MAX_FAILURES && !ends.isEmpty() && work() < end; ) {
        long before = draft.cost();
        undo(v, drawEnd(), v, before);
        failures = draft.cost() < before ? 0 : failures + 1;
      }
    }
    if (draft.cost() > tolerated) {
      draft.rollBack(0);
    }
    draft.commit();
  }

  /** Tries to take back so many edits of a vertex, each with repairs anywhere. */
  void undoEdits(int v, int count) {
    graph.editsAt(v, ends);
    for (int i = 0; i < count && !ends.isEmpty(); i++) {
      undo(v, drawEnd(), Repair.ANYWHERE, tolerated());
      draft.commit();
    }
  }

  /** Draws the most that the draft may cost after a move. */
  private long tolerated() {
    return draft.cost() + (long) Math.min(0x1p60, -temperature * Math.log(1 - random.nextDouble()));
  }

  private int drawEnd() {
    int index = random.nextInt(ends.size());
    int end = ends.getInt(index);
    ends.set(index, ends.topInt());
    ends.popInt();
    return end;
  }

  private void undo(int v, int end, int anchor, long tolerated) {
    if (graph.isEdited(v, end)) {
      int first = draft.flips();
      draft.flip(v, end);
      if (!repair.run(first, anchor, tolerated + overdraft, anchor == v ? ANCHORED_STEPS : STEPS)
          || draft.cost() > tolerated) {
        draft.rollBack(first);
      }
    }
  }

  /** Gives a vertex the best of a few neighbourhoods that add at most so much to the cost. */
  private void makeTwin(int v, long maxChange) {
    int model = -1;
    boolean adjacent = false;
    long cheapest = Math.min(maxChange, Problem.INFINITE - 1) + 1;
    for (int i = 0; i < MODELS; i++) {
      // Of twelve draws, one isolates the vertex (it is its own model), three take a vertex at
      // distance two, and the rest a neighbour. Two of those three are not joined to it.
      int kind = random.nextInt(12);
      int other = kind == 0 ? v : kind < 4 ? randomNeighbor(randomNeighbor(v)) : randomNeighbor(v);
      boolean joined = kind >= 3 && other != v;
      collectFlips(v, other, joined);
      long change = changeOfFlips(v);
      if (change < cheapest) {
        model = other;
        adjacent = joined;
        cheapest = change;
      }
    }
    if (model >= 0) {
      collectFlips(v, model, adjacent);
      differing.forEach(u -> draft.flip(v, u));
      if (!isFreeAsTwin(v, model, adjacent)) {
        draft.rollBack(0);
      }
    }
  }

  /** A copy that has only one of two twins would have been there before. */
  private boolean isFreeAsTwin(int v, int model, boolean adjacent) {
    if (model == v) {
      return facts.isolatedVertices || repair.run(0, v, Problem.INFINITE, 0);
    }
    return (adjacent ? facts.trueTwins : facts.falseTwins) || graph.isFreeThrough(v, model);
  }

  private int randomNeighbor(int v) {
    return input.degree(v) == 0
        ? random.nextInt(input.vertexCount())
        : input.target(input.firstArc(v) + random.nextInt(input.degree(v)));
  }

  /** Collects the vertices whose pair with v has to flip for v to become a twin of the model. */
  private void collectFlips(int v, int model, boolean adjacent) {
    if (model == v) {
      graph.neighbors(v, differing);
      return;
    }
    graph.difference(v, model, differing);
    boolean joined = graph.hasEdge(v, model);
    if (joined) {
      differing.rem(v);
      differing.rem(model);
    }
    if (joined != adjacent) {
      differing.add(model);
    }
  }

  private long changeOfFlips(int v) {
    repair.spend(WORK_PER_COST * differing.size());
    long sum = 0;
    for (int i = 0; i < differing.size(); i++) {
      long change = draft.change(v, differing.getInt(i));
      if (change == Problem.INFINITE) {
        return change;
      }
      sum += change;
    }
    return sum;
  }
}
