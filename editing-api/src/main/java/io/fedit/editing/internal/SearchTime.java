package io.fedit.editing.internal;

import io.fedit.editing.Problem;
import java.time.Duration;

/** Ends a search before its time limit, by as long as listing and verifying the edits will take. */
public final class SearchTime {
  private static final long RECOGNIZING_NANOS_PER_EDGE = 200;
  private static final int RECOGNIZING_PARTS = 10;

  // A family without a recognizer is verified by a search for its forbidden subgraphs.
  private static final long MATCHING_NANOS_PER_EDGE = 2_500;
  private static final int MATCHING_PARTS = 4;

  private SearchTime() {}

  /** Returns the part of a limit that an editor gets. */
  public static Duration within(Duration limit, Problem problem) {
    return problem.family().recognizer().isPresent()
        ? shorten(limit, problem, RECOGNIZING_NANOS_PER_EDGE, RECOGNIZING_PARTS)
        : shorten(limit, problem, MATCHING_NANOS_PER_EDGE, MATCHING_PARTS);
  }

  /** Holds back at most one part in so many, as a good start is worth more than a punctual end. */
  private static Duration shorten(Duration limit, Problem problem, long nanosPerEdge, int parts) {
    Duration needed = Duration.ofNanos(nanosPerEdge * problem.graph().edgeCount());
    Duration most = limit.dividedBy(parts);
    return limit.minus(needed.compareTo(most) < 0 ? needed : most);
  }
}
