package io.fedit.spark.internal.editing;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.Serializable;
import java.util.Arrays;

/** What the regrouping knows of a community. */
final class Community implements Serializable {
  private static final long serialVersionUID = 1;

  final long component;

  /** The partition that has its vertices. */
  final int holder;

  final long pairs;
  final long vertices;

  /**
   * From a root down to its own id. Communities are sorted by their paths and then cut into blocks,
   * so those whose paths begin alike are likely to share a block.
   */
  final long[] path;

  Community(long component, int holder, long pairs, long vertices, long[] path) {
    this.component = component;
    this.holder = holder;
    this.pairs = pairs;
    this.vertices = vertices;
    this.path = path;
  }

  long id() {
    return path[path.length - 1];
  }

  long root() {
    return path[0];
  }

  /** Puts the path of a community that this one follows in front of its own. */
  Community below(long[] leaders) {
    long[] longer = Arrays.copyOf(leaders, leaders.length + path.length);
    System.arraycopy(path, 0, longer, leaders.length, path.length);
    return new Community(component, holder, pairs, vertices, longer);
  }

  /** Orders by path. The seed shuffles siblings, so that the cuts fall elsewhere in each round. */
  int compareTo(Community other, long seed) {
    int at = Arrays.mismatch(path, other.path);
    if (at < 0 || at == path.length || at == other.path.length) {
      return Integer.compare(path.length, other.path.length);
    }
    return Long.compare(
        HashCommon.murmurHash3(path[at] ^ seed), HashCommon.murmurHash3(other.path[at] ^ seed));
  }
}
