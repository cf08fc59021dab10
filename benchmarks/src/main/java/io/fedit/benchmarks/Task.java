package io.fedit.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An instance of a set, with the best cost known for it, if any.
 *
 * @param optimum whether that cost is proved
 */
record Task(String name, Path file, @Nullable BigDecimal expected, boolean optimum) {
  /** Reads a family's rows from a table that starts with file, family, cost and kind. */
  static List<Task> read(Path table, String family) throws IOException {
    List<String> lines = Files.readAllLines(table);
    if (lines.isEmpty() || !lines.get(0).startsWith("file\tfamily\tcost\tkind")) {
      throw new IllegalArgumentException(
          table + ":1: the columns must be file, family, cost, kind");
    }
    List<Task> tasks = new ArrayList<>();
    for (int i = 1; i < lines.size(); i++) {
      if (lines.get(i).isBlank()) {
        continue;
      }
      String[] cells = lines.get(i).split("\t", -1);
      if (cells.length < 4
          || !cells[2].matches("\\d+(\\.\\d+)?")
          || !cells[3].matches("optimum|upper-bound")) {
        throw new IllegalArgumentException(
            table
                + ":"
                + (i + 1)
                + ": expected a file, a family, a cost, and optimum or upper-bound");
      }
      if (cells[1].equals(family)) {
        Path file = table.resolveSibling(cells[0]);
        tasks.add(new Task(cells[0], file, new BigDecimal(cells[2]), cells[3].equals("optimum")));
      }
    }
    return tasks;
  }

  boolean isReachedBy(Answer answer) {
    return expected != null && answer.cost() != null && answer.cost().compareTo(expected) <= 0;
  }

  /** Says how an answer contradicts itself or what is known. */
  Optional<String> contradiction(Answer answer) {
    BigDecimal cost = answer.cost();
    if (cost != null && answer.refutes(cost)) {
      return Optional.of("it rules out its own cost " + cost.toPlainString());
    }
    if (expected != null && answer.refutes(expected)) {
      return Optional.of("it rules out the known cost " + expected.toPlainString());
    }
    if (expected != null && optimum && cost != null && cost.compareTo(expected) < 0) {
      return Optional.of("it is below the optimum " + expected.toPlainString());
    }
    return Optional.empty();
  }
}
