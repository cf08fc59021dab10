package io.fedit.graph.io.internal.pairs;

import io.fedit.graph.internal.Pairs;
import io.fedit.graph.io.GraphFileException;
import io.fedit.graph.io.internal.text.Lines;

/** Holds what a file contains against what its header promised. */
public final class Counts {
  private Counts() {}

  public static GraphFileException mismatch(
      Lines lines, long headerLine, String things, long declared, long found) {
    return lines.error(
        ("the header on line " + headerLine + " declares " + declared + " " + things)
            + (", but the file has " + found)
            + (found < declared
                ? "; it is truncated, or the header is wrong"
                : "; mend the header"));
  }

  /**
   * A list with only n above it has no count to check. But if it runs through all pairs in order,
   * negative ones included, and then stops, it was cut off.
   */
  public static void checkAllPairs(Lines lines, int n, PairList pairs) {
    if (!pairs.hasWeights() || pairs.size >= Pairs.count(n)) {
      return;
    }
    boolean ordered = pairs.size >= n;
    for (int i = 0, u = 0, v = 1; ordered && i < pairs.size; i++) {
      ordered = pairs.ends[2 * i] == u && pairs.ends[2 * i + 1] == v;
      if (++v == n) {
        v = ++u + 1;
      }
    }
    String found = pairs.size + " of the " + Pairs.count(n) + " pairs";
    if (ordered) {
      throw lines.error("the file ends after " + found + "; is it truncated?");
    }
    lines.source.note("only " + found + " have a weight; the others are not edges");
  }
}
