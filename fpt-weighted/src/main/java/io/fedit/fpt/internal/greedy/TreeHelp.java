package io.fedit.fpt.internal.greedy;

import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.graph.Edits;
import java.util.Optional;

/** What the greedy editor asks of the search tree. */
public interface TreeHelp {
  /** Returns whether the tree has room for the problem; the other methods need that. */
  boolean fits(Problem problem);

  /** Searches until there is a solution or a proof that there is none. */
  void findAny(Run run);

  /** Searches the whole tree for so many polls of the run, and hands in what that proves. */
  void prove(Run run, long polls);

  /** Follows the heuristic of Nastos and Gao, unless that would list too many conflicts. */
  Optional<Edits> descend(Run run, long maxConflicts);
}
