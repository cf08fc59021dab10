package io.fedit.benchmarks;

import io.fedit.graph.BitGraph;
import io.fedit.graph.io.GraphFiles;
import io.fedit.listing.Families;
import io.fedit.listing.Lister;
import io.fedit.listing.ListingMethod;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** Compares the listers. The line {@code list:copies} is in millions of copies a second. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 2, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 8, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class ListingBenchmark {
  @Param("../shared/data/small/jazz.graph")
  public String file = "";

  /** Patterns joined by slashes, since JMH splits at commas, and a method. */
  @Param({
    "P3:edge-expansion", "P3:outer-vertices", "P3:endpoint", "P3:matcher",
    "C4/P4:central-edge", "C4/P4:endpoint", "C4/P4:midpoint", "C4/P4:matcher",
    "C5/P5:endpoint", "C5/P5:midpoint", "C5/P5:double-midpoint", "C5/P5:matcher"
  })
  public String contestant = "";

  @SuppressWarnings("NullAway.Init") // JMH calls prepare first.
  private Lister lister;

  /** Counts what was delivered. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.OPERATIONS)
  public static class Delivered {
    public long copies;

    @Setup(Level.Iteration)
    public void reset() {
      copies = 0;
    }
  }

  @Setup
  public void prepare() {
    String[] parts = contestant.split(":", 2);
    lister =
        Lister.of(
            Families.parse(parts[0].replace('/', ',')),
            BitGraph.of(GraphFiles.read(Path.of(file)).graph()),
            ListingMethod.valueOf(parts[1].toUpperCase(Locale.ROOT).replace('-', '_')));
  }

  @Benchmark
  public boolean list(Delivered delivered, Blackhole blackhole) {
    return lister.forEach(
        (pattern, vertices) -> {
          // Reads up to four vertices without a loop, which would cost more than the listing.
          int last = vertices.length - 1;
          blackhole.consume(
              pattern + vertices[0] + vertices[1] + vertices[last - 1] + vertices[last]);
          delivered.copies++;
          return true;
        });
  }
}
