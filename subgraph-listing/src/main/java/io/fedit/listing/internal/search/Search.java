package io.fedit.listing.internal.search;

import io.fedit.listing.CopyVisitor;

/** Lists the copies of some of a family's patterns. Methods return false if they were stopped. */
public interface Search {
  boolean forEach(CopyVisitor visitor);

  /** A search that can also start from a pair of vertices. */
  interface Local extends Search {
    boolean forEachThrough(int u, int v, CopyVisitor visitor);
  }
}
