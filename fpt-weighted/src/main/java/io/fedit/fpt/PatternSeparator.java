package io.fedit.fpt;

import io.fedit.fpt.internal.problem.Shape;
import io.fedit.listing.Pattern;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Separates the copies of any shape. For each place of the pattern's first pair it looks for the
 * copy that is nearest to the point; one at a distance below 1 is violated. The effort for each
 * place is capped, and the vertices that come first change from call to call.
 */
final class PatternSeparator implements Separator {
  private static final int STEPS_PER_PLACE = 400;
  private static final int STEPS_PER_POLL = 1 << 20;

  private final SearchNode node;
  private final FractionalGraph point;
  private final RowPool pool;
  private final Shape shape;
  private final int size;
  // The pattern's vertex for each step, and for each step the earlier ones it has to fit.
  private final int[] order;
  private final int[] adjacent;
  private final int[] apart;
  private final int[] copy;
  private final int[] nearest;
  private float nearestDistance;
  private int stepsLeft;
  private int rotation;

  PatternSeparator(SearchNode node, Relaxation relaxation, Shape shape) {
    this.node = node;
    this.point = relaxation.point();
    this.pool = relaxation.pool();
    this.shape = shape;
    this.size = shape.pattern().size();
    this.order = new int[size];
    this.adjacent = new int[size];
    this.apart = new int[size];
    this.copy = new int[size];
    this.nearest = new int[size];
    plan(shape.pattern());
  }

  /** Takes next the vertex with most edges to those before it, since edges are the rarer pairs. */
  private void plan(Pattern pattern) {
    for (int step = 0; step < size; step++) {
      int placed = step;
      int next =
          IntStream.range(0, size)
              .filter(v -> IntStream.range(0, placed).noneMatch(i -> order[i] == v))
              .boxed()
              .max(
                  Comparator.comparingLong(
                      v ->
                          size * countEdges(v, IntStream.of(order).limit(placed))
                              + countEdges(v, IntStream.range(0, size))))
              .orElseThrow();
      order[step] = next;
      for (int i = 0; i < step; i++) {
        if (!shape.isOpen(order[i], next)) {
          (pattern.hasEdge(order[i], next) ? adjacent : apart)[step] |= 1 << i;
        }
      }
    }
  }

  private long countEdges(int v, IntStream others) {
    return others.filter(u -> shape.pattern().hasEdge(u, v) && !shape.isOpen(u, v)).count();
  }

  @Override
  public void separate() {
    long steps = 0;
    for (int u = 0; u < point.vertexCount(); u++) {
      copy[0] = u;
      for (int word = 0; word < point.words(); word++) {
        for (long rest = candidates(1, word); rest != 0; rest &= rest - 1) {
          nearestDistance = 1 - FractionalGraph.TOLERANCE;
          nearest[0] = -1;
          stepsLeft = STEPS_PER_PLACE;
          rotation = (rotation + 37) & 0xfffffff;
          place(1, FractionalGraph.first(rest, word), 0);
          if (nearest[0] >= 0) {
            addNearest();
          }
          steps += STEPS_PER_PLACE - stepsLeft;
        }
      }
      if (steps > STEPS_PER_POLL) {
        steps = 0;
        if (node.shouldStop()) {
          return;
        }
      }
    }
  }

  private long candidates(int step, int word) {
    long fitting = -1L;
    for (int i = 0; i < step; i++) {
      if ((adjacent[step] >>> i & 1) != 0) {
        fitting &= point.near(copy[i], word);
      } else if ((apart[step] >>> i & 1) != 0) {
        fitting &= point.apart(copy[i], word);
      } else {
        fitting &= point.near(copy[i], word) | point.apart(copy[i], word);
      }
    }
    return fitting;
  }

  private void place(int step, int vertex, float distanceBefore) {
    stepsLeft--;
    float distance = distanceBefore;
    float[] values = point.row(vertex);
    for (int rest = adjacent[step]; rest != 0; rest &= rest - 1) {
      distance += 1 - values[copy[Integer.numberOfTrailingZeros(rest)]];
    }
    for (int rest = apart[step]; rest != 0; rest &= rest - 1) {
      distance += values[copy[Integer.numberOfTrailingZeros(rest)]];
    }
    if (distance >= nearestDistance) {
      return;
    }
    copy[step] = vertex;
    if (step == size - 1) {
      nearestDistance = distance;
      System.arraycopy(copy, 0, nearest, 0, size);
      return;
    }
    int turn = rotation * (2 * step + 1) & 0xfffffff;
    for (int i = 0; i < point.words(); i++) {
      int word = (i + (turn >>> 6)) % point.words();
      long rest = Long.rotateRight(candidates(step + 1, word), turn);
      for (; rest != 0 && stepsLeft > 0 && distance < nearestDistance; rest &= rest - 1) {
        place(step + 1, (word << 6) + ((Long.numberOfTrailingZeros(rest) + turn) & 63), distance);
      }
    }
  }

  private void addNearest() {
    int edges = 0;
    for (int step = 1; step < size; step++) {
      edges += Integer.bitCount(adjacent[step]);
      for (int rest = adjacent[step] | apart[step]; rest != 0; rest &= rest - 1) {
        int i = Integer.numberOfTrailingZeros(rest);
        pool.edge(nearest[i], nearest[step], (adjacent[step] >>> i & 1) != 0 ? 1 : -1);
      }
    }
    pool.atMost(edges - 1);
  }
}
