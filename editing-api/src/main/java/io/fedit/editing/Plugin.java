package io.fedit.editing;

import com.google.inject.AbstractModule;
import com.google.inject.binder.LinkedBindingBuilder;
import com.google.inject.multibindings.MapBinder;
import io.fedit.listing.Family;
import org.jspecify.annotations.Nullable;

/**
 * A Guice module that adds editors, families or strategies by name. {@link Editors#discover} finds
 * it if it is public, has a public constructor without parameters, and is named in {@code
 * META-INF/services/io.fedit.editing.Plugin}. It can also be installed in any injector.
 */
public abstract class Plugin extends AbstractModule {
  protected Plugin() {}

  /** Binds an editor: {@code bindEditor("mine").to(MyEditor.class)}. */
  protected final LinkedBindingBuilder<Editor> bindEditor(String name) {
    return bindStrategy(Editor.class, name);
  }

  /** Binds a family under its name. */
  protected final void bindFamily(Family family) {
    bindStrategy(Family.class, family.name()).toInstance(family);
  }

  /** Adds to the {@code Map<String, T>} from which an editor takes its strategies of this type. */
  protected final <T> LinkedBindingBuilder<T> bindStrategy(Class<T> type, String name) {
    return MapBinder.newMapBinder(binder().skipSources(Plugin.class), String.class, type)
        .addBinding(name);
  }

  /** Plug-ins of one class are equal, so that installing one twice does no harm. */
  @Override
  @SuppressWarnings("EqualsGetClass") // Subclasses must differ from each other.
  public boolean equals(@Nullable Object other) {
    return other != null && getClass() == other.getClass();
  }

  @Override
  public int hashCode() {
    return getClass().hashCode();
  }
}
