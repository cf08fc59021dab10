package io.fedit.ilp;

import com.google.inject.multibindings.MapBinder;
import io.fedit.editing.Plugin;
import io.fedit.ilp.internal.mip.RowPolicies;
import io.fedit.relaxation.internal.RowSource;
import io.fedit.relaxation.internal.cuts.NonEdgeRows;
import io.fedit.relaxation.internal.cuts.PartitionRows;
import io.fedit.relaxation.internal.cuts.PathRows;
import io.fedit.relaxation.internal.cuts.StarRows;

/** Binds the {@code ilp} editor, its separators and its row policies. */
public final class IlpPlugin extends Plugin {
  public IlpPlugin() {}

  @Override
  protected void configure() {
    bindEditor("ilp").to(IlpEditor.class);
    bindStrategy(RowSource.class, "paths").toInstance(new PathRows());
    bindStrategy(RowSource.class, "stars").toInstance(StarRows.ofClusters());
    bindStrategy(RowSource.class, "skeleton-stars").toInstance(StarRows.ofSkeletons());
    bindStrategy(RowSource.class, "partitions").toInstance(new PartitionRows());
    bindStrategy(RowSource.class, "non-edges").toInstance(new NonEdgeRows());
    MapBinder.newMapBinder(binder(), String.class, Separator.class);
    bindStrategy(RowPolicy.class, "all").toInstance(RowPolicies.ALL);
    bindStrategy(RowPolicy.class, "sparse").toInstance(RowPolicies.SPARSE);
    bindStrategy(RowPolicy.class, "single").toInstance(RowPolicies.SINGLE);
  }
}
