package io.fedit.fpt;

import io.fedit.editing.Problem;
import io.fedit.fpt.internal.problem.FamilyFacts;
import io.fedit.fpt.internal.problem.PairTable;
import io.fedit.fpt.internal.tree.Decisions;
import io.fedit.graph.BitGraph;
import io.fedit.graph.Edits;
import io.fedit.listing.CopyVisitor;
import io.fedit.listing.Lister;
import io.fedit.listing.Pattern;
import io.fedit.relaxation.internal.RowSource;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where one thread is in the search tree: the graph as edited so far, and the <em>marked</em>
 * pairs, which no solution below this node edits any further. Edited pairs are marked, and so are
 * those that the mode forbids.
 *
 * <p>Pairs are numbered from 0. A <em>conflict</em> is a forbidden subgraph, less its {@linkplain
 * io.fedit.listing.Family#sparePair spare pair}. Costs are in the units of {@link #problem}. The
 * object changes as the search moves on, and is not thread-safe.
 */
public final class SearchNode {
  private static final int CONFLICTS_PER_POLL = 1 << 15;

  private final PairTable pairs;
  private final BitGraph graph;
  private final Lister lister;
  private final int[][] shapes;
  private final long[] marked;
  private final IntArrayList trail = new IntArrayList();
  private final BooleanSupplier stop;
  private final Consumer<Edits> shortcuts;
  private final int[] conflict = new int[Pattern.MAX_SIZE * Pattern.MAX_SIZE / 2];
  private final CopyVisitor translator = this::translate;
  private ConflictVisitor visitor = (unusedPairs, count) -> false;
  private Observer[] observers = {};
  private @Nullable FractionalPacking relaxation;
  private List<RowSource> separators = List.of();
  private long cost;
  private long conflictsSeen;

  /** Keeps a strategy's own data in step with a node. */
  public interface Observer {
    /** Is called before a marked pair is edited, and before that edit is taken back. */
    default void beforeFlip(int pair) {}

    /** Is called once the pair has changed. */
    default void afterFlip(int pair) {}

    /** Asks to remember the present state. Later slots will not be asked for until saved anew. */
    default void save(int slot) {}

    /** Says that the search is back at the node at which the slot was saved. */
    default void restore(int slot) {}
  }

  /** Starts at the root. Solutions that a bound comes across go to {@code shortcuts}. */
  SearchNode(PairTable pairs, BooleanSupplier stop, Consumer<Edits> shortcuts) {
    this.pairs = pairs;
    this.stop = stop;
    this.shortcuts = shortcuts;
    this.graph = pairs.copyOfInput();
    this.lister = Lister.ofConflicts(problem().family(), graph);
    this.shapes = FamilyFacts.of(problem().family()).conflictEnds;
    this.marked = new long[pairs.count() / Long.SIZE + 1];
    for (int pair = 0; pair < pairs.count(); pair++) {
      marked[pair >>> 6] |= pairs.cost(pair) == Problem.INFINITE ? 1L << pair : 0;
    }
  }

  /** Returns the part of the user's problem that is being searched. */
  public Problem problem() {
    return pairs.problem();
  }

  public int pairCount() {
    return pairs.count();
  }

  /** Returns the number of the pair of two distinct vertices. */
  public int pair(int u, int v) {
    return PairTable.pair(u, v);
  }

  /** Returns the smaller vertex of a pair. */
  public int source(int pair) {
    return pairs.source(pair);
  }

  /** Returns the larger vertex of a pair. */
  public int target(int pair) {
    return pairs.target(pair);
  }

  /** Returns whether the pair is an edge of the graph as edited so far. */
  public boolean isEdge(int pair) {
    return graph.hasEdge(pairs.source(pair), pairs.target(pair));
  }

  public boolean isEdited(int pair) {
    return isEdge(pair) != pairs.isInputEdge(pair);
  }

  public boolean isMarked(int pair) {
    return (marked[pair >>> 6] & 1L << pair) != 0;
  }

  /** Returns what it costs to edit a pair, or {@link Problem#INFINITE} if the mode forbids it. */
  public long cost(int pair) {
    return pairs.cost(pair);
  }

  /** Returns the cost of the edits so far. */
  public long cost() {
    return cost;
  }

  /**
   * Marks a pair, and edits it if asked to, until the search leaves this node.
   *
   * @throws IllegalArgumentException if the pair is marked already
   */
  public void fix(int pair, boolean edit) {
    if (isMarked(pair)) {
      throw new IllegalArgumentException("the pair " + pair + " is marked already");
    }
    marked[pair >>> 6] |= 1L << pair;
    trail.add(Decisions.of(pair, edit));
    if (edit) {
      cost += pairs.cost(pair);
      flip(pair);
    }
  }

  /** Lists all conflicts. Returns false if the visitor or the end of the run cut that short. */
  public boolean forEachConflict(ConflictVisitor conflicts) {
    return forEachConflict(null, conflicts);
  }

  /** Lists the conflicts that have the pair, marked or not, like {@link #forEachConflict}. */
  public boolean forEachConflictThrough(int pair, ConflictVisitor conflicts) {
    return forEachConflictThrough(pair, null, conflicts);
  }

  /** Returns whether the run is ending. A strategy that can take long should ask now and then. */
  public boolean shouldStop() {
    return stop.getAsBoolean();
  }

  /** Adds an observer. Call it while attaching a strategy. */
  public void observe(Observer observer) {
    observers = Arrays.copyOf(observers, observers.length + 1);
    observers[observers.length - 1] = observer;
  }

  /** Like {@link #forEachConflict}, less the conflicts that have one of the skipped pairs. */
  public boolean forEachConflict(@Nullable BitGraph skipped, ConflictVisitor conflicts) {
    visitor = conflicts;
    return lister.forEach(skipped, translator);
  }

  /** Like {@link #forEachConflictThrough}, less the conflicts that have a skipped pair. */
  public boolean forEachConflictThrough(
      int pair, @Nullable BitGraph skipped, ConflictVisitor conflicts) {
    visitor = conflicts;
    return lister.forEachThrough(source(pair), target(pair), skipped, translator);
  }

  /** Lists the conflicts that flipping the pair would create, unseen by the observers. */
  void forEachConflictAfterFlip(int pair, ConflictVisitor conflicts) {
    graph.toggle(source(pair), target(pair));
    forEachConflictThrough(pair, conflicts);
    graph.toggle(source(pair), target(pair));
  }

  long conflictsSeen() {
    return conflictsSeen;
  }

  boolean isFree() {
    return lister.forEach((pattern, copy) -> false);
  }

  PairTable pairs() {
    return pairs;
  }

  /** Returns the first unmarked pair from this one on, or {@link #pairCount}. */
  public int nextUnmarked(int from) {
    int word = from >>> 6;
    long open = ~marked[word] & -1L << from;
    while (open == 0) {
      open = ~marked[++word];
    }
    return (word << 6) + Long.numberOfTrailingZeros(open);
  }

  /** Makes the decisions, and returns false if one contradicts a marked pair. */
  boolean follow(int[] decisions) {
    for (int decision : decisions) {
      int pair = Decisions.pair(decision);
      if (!isMarked(pair)) {
        fix(pair, Decisions.edits(decision));
      } else if (isEdited(pair) != Decisions.edits(decision)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the number of decisions since the root. */
  int depth() {
    return trail.size();
  }

  /** Returns the decisions that were made below a depth. */
  IntStream decisionsFrom(int depth) {
    return Arrays.stream(trail.elements(), depth, trail.size());
  }

  /** Returns the decisions down to a depth, followed by some more. */
  int[] path(int depth, int[] more) {
    int[] path = Arrays.copyOf(trail.elements(), depth + more.length);
    System.arraycopy(more, 0, path, depth, more.length);
    return path;
  }

  void backtrack(int depth) {
    while (trail.size() > depth) {
      int decision = trail.popInt();
      int pair = Decisions.pair(decision);
      if (Decisions.edits(decision)) {
        cost -= pairs.cost(pair);
        flip(pair);
      }
      marked[pair >>> 6] &= ~(1L << pair);
    }
  }

  void save(int slot) {
    for (Observer observer : observers) {
      observer.save(slot);
    }
  }

  void restore(int slot) {
    for (Observer observer : observers) {
      observer.restore(slot);
    }
  }

  Edits edits() {
    return pairs.toEdits(trail.intStream().filter(Decisions::edits).map(Decisions::pair));
  }

  /** Hands in a solution if editing these unmarked pairs as well makes the graph free. */
  boolean tryShortcut(int[] more) {
    int depth = depth();
    for (int pair : more) {
      fix(pair, true);
    }
    boolean free = isFree();
    if (free) {
      shortcuts.accept(edits());
    }
    backtrack(depth);
    return free;
  }

  /** Returns the lower bound's fractional solution, if it has one, for the branching rule. */
  @Nullable FractionalPacking relaxation() {
    return relaxation;
  }

  List<RowSource> separators() {
    return separators;
  }

  void useSeparators(List<RowSource> valid) {
    separators = valid;
  }

  void share(FractionalPacking shared) {
    relaxation = shared;
  }

  private void flip(int pair) {
    for (Observer observer : observers) {
      observer.beforeFlip(pair);
    }
    graph.toggle(source(pair), target(pair));
    for (Observer observer : observers) {
      observer.afterFlip(pair);
    }
  }

  private boolean translate(int pattern, int[] copy) {
    int[] ends = shapes[pattern];
    int count = 0;
    for (int i = 0; i < ends.length; i += 2) {
      int pair = PairTable.pair(copy[ends[i]], copy[ends[i + 1]]);
      conflict[count] = pair;
      count += isMarked(pair) ? 0 : 1;
    }
    return visitor.visit(conflict, count)
        && (++conflictsSeen % CONFLICTS_PER_POLL != 0 || !shouldStop());
  }
}
