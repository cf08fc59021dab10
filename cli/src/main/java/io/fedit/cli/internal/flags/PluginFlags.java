package io.fedit.cli.internal.flags;

import com.google.common.base.Suppliers;
import io.fedit.cli.internal.terminal.CommandException;
import io.fedit.cli.internal.terminal.ExitStatus;
import io.fedit.editing.Editors;
import io.fedit.editing.Plugin;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin that adds plug-ins to the built-in editors and families. */
public final class PluginFlags {
  private static final String SERVICES = "META-INF/services/" + Plugin.class.getName();
  private static final Supplier<Editors> BUILT_IN =
      Suppliers.memoize(() -> Editors.discover(PluginFlags.class.getClassLoader()));

  @Option(
      names = "--plugins",
      paramLabel = "PATH",
      description = "Load a plug-in's jar, or a folder of jars or classes. Repeatable.")
  List<Path> paths = new ArrayList<>();

  private @Nullable Editors editors;

  /** Starts Guice on another core, while the command line is still being parsed. */
  public static void preload() {
    Thread thread =
        new Thread(
            () -> {
              Editors builtIn = BUILT_IN.get();
              builtIn.names().forEach(builtIn::named);
            },
            "fedit-preload");
    thread.setDaemon(true);
    // A failure comes again where the editors are needed, and is reported there.
    thread.setUncaughtExceptionHandler((failed, failure) -> {});
    thread.start();
  }

  /** Returns what is installed. The first call starts Guice, which takes a moment. */
  public Editors editors() {
    if (editors == null) {
      editors = paths.isEmpty() ? BUILT_IN.get() : Editors.discover(loader());
    }
    return editors;
  }

  /** The loader stays open, since classes are loaded from it until the process ends. */
  private ClassLoader loader() {
    List<URL> urls = new ArrayList<>();
    for (Path path : paths) {
      try {
        urls.addAll(urls(path));
      } catch (IOException e) {
        String reason = Files.exists(path) ? "not a readable jar" : "no such file";
        throw new CommandException(
            ExitStatus.BAD_INPUT, path + ": cannot load plug-ins: " + reason, e);
      }
    }
    return new URLClassLoader(urls.toArray(URL[]::new), PluginFlags.class.getClassLoader());
  }

  private static List<URL> urls(Path path) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path entry : classPath(path)) {
      urls.add(entry.toUri().toURL());
    }
    try (URLClassLoader alone = new URLClassLoader(urls.toArray(URL[]::new), null)) {
      if (alone.findResource(SERVICES) == null) {
        throw new CommandException(path + ": no plug-in here, since it has no " + SERVICES);
      }
    }
    return urls;
  }

  private static List<Path> classPath(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      // A class loader would skip a broken jar in silence.
      new JarFile(path.toFile()).close();
      return List.of(path);
    }
    List<Path> entries = new ArrayList<>(List.of(path));
    try (Stream<Path> files = Files.list(path)) {
      for (Path jar : files.filter(file -> file.toString().endsWith(".jar")).sorted().toList()) {
        entries.addAll(classPath(jar));
      }
    }
    return entries;
  }
}
