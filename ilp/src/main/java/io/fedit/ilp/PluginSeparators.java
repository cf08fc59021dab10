package io.fedit.ilp;

import com.google.inject.Inject;
import io.fedit.listing.Families;
import io.fedit.listing.Family;
import io.fedit.relaxation.internal.FractionalPoint;
import io.fedit.relaxation.internal.RowSource;
import io.fedit.relaxation.internal.SeparatorSet;
import java.util.List;
import java.util.Map;

/** Hands the {@link Separator}s of plug-ins to the relaxation, and so to every editor on it. */
final class PluginSeparators implements SeparatorSet {
  private final Map<String, Separator> separators;

  @Inject
  PluginSeparators(Map<String, Separator> separators) {
    this.separators = separators;
  }

  @Override
  public List<RowSource> validFor(Family family) {
    return separators.values().stream()
        .filter(separator -> separator.holdsFor(family))
        .<RowSource>map(
            separator -> new Adapter(separator, family.implies(Families.quasiThreshold())))
        .toList();
  }

  private record Adapter(Separator separator, boolean usesSkeleton) implements RowSource {
    @Override
    public Use onWhole() {
      return separator.isCostly() ? Use.AS_IT_PAYS : Use.EVERY_ROUND;
    }

    @Override
    public boolean looksBeyondNeighbors() {
      return true;
    }

    @Override
    public boolean certifies() {
      return false;
    }

    @Override
    public void separate(FractionalPoint point) {
      separator.separate(new Separation(point, usesSkeleton));
    }
  }
}
