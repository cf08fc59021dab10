package io.fedit.relaxation.internal.cuts;

import com.google.inject.multibindings.Multibinder;
import io.fedit.editing.Plugin;
import io.fedit.relaxation.internal.SeparatorSet;

/** Binds the built-in separators. The plug-in of each editor that needs them installs this one. */
public final class RelaxationPlugin extends Plugin {
  public RelaxationPlugin() {}

  @Override
  protected void configure() {
    Multibinder.newSetBinder(binder(), SeparatorSet.class)
        .addBinding()
        .toInstance(new BuiltInSeparators());
  }
}
