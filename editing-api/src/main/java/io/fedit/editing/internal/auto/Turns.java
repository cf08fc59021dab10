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

  /** Until it gains, the exact editor is trusted to close this share of the gap in all. */
  private static final double PROMISE = 0.5;

  /** A shorter turn would go into setting up. */
  private static final double SHORTEST_TURN_SECONDS = 0.03;

  private static final double SET_UP_SECONDS_PER_EDGE = 2e-6;

  /** The exact editor needs the last moments to sum up, and a turn must not cut into them. */
  private static final double CLOSING_SECONDS_PER_EDGE = 7e-6;

  private final Run run;
  private final Editor heuristic;
  private final Shares shares = new Shares();
  private final long begin = System.nanoTime();
  private final double total;
  private final double shortestTurn;
  private final double closingSeconds;
  private volatile double nextLook;
  private double lastLook;
  private double gapAtLastLook;

  /** The seconds that the heuristic has had too many, as a negative number. */
  private double credit;

  private boolean hasGained;
  private int count;

  private Turns(Run run, Editor heuristic) {
    this.run = run;
    this.heuristic = heuristic;
    total = secondsLeft();
    shortestTurn =
        SHORTEST_TURN_SECONDS + SET_UP_SECONDS_PER_EDGE * run.problem().graph().edgeCount();
    closingSeconds = CLOSING_SECONDS_PER_EDGE * run.problem().graph().edgeCount();
    nextLook = Math.max(HEAD_START * total, 4 * shortestTurn);
    gapAtLastLook = gap();
  }

  /** Runs the exact editor until it returns. The run must have a time limit. */
  static void alternate(Run run, Editor exact, Editor heuristic) {
    Turns turns = new Turns(run, heuristic);
    exact.edit(
        run.withStopCondition(
            () -> {
              if (turns.now() >= turns.nextLook) {
                turns.takeTurnIfDue();
              }
              return false;
            }));
  }

  private synchronized void takeTurnIfDue() {
    double start = now();
    if (start < nextLook) {
      return;
    }
    double length =
        Math.max(shortestTurn, Math.min(LONGEST_TURN * total, TURN_PER_TIME_PASSED * start));
    if (secondsLeft() < length + Math.max(length, closingSeconds) || run.shouldStop()) {
      nextLook = Double.POSITIVE_INFINITY;
      return;
    }
    double gap = gap();
    earn(gapAtLastLook - gap, start - lastLook);
    // An exact editor that has halved the gap may well close it, and is left alone for now.
    boolean closesIn = 2 * gap < gapAtLastLook && start < LONGEST_WAIT * total;
    if (!closesIn && credit >= 0) {
      takeTurn(length);
    }
    lastLook = now();
    gapAtLastLook = gap();
    double share = shares.ofHeuristic(gapAtLastLook, secondsLeft());
    double wait = closesIn ? length : Math.min(length, -credit * (1 - share) / share);
    // A rate over a shorter time would say little.
    nextLook = lastLook + Math.max(wait, length / 3);
  }

  /**
   * Takes note of what the exact editor has gained, and gives the heuristic its share of that time.
   */
  private void earn(double gain, double seconds) {
    hasGained |= gain > 0;
    // An exact editor shows nothing until it has overtaken the heuristic's own bound.
    shares.boundGained(hasGained ? gain : PROMISE * gap() * seconds / total, seconds);
    double share = shares.ofHeuristic(gap(), secondsLeft());
    credit = Math.min(0, credit + seconds * share / (1 - share));
  }

  private void takeTurn(double length) {
    double start = now();
    double gap = gap();
    Duration limit = Duration.ofNanos((long) (length * 1e9));
    heuristic.edit(run.withTimeLimit(limit).withSeed(run.seed() + 1000L * ++count).withEffort(0));
    double used = Math.max(shortestTurn, now() - start);
    shares.solutionGained(gap - gap(), used);
    credit -= Math.max(used, length);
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
