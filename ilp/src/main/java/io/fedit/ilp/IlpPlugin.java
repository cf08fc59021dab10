package io.fedit.ilp;

import com.google.inject.multibindings.MapBinder;
import com.google.inject.multibindings.Multibinder;
import io.fedit.editing.Plugin;
import io.fedit.ilp.internal.mip.RowPolicies;
import io.fedit.relaxation.internal.SeparatorSet;
import io.fedit.relaxation.internal.cuts.RelaxationPlugin;

/** Binds the {@code ilp} editor, its separators and its row policies. */
public final class IlpPlugin extends Plugin {
  public IlpPlugin() {}

  @Override
  protected void configure() {
    bindEditor("ilp").to(IlpEditor.class);
    install(new RelaxationPlugin());
    Multibinder.newSetBinder(binder(), SeparatorSet.class).addBinding().to(PluginSeparators.class);
    MapBinder.newMapBinder(binder(), String.class, Separator.class);
    bindStrategy(RowPolicy.class, "all").toInstance(RowPolicies.ALL);
    bindStrategy(RowPolicy.class, "sparse").toInstance(RowPolicies.SPARSE);
    bindStrategy(RowPolicy.class, "single").toInstance(RowPolicies.SINGLE);
  }
}
