package io.fedit.benchmarks;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses the instances of a set. */
final class Tasks {
  private Tasks() {}

  /**
   * Returns the files, or else the family's rows of the table, that match a glob if there is any.
   */
  static List<Task> select(
      List<Path> files, @Nullable Path table, String family, List<String> globs)
      throws IOException {
    List<Task> known = table == null ? List.of() : Task.read(table, family);
    List<Task> tasks = new ArrayList<>(files.isEmpty() ? known : List.of());
    for (Path file : files) {
      tasks.add(
          known.stream()
              .filter(task -> absolute(task.file()).equals(absolute(file)))
              .findFirst()
              .orElse(new Task(file.toString(), file, null, false)));
    }
    tasks.removeIf(
        task -> !globs.isEmpty() && globs.stream().noneMatch(glob -> matches(task, glob)));
    if (tasks.isEmpty()) {
      throw new IllegalArgumentException(
          "no instance is selected; check the files, --expected, --family and --glob");
    }
    for (Task task : tasks) {
      if (!Files.isRegularFile(task.file())) {
        throw new IllegalArgumentException(task.file() + ": no such file");
      }
    }
    return tasks.stream().distinct().toList();
  }

  private static boolean matches(Task task, String glob) {
    return FileSystems.getDefault().getPathMatcher("glob:" + glob).matches(Path.of(task.name()));
  }

  private static Path absolute(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file.toAbsolutePath();
    }
  }
}
