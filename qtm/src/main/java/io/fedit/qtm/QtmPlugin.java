package io.fedit.qtm;

import io.fedit.editing.Plugin;
import io.fedit.qtm.internal.cluster.ClusterMoverEditor;
import io.fedit.qtm.internal.skeleton.QtmEditor;

/** Binds the editors {@code qtm} and {@code cluster-mover}. */
public final class QtmPlugin extends Plugin {
  public QtmPlugin() {}

  @Override
  protected void configure() {
    bindEditor("qtm").toInstance(new QtmEditor());
    bindEditor("cluster-mover").toInstance(new ClusterMoverEditor());
  }
}
