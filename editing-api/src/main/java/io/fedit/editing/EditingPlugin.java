package io.fedit.editing;

import io.fedit.editing.internal.auto.AutoEditor;
import io.fedit.listing.Families;

/** Binds the built-in families and the {@code auto} editor. Every injector for fedit needs it. */
public final class EditingPlugin extends Plugin {
  public EditingPlugin() {}

  @Override
  protected void configure() {
    bind(Editors.class);
    bind(Heuristics.class);
    bind(Reductions.class);
    bindEditor("auto").to(AutoEditor.class);
    Families.builtIn().forEach(this::bindFamily);
  }
}
