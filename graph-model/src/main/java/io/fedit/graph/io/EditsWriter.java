package io.fedit.graph.io;

import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.io.internal.text.FileNames;
import java.util.function.Consumer;

/**
 * Writes many solutions as they are found, in a table {@code source target action solution}.
 * Solutions are numbered from 1. One with no edits, if it is not the only one, is a row with just
 * its number. Not thread-safe.
 */
public final class EditsWriter implements Consumer<Edits> {
  private final TableWriter table;
  private long count;
  private boolean firstIsEmpty;

  private EditsWriter(TableWriter table) {
    this.table = table;
  }

  /** Writes the header. The caller commits the output after the last solution. */
  public static EditsWriter start(Output out) {
    if (FileNames.isPaceSolution(out.name())) {
      throw new GraphFileException(
          out.name(), 0, "a PACE solution file holds one solution; use .tsv or .csv", null);
    }
    return new EditsWriter(TableWriter.start(out, "source", "target", "action", "solution"));
  }

  @Override
  public void accept(Edits edits) {
    if (++count == 1) {
      firstIsEmpty = edits.size() == 0;
    } else {
      if (count == 2 && firstIsEmpty) {
        writeEmpty(1);
      }
      if (edits.size() == 0) {
        writeEmpty(count);
      }
    }
    for (int i = 0; i < edits.size(); i++) {
      cells(table, edits, i).cell(count).endRow();
    }
  }

  private void writeEmpty(long solution) {
    table.cell("").cell("").cell("").cell(solution).endRow();
  }

  static TableWriter cells(TableWriter table, Edits edits, int index) {
    Graph graph = edits.graph();
    return table
        .cell(graph.label(edits.source(index)))
        .cell(graph.label(edits.target(index)))
        .cell(edits.isInsertion(index) ? "insert" : "delete");
  }
}
