package io.fedit.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;

class ClusterTest {
  @Test
  void anExecutorHasTheCoresThatItsMasterGivesByDefault() {
    SparkConf conf = new SparkConf(false);
    assertThat(Cluster.executorCores(conf.setMaster("yarn"), 64)).isEqualTo(1);
    assertThat(Cluster.executorCores(conf.setMaster("spark://localhost:7077"), 64)).isEqualTo(64);
    assertThat(Cluster.executorCores(conf.set("spark.executor.cores", "4"), 64)).isEqualTo(4);
  }
}
