package io.fedit.fpt.internal.greedy;

import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.fpt.internal.problem.FamilyFacts;
import io.fedit.graph.BitGraph;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.internal.Renumbering;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.SplittableRandom;

/**
 * Simulated annealing among the free graphs of any family. One move takes back an edit. The other
 * makes a vertex the twin of a neighbour, or isolates it, and then takes back what it can of that
 * vertex's edits. A {@link Repair} follows each flip.
 */
final class Annealer {
  private static final double HOT = 0.8;
  private static final double COLD = 0.15;
  private static final double WARM_SHARE = 0.9;
  private static final double HEAD_START = 0.02;
  private static final double ALLOWANCE = 1;
  private static final int STEPS = 12;
  private static final int ANCHORED_STEPS = 40;
  private static final int MODELS = 3;
  private static final int UNDOS = 2;
  private static final int POLISHED = 4;
  private static final long POLISH_WORK = 2_000_000;

  private final Run run;
  private final Graph input;
  private final Draft draft;
  private final Repair repair;
  private final SplittableRandom random;
  private final double typicalCost;
  private final FamilyFacts facts;
  private final int[] order;
  private final IntArrayList ends = new IntArrayList();
  private double temperature;

  /** Starts from a solution. */
  Annealer(Run run, Edits start) {
    Problem problem = run.problem();
    this.run = run;
    this.input = problem.graph();
    this.draft = new Draft(problem, start);
    this.random = new SplittableRandom(run.seed());
    this.typicalCost = Math.max(1, (double) draft.cost() / Math.max(1, start.size()));
    this.repair = new Repair(draft, typicalCost, random, run::shouldStop);
    this.facts = FamilyFacts.of(problem.family());
    this.order = Renumbering.byDescendingDegree(input);
  }

  /**
   * Cools down once in so many sweeps, and offers the best solution it saw. Moves that need repairs
   * are left out whenever they have used more than their share of the work.
   */
  void anneal(double sweeps, double work) {
    long start = repair.work();
    long moves = 0;
    for (double done = 0; done < 1 && !repair.spend(20); moves++) {
      // The first sweep is cold: it builds on a crude start, and gains the most if time is short.
      boolean warm = moves >= order.length && done < WARM_SHARE;
      temperature = warm ? typicalCost * HOT * Math.pow(COLD / HOT, done / WARM_SHARE) : 0;
      double scheduled = (double) moves / sweeps / order.length;
      double spent = (double) (repair.work() - start) / work;
      visit(order[(int) (moves % order.length)], spent <= scheduled + HEAD_START);
      if (moves % order.length == order.length - 1) {
        run.announceCost(draft.bestCost());
      }
      done = Math.max(scheduled, spent / 2);
    }
    draft.returnToBest();
    if (draft.cost() < run.bestCost()) {
      run.offer(draft.edits());
    }
  }

  private void visit(int v, boolean thoroughly) {
    long tolerated = tolerated();
    reseat(v, thoroughly ? Problem.INFINITE : tolerated - draft.cost() + 1);
    if (thoroughly) {
      polish(v);
    }
    if (draft.cost() > tolerated) {
      draft.rollBack(0);
    }
    draft.commit();
    draft.editsAt(v, ends);
    for (int i = 0; thoroughly && i < UNDOS && !ends.isEmpty(); i++) {
      undo(v, draw(), Repair.ANYWHERE, tolerated());
      draft.commit();
    }
  }

  /** Draws the most that the draft may cost after a move, by the Metropolis rule. */
  private long tolerated() {
    return draft.cost() + (long) Math.min(0x1p60, -temperature * Math.log(1 - random.nextDouble()));
  }

  private int draw() {
    int index = random.nextInt(ends.size());
    int end = ends.getInt(index);
    ends.set(index, ends.topInt());
    ends.popInt();
    return end;
  }

  private void undo(int v, int end, int anchor, long tolerated) {
    if (draft.isEdited(v, end)) {
      int first = draft.flips();
      draft.flip(v, end);
      long maxCost = tolerated + (long) (ALLOWANCE * typicalCost);
      if (!repair.run(first, anchor, maxCost, anchor == v ? ANCHORED_STEPS : STEPS)
          || draft.cost() > tolerated) {
        draft.rollBack(first);
      }
    }
  }

  /** Gives a vertex the best of a few neighbourhoods that add less than so much to the cost. */
  private void reseat(int v, long ceiling) {
    int model = -1;
    boolean adjacent = false;
    long cheapest = ceiling;
    for (int i = 0; i < MODELS; i++) {
      // The vertex as its own model stands for no neighbours at all.
      int kind = random.nextInt(12);
      int other = kind == 0 ? v : kind < 4 ? randomNeighbor(randomNeighbor(v)) : randomNeighbor(v);
      boolean near = kind >= 3 && other != v;
      long change = imitate(v, other, near, false);
      if (change < cheapest) {
        model = other;
        adjacent = near;
        cheapest = change;
      }
    }
    if (model >= 0) {
      imitate(v, model, adjacent, true);
      boolean free =
          model == v
              ? facts.isolatedVertices || repair.run(0, v, Problem.INFINITE, 0)
              : (adjacent ? facts.trueTwins : facts.falseTwins) || repair.areFreeTwins(v, model);
      if (!free) {
        draft.rollBack(0);
      }
    }
  }

  /** Takes back edits of a vertex, with repairs at that vertex, until too many in a row fail. */
  private void polish(int v) {
    long end = repair.work() + POLISH_WORK;
    draft.editsAt(v, ends);
    for (int failures = 0; failures < POLISHED && !ends.isEmpty() && repair.work() < end; ) {
      long before = draft.cost();
      undo(v, draw(), v, before);
      failures = draft.cost() < before ? 0 : failures + 1;
    }
  }

  private int randomNeighbor(int v) {
    return input.degree(v) == 0
        ? random.nextInt(input.vertexCount())
        : input.target(input.firstArc(v) + random.nextInt(input.degree(v)));
  }

  /** Returns what it adds to the cost to make v a twin of the model, and does so if asked to. */
  private long imitate(int v, int model, boolean adjacent, boolean apply) {
    BitGraph graph = draft.graph();
    long sum = 0;
    for (int word = 0; word < graph.wordsPerRow(); word++) {
      long wanted = model == v ? 0 : graph.word(model, word);
      wanted |= adjacent && word == model >>> 6 ? 1L << model : 0;
      wanted &= word == v >>> 6 ? ~(1L << v) : -1L;
      long differing = wanted ^ graph.word(v, word);
      repair.spend(1 + 8L * Long.bitCount(differing));
      for (; differing != 0; differing &= differing - 1) {
        int u = (word << 6) + Long.numberOfTrailingZeros(differing);
        if (!draft.allowsFlip(u, v)) {
          return Problem.INFINITE;
        }
        sum += draft.change(u, v);
        if (apply) {
          draft.flip(u, v);
        }
      }
    }
    return sum;
  }
}
