package io.fedit.graph.io.internal.pairs;

import io.fedit.graph.io.MergeRule;
import io.fedit.graph.io.internal.text.Source;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;

/** Merges repeats as they come, so that memory grows with the distinct pairs and not the rows. */
public final class DistinctPairs {
  /** The pairs in the order of their first rows; the weights are final after {@link #finish}. */
  public final PairList list;

  private final Source source;
  private final MergeRule rule;
  private final Long2IntOpenHashMap places = new Long2IntOpenHashMap();
  private final IntArrayList counts = new IntArrayList();

  public DistinctPairs(MergeRule rule, Source source) {
    // A silent source does not know the file's length, which says nothing about distinct pairs.
    this.list = new PairList(source.silent());
    this.source = source;
    this.rule = rule;
    places.defaultReturnValue(-1);
  }

  /** Adds a pair of any two numbers. Either all rows of a pair have a weight, or none has. */
  public void add(int u, int v, double weight, long line) {
    long key = (long) Math.min(u, v) << 32 | Integer.toUnsignedLong(Math.max(u, v));
    int place = places.putIfAbsent(key, list.size);
    if (place < 0) {
      list.add(u, v, weight, line);
      if (rule == MergeRule.MEAN) {
        counts.add(1);
      }
    } else if (!Double.isNaN(weight)) {
      try {
        list.setWeight(place, MergedWeights.merge(rule, list.weight(place), weight));
      } catch (ArithmeticException e) {
        throw source.error(line, "the sum of this pair's weights is too large");
      }
      if (rule == MergeRule.MEAN) {
        counts.set(place, counts.getInt(place) + 1);
      }
    }
  }

  /** Ends the adding. */
  public void finish() {
    places.clear();
    places.trim();
    for (int place = 0; place < counts.size(); place++) {
      if (counts.getInt(place) > 1) {
        list.setWeight(place, MergedWeights.mean(list.weight(place), counts.getInt(place)));
      }
    }
  }
}
