package io.fedit.editing;

import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Inject;
import com.google.inject.Module;
import com.google.inject.Provider;
import com.google.inject.Singleton;
import io.fedit.editing.internal.PluginErrors;
import io.fedit.editing.internal.Suggestions;
import io.fedit.listing.Families;
import io.fedit.listing.Family;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/**
 * The installed editors and families. Make one and keep it; it is thread-safe.
 *
 * <pre>{@code
 * Result result = Editors.discover().named("auto")
 *     .edit(Problem.of(instance, Families.quasiThreshold()), Budget.of(Duration.ofSeconds(30)));
 * }</pre>
 *
 * <p>In an injector of your own, install {@link EditingPlugin} and other plug-ins, and inject this.
 */
@Singleton
public final class Editors {
  private final Map<String, Provider<Editor>> providers;
  private final Map<String, Family> families;
  private final Map<String, Editor> editors = new ConcurrentHashMap<>();

  @Inject
  Editors(Map<String, Provider<Editor>> providers, Map<String, Family> families) {
    this.providers = new TreeMap<>(providers);
    this.families = families;
  }

  /** Loads every {@link Plugin} on the class path. */
  public static Editors discover() {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    return discover(context != null ? context : Editors.class.getClassLoader());
  }

  /**
   * Loads every {@link Plugin} that the class loader sees.
   *
   * @throws ConfigurationException if a plug-in is broken, or two bind the same name
   */
  public static Editors discover(ClassLoader loader) {
    List<Module> plugins = new ArrayList<>();
    try {
      ServiceLoader.load(Plugin.class, loader).forEach(plugins::add);
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new ConfigurationException("a plug-in cannot be loaded: " + e.getMessage(), e);
    }
    return of(plugins.toArray(Module[]::new));
  }

  /**
   * Installs {@link EditingPlugin} and these modules only.
   *
   * @throws ConfigurationException if a module is broken, or two bind the same name
   */
  public static Editors of(Module... modules) {
    List<Module> all = new ArrayList<>(List.of(new EditingPlugin()));
    all.addAll(List.of(modules));
    try {
      return Guice.createInjector(all).getInstance(Editors.class);
    } catch (CreationException e) {
      throw new ConfigurationException(PluginErrors.describe(e), e);
    }
  }

  /** Returns the editors' names in alphabetical order. */
  public List<String> names() {
    return List.copyOf(providers.keySet());
  }

  /**
   * Returns a solver that runs this editor.
   *
   * @throws ConfigurationException if there is none of that name
   */
  public Solver named(String name) {
    editor(name);
    return new Solver(this, name);
  }

  /** Returns the families that have a name, the built-in ones first. */
  public List<Family> families() {
    return List.copyOf(families.values());
  }

  /**
   * Returns the family of this name, or the one of these comma-separated patterns.
   *
   * @throws ConfigurationException if the text is neither
   */
  public Family family(String text) {
    Family named = families.get(text);
    if (named != null) {
      return named;
    }
    try {
      return Families.parse(text);
    } catch (IllegalArgumentException e) {
      throw new ConfigurationException(
          e.getMessage() + "; for a family, " + Suggestions.forName(text, families.keySet()), e);
    }
  }

  Editor editor(String name) {
    Provider<Editor> provider = providers.get(name);
    if (provider == null) {
      throw new ConfigurationException(
          "there is no editor '" + name + "'; " + Suggestions.forName(name, names()));
    }
    return editors.computeIfAbsent(name, unused -> provider.get());
  }

  Option<?> option(String key) {
    Map<String, Option<?>> options = new HashMap<>();
    for (String name : names()) {
      editor(name).options().forEach(option -> options.put(option.key(), option));
    }
    Option<?> option = options.get(key);
    if (option == null) {
      throw new ConfigurationException(
          "there is no option '" + key + "'; " + Suggestions.forName(key, options.keySet()));
    }
    return option;
  }

  /**
   * Returns the editor of highest {@link Editor#priority} among those of a kind, such as {@code
   * Editor::isExact}, that take the problem. An editor that calls on others chooses them so.
   */
  public Optional<Editor> bestFor(Problem problem, Predicate<Editor> kind) {
    return names().stream()
        .map(this::editor)
        .filter(kind)
        .filter(editor -> editor.priority(problem) > 0 && editor.objection(problem).isEmpty())
        .max(Comparator.comparingInt(editor -> editor.priority(problem)));
  }
}
