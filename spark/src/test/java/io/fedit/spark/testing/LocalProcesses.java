package io.fedit.spark.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkFiles;
import org.apache.spark.scheduler.ExternalClusterManager;
import org.apache.spark.scheduler.SchedulerBackend;
import org.apache.spark.scheduler.TaskScheduler;
import org.apache.spark.scheduler.TaskSchedulerImpl;
import org.apache.spark.scheduler.cluster.CoarseGrainedSchedulerBackend;

/**
 * The master {@code local-processes}: two executors of one core, each a process of its own on the
 * loopback address. Spark's {@code local-cluster} would need an installation, and opens web UIs.
 */
public final class LocalProcesses implements ExternalClusterManager {
  private static final int EXECUTORS = 2;

  @Override
  public boolean canCreate(String master) {
    return master.equals("local-processes");
  }

  @Override
  public TaskScheduler createTaskScheduler(SparkContext context, String master) {
    return new TaskSchedulerImpl(context);
  }

  @Override
  public SchedulerBackend createSchedulerBackend(
      SparkContext context, String master, TaskScheduler scheduler) {
    return new CoarseGrainedSchedulerBackend(
        (TaskSchedulerImpl) scheduler, context.env().rpcEnv()) {
      @Override
      public void start() {
        super.start();
        // An executor ends by itself when its driver is gone.
        for (int id = 0; id < EXECUTORS; id++) {
          launch(context, id);
        }
      }

      @Override
      public boolean sufficientResourcesRegistered() {
        return totalRegisteredExecutors().get() == EXECUTORS;
      }
    };
  }

  @Override
  public void initialize(TaskScheduler scheduler, SchedulerBackend backend) {
    ((TaskSchedulerImpl) scheduler).initialize(backend);
  }

  private static void launch(SparkContext context, int id) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.add("-Xmx" + context.executorMemory() + "m");
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.add("org.apache.spark.executor.CoarseGrainedExecutorBackend");
    String driver = context.env().rpcEnv().address().hostPort();
    command.addAll(List.of("--driver-url", "spark://CoarseGrainedScheduler@" + driver));
    command.addAll(List.of("--hostname", "127.0.0.1", "--bind-address", "127.0.0.1"));
    command.addAll(List.of("--executor-id", "" + id, "--cores", "1", "--app-id", "fedit"));
    try {
      // An executor fetches the job's jars into its working folder.
      Path folder = Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "executor");
      ProcessBuilder process = new ProcessBuilder(command).directory(folder.toFile()).inheritIO();
      process.environment().put("SPARK_LOCAL_DIRS", folder.toString());
      process.start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
