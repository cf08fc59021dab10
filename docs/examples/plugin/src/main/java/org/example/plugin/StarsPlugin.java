package org.example.plugin;

import io.fedit.editing.Plugin;
import io.fedit.fpt.LowerBound;
import io.fedit.listing.Family;
import io.fedit.listing.Pattern;

/** Gives fedit the names of what this jar adds. */
public final class StarsPlugin extends Plugin {
  @Override
  protected void configure() {
    bindFamily(
        Family.of("star-forest", Pattern.parse("K3"), Pattern.parse("C4"), Pattern.parse("P4")));
    bindEditor("prune").to(PruneEditor.class);
    bindStrategy(LowerBound.class, "dearest").to(DearestConflict.class);
  }
}
