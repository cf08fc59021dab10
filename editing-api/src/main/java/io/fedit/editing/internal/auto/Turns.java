package io.fedit.editing.internal.auto;

import io.fedit.editing.Editor;
import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import java.time.Duration;

/**
 * Lets a heuristic take turns with an exact editor, which keeps its state meanwhile. The exact
 * editor notices nothing: one of the calls in which it asks whether to stop just takes longer, and
 * its other threads wait in theirs.
 */
final class Turns {
  /** The exact editor first has this share of the time, in which most proofs are done. */
  private static final double HEAD_START = 0.08;

  /** The heuristic never waits for its turn beyond this share of the time. */
  private static final double LONGEST_WAIT = 0.3;

  /** A turn of the heuristic takes this share of the time, or less while little has passed. */
  private static final double LONGEST_TURN = 0.08;

  private static final double TURN_PER_TIME_PASSED = 0.7;

  /** A shorter turn would go into setting up. */
  private static final double SHORTEST_TURN_SECONDS = 0.03;

  private static final double SET_UP_SECONDS_PER_EDGE = 1e-6;

  private final Run run;
  private final Editor heuristic;
  private final Shares shares = new Shares();
  private final long begin = System.nanoTime();
  private final double total;
  private final double shortestTurn;
  private volatile double nextTurn;
  private double lastTurnEnd;
  private double gapAfterLastTurn;
  private int count;

  private Turns(Run run, Editor heuristic) {
    this.run = run;
    this.heuristic = heuristic;
    total = secondsLeft();
    shortestTurn =
        SHORTEST_TURN_SECONDS + SET_UP_SECONDS_PER_EDGE * run.problem().graph().edgeCount();
    nextTurn = Math.max(HEAD_START * total, 4 * shortestTurn);
    gapAfterLastTurn = gap();
  }

  /** Runs the exact editor until it returns. The run must have a time limit. */
  static void alternate(Run run, Editor exact, Editor heuristic) {
    Turns turns = new Turns(run, heuristic);
    exact.edit(
        run.withStopCondition(
            () -> {
              if (turns.now() >= turns.nextTurn) {
                turns.takeTurnIfDue();
              }
              return false;
            }));
  }

  private synchronized void takeTurnIfDue() {
    double start = now();
    if (start < nextTurn) {
      return;
    }
    double length =
        Math.max(shortestTurn, Math.min(LONGEST_TURN * total, TURN_PER_TIME_PASSED * start));
    // The exact editor needs the last moments to sum up.
    if (secondsLeft() < 2 * length || run.shouldStop()) {
      nextTurn = Double.POSITIVE_INFINITY;
      return;
    }
    double gap = gap();
    shares.boundGained(gapAfterLastTurn - gap, start - lastTurnEnd);
    // An exact editor that has halved the gap may well close it, and is left alone for now.
    if (2 * gap < gapAfterLastTurn && start < LONGEST_WAIT * total) {
      lastTurnEnd = start;
      gapAfterLastTurn = gap;
      nextTurn = start + length;
      return;
    }
    Duration limit = Duration.ofNanos((long) (length * 1e9));
    heuristic.edit(run.withTimeLimit(limit).withSeed(run.seed() + 1000L * ++count).withEffort(0));
    lastTurnEnd = now();
    gapAfterLastTurn = gap();
    double used = Math.max(shortestTurn, lastTurnEnd - start);
    shares.solutionGained(gap - gapAfterLastTurn, used);
    double share = shares.ofHeuristic(gapAfterLastTurn, secondsLeft());
    nextTurn = lastTurnEnd + Math.max(used, length) * (1 - share) / share;
  }

  private double gap() {
    return run.bestCost() == Problem.INFINITE ? 0 : (double) (run.bestCost() - run.lowerBound());
  }

  private double now() {
    return (double) (System.nanoTime() - begin) / 1e9;
  }

  private double secondsLeft() {
    return (double) run.remaining().orElseThrow().toMillis() / 1000;
  }
}
