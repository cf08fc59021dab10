package io.fedit.editing.internal.related;

import io.fedit.editing.Editors;
import io.fedit.editing.Problem;
import io.fedit.listing.Family;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/** Finds the installed families that have a fast heuristic, and are closest to a problem's. */
public final class Relatives {
  /** A heuristic of at least this priority is taken to be fast. */
  public static final int FAST = 50;

  private Relatives() {}

  /** Returns the widest of the stricter families. Their solutions solve the problem. */
  static List<Relative> stricter(Editors editors, Problem problem) {
    return closest(editors, problem, Family::implies);
  }

  /** Returns the strictest of the wider families. Their bounds hold for the problem. */
  static List<Relative> wider(Editors editors, Problem problem) {
    return closest(editors, problem, (one, other) -> other.implies(one));
  }

  private static List<Relative> closest(
      Editors editors, Problem problem, BiPredicate<Family, Family> isBeyond) {
    List<Relative> closest = new ArrayList<>();
    for (Family family : editors.families()) {
      if (!isBeyond.test(family, problem.family())
          || isBeyond.test(problem.family(), family)
          || closest.stream().anyMatch(other -> isBeyond.test(family, other.family()))) {
        continue;
      }
      Problem recast = Problem.of(problem.instance(), family).withMode(problem.mode());
      editors
          .bestFor(recast, editor -> !editor.isExact() && editor.priority(recast) >= FAST)
          .ifPresent(
              editor -> {
                closest.removeIf(other -> isBeyond.test(other.family(), family));
                closest.add(new Relative(family, editor));
              });
    }
    return closest;
  }
}
