package io.fedit.fpt.internal.greedy;

import io.fedit.editing.Run;
import io.fedit.fpt.internal.greedy.core.CoolingClock;
import io.fedit.graph.internal.Renumbering;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Random;
import java.util.SplittableRandom;

/** The two schedules by which {@link Moves} improve a run's solution. Work is in machine steps. */
final class Annealer {
  // Temperatures, as multiples of the cost of a typical edit.
  private static final double HOT = 0.8;
  private static final double COLD = 0.15;
  private static final double REFINING_COLD = 0.1;

  /** The first temperature of a refinement is this, times the cube root of its sweeps. */
  private static final double ONE_SWEEP_HEAT = 0.06;

  /** The share of a cooling after which it accepts no worse solution. */
  private static final double WARM_SHARE = 0.9;

  /** The share of the work by which repairs may run ahead of the sweeps. */
  private static final double HEAD_START = 0.02;

  private static final Moves.Care THOROUGH = new Moves.Care(12, 1);
  private static final Moves.Care HASTY = new Moves.Care(3, 0);

  // For each vertex that it visits, a schedule tries to take back so many edits.
  private static final int COOLING_UNDOS = 2;
  private static final int REFINING_UNDOS = 3;

  /** While refining, a vertex becomes a twin only if that costs at most so many edits at first. */
  private static final double REFINING_DETOUR = 3;

  /** The share of a vertex's work that each search for conflicts may take, and the least. */
  private static final double SEARCH_SHARE = 0.15;

  private static final double SHORTEST_SEARCH = 500;

  /** The clock and the temperature are looked at after so much work. */
  private static final long WORK_PER_STEP = 1 << 20;

  /** About the work of a second. */
  private static final double WORK_PER_SECOND = 4e8;

  private Annealer() {}

  /**
   * For small graphs: melts the solution and cools it in so many sweeps. Moves that need repairs
   * are left out whenever they have used more than their share of the work.
   */
  static void cool(Run run, double sweeps, double work) {
    Moves moves = new Moves(run, THOROUGH);
    int[] order = Renumbering.byDescendingDegree(run.problem().graph());
    CoolingClock pace = new CoolingClock(run);
    double late = 0;
    double done = 0;
    for (long visits = 0; done < 1 && !moves.shouldStop(); visits++) {
      // The first sweep is cold: it builds on a crude start, and gains the most if time is short.
      boolean warm = visits >= order.length && done < WARM_SHARE;
      moves.setHeat(warm ? HOT * Math.pow(COLD / HOT, done / WARM_SHARE) : 0);
      double scheduled = (double) visits / sweeps / order.length;
      double spent = (double) moves.work() / work;
      int v = order[(int) (visits % order.length)];
      if (spent <= scheduled + HEAD_START) {
        moves.reseat(v, Double.POSITIVE_INFINITY);
        moves.undoEdits(v, COOLING_UNDOS);
      } else {
        moves.imitate(v);
      }
      if (visits % order.length == order.length - 1) {
        moves.announce();
        late = pace.usedShare();
      }
      done = Math.max(late, Math.max(scheduled, spent / 2));
    }
    moves.finish();
  }

  /**
   * For large graphs, where the work lasts for few sweeps and a melted solution would never be as
   * good again. The fewer the sweeps, the colder it is. Cheap moves gain the most for their work,
   * so a move whose search for conflicts grows long is given up.
   */
  static void refine(Run run, double sweeps, double maxWork) {
    Moves moves = new Moves(run, HASTY);
    int n = run.problem().graph().vertexCount();
    double seconds = run.remaining().map(left -> (double) left.toMillis() / 1000).orElse(1e9);
    double work = Math.min(maxWork, 2 * WORK_PER_SECOND * seconds + 1);
    double search = Math.max(SHORTEST_SEARCH, SEARCH_SHARE * work / n);
    SplittableRandom random = new SplittableRandom(~run.seed());
    CoolingClock pace = new CoolingClock(run);
    long nextStep = WORK_PER_STEP;
    double done = 0;
    // In a random order, a part of a sweep is a fair sample, and the next run takes another.
    int[] order = IntArrays.shuffle(Renumbering.identity(n), new Random(run.seed()));
    // Searches are shortened by this factor while the work would not last for one sweep.
    double haste = 1;
    for (long visits = 1; done < 1 && !moves.shouldStop(); visits++) {
      int v = order[(int) (visits % n)];
      // Now and then a search may be much longer, or else some moves would never be made.
      moves.limitSearches((long) (haste * search / (1 - random.nextDouble())));
      moves.reseat(v, REFINING_DETOUR);
      moves.undoEdits(v, REFINING_UNDOS);
      if (moves.work() >= nextStep || visits % n == 0) {
        nextStep = moves.work() + WORK_PER_STEP;
        double swept = (double) visits / n;
        done = Math.max(pace.usedShare(), Math.max(swept / sweeps, (double) moves.work() / work));
        haste = Math.min(1, swept / done);
        double hot = Math.min(HOT, ONE_SWEEP_HEAT * Math.cbrt(swept / done));
        boolean warm = swept >= 1 && done < WARM_SHARE;
        moves.setHeat(
            warm ? hot * Math.pow(Math.min(1, REFINING_COLD / hot), done / WARM_SHARE) : 0);
        moves.announce();
      }
    }
    moves.finish();
  }
}
