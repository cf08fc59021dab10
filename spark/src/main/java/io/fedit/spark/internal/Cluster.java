package io.fedit.spark.internal;

import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;

/**
 * What the executors offer.
 *
 * @param slots how many tasks run at once
 * @param taskMemory the bytes of heap for each of them
 */
public record Cluster(int slots, long taskMemory) {
  /** Asks an executor, which knows its heap and cores even where the configuration is silent. */
  public static Cluster of(SparkSession session) {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(session.sparkContext());
    long[] executor =
        context
            .parallelize(List.of(0), 1)
            .map(
                unused ->
                    new long[] {
                      Runtime.getRuntime().maxMemory(), Runtime.getRuntime().availableProcessors()
                    })
            .first();
    SparkConf conf = context.getConf();
    int taskCores = conf.getInt("spark.task.cpus", 1);
    int cores = context.defaultParallelism();
    int executorCores = context.isLocal() ? cores : executorCores(conf, (int) executor[1]);
    return new Cluster(
        Math.max(1, cores / taskCores), executor[0] / Math.max(1, executorCores / taskCores));
  }

  /** Unless it is told otherwise, only a standalone cluster gives an executor a whole machine. */
  static int executorCores(SparkConf conf, int machineCores) {
    boolean standalone = conf.get("spark.master").startsWith("spark://");
    return conf.getInt("spark.executor.cores", standalone ? machineCores : 1);
  }

  /** Returns into how many partitions to cut records that take so many bytes each. */
  public int partitions(long records, int bytesEach) {
    return (int) (1 + records / Math.max(1, taskMemory / bytesEach));
  }

  /** Returns how many tasks each slot has to run, one after the other. */
  public int waves(int tasks) {
    return (tasks + slots - 1) / slots;
  }
}
