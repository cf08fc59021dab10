package io.fedit.spark.internal;

import io.fedit.editing.ConfigurationException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * The checkpoints of one run. An editor that watches the clock gives another answer each time, so
 * its answer is saved before anything uses it. All later steps then see the same one, however often
 * Spark repeats them.
 */
public final class Scratch implements AutoCloseable {
  private final SparkSession session;
  private final JavaSparkContext context;
  private final String folder;
  private final Set<String> saved = new LinkedHashSet<>();

  public Scratch(SparkSession session) {
    this.session = session;
    context = JavaSparkContext.fromSparkContext(session.sparkContext());
    if (!context.getCheckpointDir().isPresent()) {
      if (!context.isLocal()) {
        throw new ConfigurationException(
            "on a cluster, first call SparkContext.setCheckpointDir with a folder that all"
                + " executors can write");
      }
      // Spark deletes this folder when it stops.
      context.setCheckpointDir(
          java.nio.file.Path.of(SparkFiles.getRootDirectory()).toUri() + "fedit");
    }
    folder = context.getCheckpointDir().get() + "/fedit-" + UUID.randomUUID();
    saved.add(folder);
  }

  /** Computes a table once, and returns it as read from its files. */
  public Dataset<Row> save(String name, Dataset<Row> table) {
    String path = folder + "/" + name;
    table.write().parquet(path);
    return session.read().schema(table.schema()).parquet(path);
  }

  /** Computes the partitions once, and cuts their lineage. */
  public <T> JavaRDD<T> save(JavaRDD<T> data) {
    data.checkpoint();
    // Spark checkpoints after a job, in a job of its own. So the first one computes nothing.
    data.collectPartitions(new int[0]);
    saved.add(data.getCheckpointFile().get());
    return data;
  }

  /** Deletes the files of saved partitions that nothing will read again. */
  public void drop(JavaRDD<?> data) {
    delete(data.getCheckpointFile().get());
  }

  @Override
  public void close() {
    List.copyOf(saved).forEach(this::delete);
  }

  private void delete(String name) {
    try {
      Path path = new Path(name);
      path.getFileSystem(context.hadoopConfiguration()).delete(path, true);
      saved.remove(name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
