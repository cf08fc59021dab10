package io.fedit.cli;

import io.fedit.editing.Editors;
import io.fedit.editing.Plugin;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin that adds plug-ins to the built-in editors and families. */
final class PluginFlags {
  private static final String SERVICES = "META-INF/services/" + Plugin.class.getName();

  @Option(
      names = "--plugins",
      paramLabel = "PATH",
      description = "Load a plug-in's jar, or a folder of jars or classes. Repeatable.")
  List<Path> paths = new ArrayList<>();

  private @Nullable Editors editors;

  /** Returns what is installed. The first call starts Guice, which takes a moment. */
  Editors editors() {
    if (editors == null) {
      ClassLoader builtIn = PluginFlags.class.getClassLoader();
      editors = Editors.discover(paths.isEmpty() ? builtIn : load(builtIn));
    }
    return editors;
  }

  /** The loader stays open, since classes are loaded from it until the process ends. */
  private ClassLoader load(ClassLoader parent) {
    List<URL> urls = new ArrayList<>();
    for (Path path : paths) {
      try {
        for (Path entry : classPath(path)) {
          urls.add(entry.toUri().toURL());
        }
      } catch (IOException e) {
        String reason = Files.exists(path) ? "not a readable jar" : "no such file";
        throw new CommandException(
            ExitStatus.BAD_INPUT, path + ": cannot load plug-ins: " + reason, e);
      }
    }
    URLClassLoader loader = new URLClassLoader(urls.toArray(URL[]::new), parent);
    if (loader.findResource(SERVICES) == null) {
      throw new CommandException(paths.get(0) + ": no plug-in here, since it has no " + SERVICES);
    }
    return loader;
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
