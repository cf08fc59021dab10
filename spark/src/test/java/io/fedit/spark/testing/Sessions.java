package io.fedit.spark.testing;

import org.apache.spark.sql.SparkSession;

/** The local Spark of the tests. */
public final class Sessions {
  private Sessions() {}

  /** Returns the running session, or else starts one that gives each task two attempts. */
  public static SparkSession get() {
    // As a property, this is also seen by the job, which would otherwise set its own.
    System.setProperty("spark.sql.shuffle.partitions", "2");
    return SparkSession.builder()
        .master("local[2,2]")
        .config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.ui.enabled", false)
        .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
        // For a few rows, these cost more time than they save.
        .config("spark.sql.codegen.wholeStage", false)
        .config("spark.sql.codegen.factoryMode", "NO_CODEGEN")
        .config("spark.sql.adaptive.enabled", false)
        .getOrCreate();
  }
}
