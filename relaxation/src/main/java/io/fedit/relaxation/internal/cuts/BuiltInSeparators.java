package io.fedit.relaxation.internal.cuts;

import io.fedit.listing.Families;
import io.fedit.listing.Family;
import io.fedit.relaxation.internal.RowSource;
import io.fedit.relaxation.internal.SeparatorSet;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Chooses our separators for a family. One whose free graphs are all cluster graphs, or all
 * quasi-threshold, gets the rows of that wider family besides those of its own patterns.
 */
public final class BuiltInSeparators implements SeparatorSet {
  private record Choice(Family family, List<RowSource> sources) {}

  /** Thousands of small kernels ask for the same family. */
  private volatile @Nullable Choice latest;

  public BuiltInSeparators() {}

  /** Returns whether the family has rows that make those of its patterns needless. */
  public static boolean hasOwnRows(Family family) {
    return family.forbidsSameAs(Families.quasiThreshold())
        || family.forbidsSameAs(Families.cluster());
  }

  @Override
  public List<RowSource> validFor(Family family) {
    Choice choice = latest;
    if (choice == null || !choice.family.equals(family)) {
      choice = new Choice(family, List.copyOf(choose(family)));
      latest = choice;
    }
    return choice.sources;
  }

  private static List<RowSource> choose(Family family) {
    List<RowSource> sources = new ArrayList<>();
    if (family.implies(Families.cluster())) {
      sources.addAll(List.of(new StarCover(false), new StarRows(false), new PartitionRows()));
    } else if (family.implies(Families.quasiThreshold())) {
      sources.addAll(
          List.of(new StarCover(true), new PathRows(), new StarRows(true), new NonEdgeRows()));
      // Facets of each size get their own share of the work.
      Facet.OF_SKELETONS.stream()
          .collect(Collectors.groupingBy(Facet::size, TreeMap::new, Collectors.toList()))
          .forEach((size, facets) -> sources.add(new FacetRows(facets)));
    } else if (family.implies(Families.cograph())) {
      sources.add(new FacetRows(Facet.OF_COGRAPHS));
    }
    if (!hasOwnRows(family)) {
      sources.add(new PatternRows(family));
    }
    return sources;
  }
}
