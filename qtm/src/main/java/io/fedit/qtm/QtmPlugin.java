package io.fedit.qtm;

import io.fedit.editing.Plugin;
import io.fedit.qtm.internal.cluster.ClusterMoverEditor;
import io.fedit.qtm.internal.cotree.CographMoverEditor;
import io.fedit.qtm.internal.skeleton.QtmEditor;

/** Binds the editors {@code qtm}, {@code cluster-mover} and {@code cograph-mover}. */
public final class QtmPlugin extends Plugin {
  public QtmPlugin() {}

  @Override
  protected void configure() {
    bindEditor("qtm").toInstance(new QtmEditor());
    bindEditor("cluster-mover").toInstance(new ClusterMoverEditor());
    bindEditor("cograph-mover").toInstance(new CographMoverEditor());
  }
}
