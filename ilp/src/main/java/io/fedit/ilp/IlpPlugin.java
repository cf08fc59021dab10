package io.fedit.ilp;

import io.fedit.editing.Plugin;

/** Binds the {@code ilp} editor, its separators and its row policies. */
public final class IlpPlugin extends Plugin {
  public IlpPlugin() {}

  @Override
  protected void configure() {
    bindEditor("ilp").to(IlpEditor.class);
    bindStrategy(Separator.class, "paths").toInstance(new PathRows());
    bindStrategy(Separator.class, "stars").toInstance(StarRows.ofClusters());
    bindStrategy(Separator.class, "skeleton-stars").toInstance(StarRows.ofSkeletons());
    bindStrategy(Separator.class, "partitions").toInstance(new PartitionRows());
    bindStrategy(Separator.class, "conflicts").toInstance(new ConflictRows());
    bindStrategy(RowPolicy.class, "all").toInstance(RowPolicies.ALL);
    bindStrategy(RowPolicy.class, "sparse").toInstance(RowPolicies.SPARSE);
    bindStrategy(RowPolicy.class, "single").toInstance(RowPolicies.SINGLE);
  }
}
