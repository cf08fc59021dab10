package io.fedit.spark.internal.job;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Iterators;
import io.fedit.graph.io.GraphFileException;
import io.fedit.graph.io.internal.text.Cells;
import io.fedit.spark.SparkResult;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/**
 * The job's output. Tables and checkpoints go to a hidden folder beside it, and the tables are
 * moved into place only when all are whole. {@code _SUCCESS} comes last, for stores that move file
 * by file.
 */
final class OutputFolder implements AutoCloseable {
  enum Format {
    PARQUET,
    CSV
  }

  private final FileSystem files;
  private final Path destination;
  private final Path work;
  private final boolean guardsFormulas;

  OutputFolder(SparkSession session, String name, boolean guardsFormulas) throws IOException {
    this.guardsFormulas = guardsFormulas;
    Path given = new Path(name);
    FileSystem system = given.getFileSystem(session.sparkContext().hadoopConfiguration());
    // The raw one leaves no checksum files, which would make a table unreadable once it is edited.
    files = system instanceof LocalFileSystem local ? local.getRaw() : system;
    destination = files.makeQualified(given);
    if (files.exists(destination) && files.listStatus(destination).length > 0) {
      throw new GraphFileException(name, 0, "it exists already; --out needs a new folder", null);
    }
    work = new Path(destination.getParent(), "." + destination.getName() + "-" + UUID.randomUUID());
    if (!files.mkdirs(work)) {
      throw new GraphFileException(name, 0, "cannot write beside it", null);
    }
    // For Ctrl-C.
    system.deleteOnExit(work);
    session.sparkContext().setCheckpointDir(new Path(work, "checkpoints").toString());
  }

  void write(SparkResult result, Format format) throws IOException {
    Map<String, Dataset<Row>> tables = new LinkedHashMap<>();
    tables.put("edits", result.edits());
    tables.put("communities", result.communities());
    tables.put("components", result.components());
    result.skeleton().ifPresent(skeleton -> tables.put("skeleton", skeleton));

    Path staged = new Path(work, "tables");
    files.mkdirs(staged);
    for (Map.Entry<String, Dataset<Row>> table : tables.entrySet()) {
      if (format == Format.PARQUET) {
        table.getValue().write().parquet(new Path(staged, table.getKey()).toString());
      } else {
        Path parts = new Path(work, table.getKey());
        writeCsv(table.getValue(), parts, guardsFormulas);
        move(new Path(parts, "part-00000"), new Path(staged, table.getKey() + ".csv"));
      }
    }
    if (files.exists(destination)) {
      files.delete(destination, false);
    }
    move(staged, destination);
    files.create(new Path(destination, "_SUCCESS")).close();
  }

  @Override
  public void close() throws IOException {
    files.delete(work, true);
  }

  /** Writes one file with the quoting of the command's tables. */
  private static void writeCsv(Dataset<Row> table, Path folder, boolean guard) {
    String header = String.join(",", table.columns());
    table
        .javaRDD()
        .map(
            row ->
                IntStream.range(0, row.size())
                    .mapToObj(i -> cell(row.get(i), guard))
                    .collect(joining(",")))
        .repartition(1)
        .mapPartitions(rows -> Iterators.concat(Iterators.singletonIterator(header), rows))
        .saveAsTextFile(folder.toString());
  }

  private static String cell(@Nullable Object value, boolean guard) {
    if (value instanceof BigDecimal number) {
      return number.stripTrailingZeros().toPlainString();
    }
    String text = value == null ? "" : value.toString();
    return Cells.quote(guard && Cells.looksLikeFormula(text) ? "'" + text : text, ',');
  }

  private void move(Path from, Path to) throws IOException {
    if (!files.rename(from, to)) {
      throw new IOException("cannot move " + from + " to " + to);
    }
  }
}
