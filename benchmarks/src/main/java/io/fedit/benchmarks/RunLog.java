package io.fedit.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The table of runs. Each is written as it ends, so that a set can be stopped and resumed. */
final class RunLog {
  private final Path file;
  private final List<Row> rows = new ArrayList<>();

  /** Starts a table, or continues one whose runs were made under the same conditions. */
  RunLog(Path folder, String conditions, boolean resume) throws IOException {
    file = Files.createDirectories(folder).resolve("runs.tsv");
    Path conditionsFile = folder.resolve("conditions.txt");
    if (!Files.exists(file)) {
      Files.writeString(conditionsFile, conditions);
      Files.writeString(file, Row.HEADER + "\n");
    } else if (!resume) {
      throw new IllegalArgumentException(file + " exists; pass --resume, or another --out");
    } else if (!Files.readString(conditionsFile).equals(conditions)) {
      throw new IllegalArgumentException(
          "cannot resume: the family, limit or contestants differ from " + conditionsFile);
    }
    List<String> lines = Files.readAllLines(file);
    for (int i = 1; i < lines.size(); i++) {
      try {
        rows.add(Row.parse(lines.get(i)));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(file + ":" + (i + 1) + ": " + e.getMessage(), e);
      }
    }
  }

  Optional<Row> find(Task task, long seed, String contestant) {
    return rows.stream().filter(row -> row.is(task.name(), seed, contestant)).findFirst();
  }

  void add(Task task, Row row) throws IOException {
    Files.writeString(file, row.format(task) + "\n", StandardOpenOption.APPEND);
    rows.add(row);
  }
}
