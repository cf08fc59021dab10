package io.fedit.editing.analysis;

import io.fedit.graph.Partition;
import io.fedit.graph.internal.Pairs;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * How well communities match known groups. Vertices whose group is unknown are left out of every
 * measure. Each measure is 1 if the two divisions are the same. Immutable.
 */
public final class Agreement {
  private static final int UNKNOWN = -1;

  private final int vertexCount;
  private final Sums communities;
  private final Sums groups;
  private final Sums overlaps;
  private final double fMeasure;

  /** Of one division: the pairs that share a part, and its entropy. */
  private record Sums(long pairs, double entropy) {
    static Sums of(int[] sizes, int total) {
      return new Sums(
          Arrays.stream(sizes).mapToLong(Pairs::count).sum(),
          Arrays.stream(sizes)
              .filter(size -> size > 0)
              .mapToDouble(size -> (double) size / total * Math.log((double) total / size))
              .sum());
    }
  }

  private Agreement(Partition found, int[] groupOf, int[] groupSizes) {
    int[] communitySizes = new int[found.count()];
    IntArrayList overlapSizes = new IntArrayList();
    double[] bestMatch = new double[groupSizes.length];
    for (int community = 0; community < found.count(); community++) {
      Int2IntOpenHashMap shared = new Int2IntOpenHashMap();
      for (int v : found.members(community)) {
        if (groupOf[v] != UNKNOWN) {
          shared.addTo(groupOf[v], 1);
          communitySizes[community]++;
        }
      }
      for (Int2IntMap.Entry overlap : shared.int2IntEntrySet()) {
        int group = overlap.getIntKey();
        overlapSizes.add(overlap.getIntValue());
        double both = (double) communitySizes[community] + groupSizes[group];
        bestMatch[group] = Math.max(bestMatch[group], 2.0 * overlap.getIntValue() / both);
      }
    }
    vertexCount = Arrays.stream(groupSizes).sum();
    communities = Sums.of(communitySizes, vertexCount);
    groups = Sums.of(groupSizes, vertexCount);
    overlaps = Sums.of(overlapSizes.toIntArray(), vertexCount);
    double matched = 0;
    for (int group = 0; group < groupSizes.length; group++) {
      matched += groupSizes[group] * bestMatch[group];
    }
    fMeasure = matched / vertexCount;
  }

  /**
   * Compares in linear time.
   *
   * @param groupOf gives the name of a vertex's group, or null if it is unknown
   * @throws IllegalArgumentException if no vertex has a group
   */
  public static Agreement of(Partition communities, IntFunction<@Nullable String> groupOf) {
    Object2IntMap<String> numbers = new Object2IntOpenHashMap<>();
    int[] groups = new int[communities.vertexCount()];
    int[] sizes = new int[groups.length];
    for (int v = 0; v < groups.length; v++) {
      String name = groupOf.apply(v);
      groups[v] = UNKNOWN;
      if (name != null) {
        numbers.putIfAbsent(name, numbers.size());
        groups[v] = numbers.getInt(name);
        sizes[groups[v]]++;
      }
    }
    if (numbers.isEmpty()) {
      throw new IllegalArgumentException("no vertex has a known group");
    }
    return new Agreement(communities, groups, Arrays.copyOf(sizes, numbers.size()));
  }

  /** Returns how many vertices have a known group, and so were compared. */
  public int vertexCount() {
    return vertexCount;
  }

  /** Returns the adjusted Rand index (Hubert and Arabie 1985), which is about 0 by chance. */
  public double adjustedRandIndex() {
    if (isExact()) {
      return 1;
    }
    double byChance =
        (double) communities.pairs * (double) groups.pairs / (double) Pairs.count(vertexCount);
    double most = (double) (communities.pairs + groups.pairs) / 2;
    return ((double) overlaps.pairs - byChance) / (most - byChance);
  }

  /** Returns the mutual information over the mean of the two entropies (Danon et al. 2005). */
  public double normalizedMutualInformation() {
    if (isExact()) {
      return 1;
    }
    double both = communities.entropy + groups.entropy;
    return Math.max(0, 2 * (both - overlaps.entropy) / both);
  }

  /**
   * Returns the F-measure of Paccanaro et al. (2006), which ClustEval uses: each group is scored by
   * the community with the best harmonic mean of precision and recall, and weighs by its size.
   */
  public double fMeasure() {
    return fMeasure;
  }

  /** Returns the share of the pairs within communities that are also within a group. */
  public double pairPrecision() {
    return communities.pairs == 0 ? 1 : (double) overlaps.pairs / (double) communities.pairs;
  }

  /** Returns the share of the pairs within groups that are also within a community. */
  public double pairRecall() {
    return groups.pairs == 0 ? 1 : (double) overlaps.pairs / (double) groups.pairs;
  }

  /** The formulas divide 0 by 0 where both divisions have one part, or no pair. */
  private boolean isExact() {
    return overlaps.pairs == communities.pairs && overlaps.pairs == groups.pairs;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "adjusted Rand index %.3f, NMI %.3f, F-measure %.3f",
        adjustedRandIndex(),
        normalizedMutualInformation(),
        fMeasure);
  }
}
