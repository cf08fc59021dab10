package io.fedit.sparsification;

import io.fedit.graph.Partition;
import io.fedit.graph.internal.Renumbering;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;

/** Sets the drawings of components side by side in rows, tallest first. */
final class ShelfPacking {
  private static final double GAP = 1;
  private static final double ASPECT_RATIO = 1.5;

  private ShelfPacking() {}

  static Layout pack(Partition components, List<Layout> parts) {
    int[] order = Renumbering.identity(parts.size());
    IntArrays.mergeSort(
        order, (a, b) -> Double.compare(parts.get(b).height(), parts.get(a).height()));
    double area = 0;
    double widest = 0;
    for (Layout part : parts) {
      area += (part.width() + GAP) * (part.height() + GAP);
      widest = Math.max(widest, part.width());
    }
    double shelfWidth = Math.max(widest, Math.sqrt(ASPECT_RATIO * area));
    double[] x = new double[components.vertexCount()];
    double[] y = new double[x.length];
    double left = 0;
    double top = 0;
    double nextTop = 0;
    for (int index : order) {
      Layout part = parts.get(index);
      if (left + part.width() > shelfWidth) {
        left = 0;
        top = nextTop;
      }
      int[] members = components.members(index);
      for (int i = 0; i < members.length; i++) {
        x[members[i]] = left + part.x(i);
        y[members[i]] = top + part.y(i);
      }
      left += part.width() + GAP;
      nextTop = Math.max(nextTop, top + part.height() + GAP);
    }
    return new Layout(x, y);
  }
}
