package io.fedit.fpt;

import io.fedit.editing.Problem;
import io.fedit.fpt.internal.problem.PairTable;
import io.fedit.fpt.internal.tree.Decisions;
import io.fedit.fpt.internal.tree.Goal;
import io.fedit.fpt.internal.tree.Pass;
import io.fedit.fpt.internal.tree.Statistics;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * One thread's depth-first search with marked pairs (Spinner, Algorithm 3.1). The stack is
 * explicit, so that its branches can be given away and its depth has no limit.
 */
final class Explorer {
  private static final int PRUNED_SAMPLES = 1024;

  private final SearchNode node;
  private final LowerBound.Estimator estimator;
  private final BranchingRule.Selector selector;
  private final Goal goal;
  // The nodes with branches left. The one at index i is saved in slot i + 1, the root in slot 0.
  private final List<Frame> stack = new ArrayList<>();
  private final LongArrayList prunedBounds = new LongArrayList();
  private final long rootBound;
  private final int rootDepth;
  private long passLimit = Problem.INFINITE;
  private long nodes;
  private long pruned;
  private long fixed;
  private long stolen;

  private static final class Frame {
    final int depth;
    final long bound;
    final Branching branching;
    int next;
    int end;

    Frame(int depth, long bound, Branching branching) {
      this.depth = depth;
      this.bound = bound;
      this.branching = branching;
      this.end = branching.size();
    }
  }

  /** Makes the first decisions and bounds the root. What that fixes holds for all passes. */
  Explorer(PairTable pairs, Strategies strategies, Goal goal, int[] start, BooleanSupplier stop) {
    this.goal = goal;
    node = new SearchNode(pairs, stop, goal::shortcut);
    node.follow(start);
    node.useSeparators(strategies.separators().validFor(pairs.problem().family()));
    estimator = strategies.bound().attach(node);
    selector = strategies.branching().attach(node);
    long limit = goal.limit();
    rootBound = Math.min(limit + 1, Math.max(node.cost(), estimator.bound(limit)));
    rootDepth = node.depth();
    fixed = (long) rootDepth - start.length;
    node.save(0);
  }

  long rootBound() {
    return rootBound;
  }

  /** Works on the pass until it is finished or has to stop. */
  void work(Pass pass, long limit) {
    passLimit = limit;
    Pass.Task task;
    while ((task = pass.take(node::shouldStop)) != null) {
      pass.finish(explore(task, pass));
    }
  }

  /** Moves the counts since the last call to the statistics. */
  void report(Statistics statistics) {
    statistics.add(nodes, pruned, fixed, stolen, prunedBounds);
    nodes = 0;
    pruned = 0;
    fixed = 0;
    stolen = 0;
    prunedBounds.clear();
  }

  /** Returns the least bound among the nodes that it had to leave. */
  private long explore(Pass.Task task, Pass pass) {
    stack.clear();
    node.backtrack(rootDepth);
    node.restore(0);
    boolean descended = visit(task.path(), Math.max(rootBound, task.bound()));
    while (!stack.isEmpty()) {
      if (node.shouldStop()) {
        return stack.stream()
            .filter(frame -> frame.next < frame.end)
            .mapToLong(frame -> frame.bound)
            .reduce(Problem.INFINITE, Math::min);
      }
      if (pass.wantsWork()) {
        giveAway(pass);
      }
      int slot = stack.size();
      Frame frame = stack.get(slot - 1);
      if (frame.next == frame.end || frame.bound > limit()) {
        stack.remove(slot - 1);
        descended = false;
        continue;
      }
      if (!descended) {
        node.backtrack(frame.depth);
        node.restore(slot);
      }
      int[] decisions = frame.branching.child(frame.next++);
      if (frame.next == frame.end) {
        stack.remove(slot - 1);
      }
      descended = visit(decisions, frame.bound);
    }
    return Problem.INFINITE;
  }

  /** Goes to a node, and returns whether it has branches, which are then on the stack. */
  private boolean visit(int[] decisions, long parentBound) {
    nodes++;
    goal.nodeVisited();
    if (!node.follow(decisions) || isPruned(Math.max(parentBound, node.cost())) || isLeaf()) {
      return false;
    }
    int depth = node.depth();
    long bound = Math.max(parentBound, estimator.bound(limit()));
    fixed += node.depth() - depth;
    if (isPruned(Math.max(bound, node.cost())) || (node.depth() > depth && isLeaf())) {
      return false;
    }
    Branching branching = selector.select();
    if (branching.size() == 0) {
      return false;
    }
    if (node.isMarked(Decisions.pair(branching.child(0)[0]))) {
      throw new IllegalStateException("a branching rule is wrong: it chose a marked pair");
    }
    stack.add(new Frame(node.depth(), bound, branching));
    node.save(stack.size());
    return true;
  }

  private boolean isLeaf() {
    boolean free = node.isFree();
    if (free) {
      goal.leaf(node.edits());
    }
    return free;
  }

  private boolean isPruned(long bound) {
    if (bound <= limit()) {
      return false;
    }
    pruned++;
    if (bound != Problem.INFINITE) {
      if (prunedBounds.size() < PRUNED_SAMPLES) {
        prunedBounds.add(bound);
      } else {
        prunedBounds.set((int) (pruned % PRUNED_SAMPLES), bound);
      }
    }
    return true;
  }

  /** Gives away the topmost open branch, unless it is this thread's only one. */
  private void giveAway(Pass pass) {
    for (int i = 0; i < stack.size(); i++) {
      Frame frame = stack.get(i);
      if (frame.end - frame.next > (i == stack.size() - 1 ? 1 : 0)) {
        int[] last = frame.branching.child(--frame.end);
        pass.give(new Pass.Task(node.path(frame.depth, last), frame.bound));
        stolen++;
        return;
      }
    }
  }

  private long limit() {
    return Math.min(passLimit, goal.limit());
  }
}
