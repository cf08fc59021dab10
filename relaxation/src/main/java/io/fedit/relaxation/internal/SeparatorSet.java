package io.fedit.relaxation.internal;

import io.fedit.listing.Family;
import java.util.List;

/** Some of the installed separators: ours, or those of plug-ins. */
public interface SeparatorSet {
  /** Returns those whose rows every graph satisfies that is free of the family. */
  List<RowSource> validFor(Family family);
}
