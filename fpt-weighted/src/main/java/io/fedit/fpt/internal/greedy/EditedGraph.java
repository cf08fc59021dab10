package io.fedit.fpt.internal.greedy;

import io.fedit.editing.Problem;
import io.fedit.graph.Edits;
import io.fedit.listing.CopyVisitor;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** A graph that changes pair by pair, beside the input that it came from. Not thread-safe. */
interface EditedGraph {
  /** Returns the input with these edits, in the form that is quicker to search. */
  static EditedGraph of(Problem problem, Edits edits) {
    return EditedMatrix.suits(problem)
        ? new EditedMatrix(problem, edits)
        : new EditedLists(problem, edits);
  }

  boolean hasEdge(int u, int v);

  boolean isEdited(int u, int v);

  void toggle(int u, int v);

  /** Replaces the list's content by the other ends of a vertex's edits. */
  void editsAt(int vertex, IntArrayList ends);

  /** Replaces the list's content by the neighbours of a vertex. */
  void neighbors(int vertex, IntArrayList neighbors);

  /** Replaces the list's content by the vertices that are adjacent to just one of u and v. */
  void difference(int u, int v, IntArrayList vertices);

  /** Lets searches from now on be given up after so much work, where they can be interrupted. */
  default void limitSearches(long work) {}

  /** Returns false if the visitor stopped the search, or it was given up as too long. */
  boolean forEachConflictThrough(int u, int v, CopyVisitor visitor);

  /** Returns true only if no copy holds both vertices. */
  boolean isFreeThrough(int u, int v);

  /** Returns an estimate of the machine operations so far, which does not depend on the clock. */
  long work();
}
