package io.fedit.relaxation.internal.sparse;

import static io.fedit.relaxation.internal.sparse.SparseRows.FACTOR;
import static io.fedit.relaxation.internal.sparse.SparseRows.HEAD;

import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.editing.internal.Workers;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.Partition;
import io.fedit.relaxation.internal.Rows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** Solves the {@link Region}s in which the gap sits, and adds up what they prove. */
final class Regions {
  /** A search ends after this many polls of its run, which stand in for the clock. */
  private static final long POLLS = 4000;

  private final Run run;
  private final SparseRelaxation relaxation;
  private final SparseModel model;
  private final PairColumns pairs;
  private final Consumer<Run> exact;
  private final int maxVertices;
  private final int[] laterVertex;
  private final List<Region> regions = new ArrayList<>();

  // For each vertex its region or -1, and its place there.
  private final int[] regionOf;
  private final int[] place;

  Regions(Run run, SparseRelaxation relaxation, Consumer<Run> exact, int maxVertices) {
    this.run = run;
    this.relaxation = relaxation;
    this.model = relaxation.model;
    this.pairs = relaxation.pairs;
    this.exact = exact;
    this.maxVertices = maxVertices;
    laterVertex = pairs.laterVertices();
    regionOf = new int[model.vertexCount()];
    place = new int[model.vertexCount()];
  }

  void solve(BestBound best) {
    Graph solution = run.best().orElseThrow().apply().induced(model.original);
    Arrays.fill(regionOf, -1);
    for (int[] vertices : new GapFinder(relaxation, laterVertex, solution, maxVertices).find()) {
      for (int i = 0; i < vertices.length; i++) {
        regionOf[vertices[i]] = regions.size();
        place[vertices[i]] = i;
      }
      regions.add(new Region(vertices, model));
    }
    List<int[]> innerOf = relaxation.shards.stream().map(this::chargeRows).toList();
    Workers.forEach(
        run,
        regions.size(),
        (view, i) -> {
          if (!view.shouldStop()) {
            regions.get(i).solve(limited(view), solution, exact);
          }
        });
    run.count("relaxation.regions", regions.size());
    addUp(innerOf, best);
    for (Region region : regions) {
      if (region.wasBeaten() && !run.shouldStop()) {
        improveAround(region);
      }
    }
  }

  /** Bounds the problem without the inner rows of the regions that gain, and adds their bounds. */
  private void addUp(List<int[]> innerOf, BestBound best) {
    boolean[] gains = new boolean[regions.size()];
    List<Region> gaining = new ArrayList<>();
    for (int i = 0; i < gains.length; i++) {
      gains[i] = regions.get(i).gain() > 0;
      if (gains[i]) {
        gaining.add(regions.get(i));
      }
    }
    List<double[]> kept = new ArrayList<>();
    for (Shard shard : relaxation.shards) {
      Rows rows = shard.stored.rows;
      kept.add(rows.multiplier.clone());
      int[] inner = innerOf.get(shard.number);
      for (int row = 0; row < rows.size; row++) {
        rows.multiplier[row] = inner[row] >= 0 && gains[inner[row]] ? 0 : rows.multiplier[row];
      }
    }
    long sum = gaining.stream().mapToLong(Region::bound).sum();
    relaxation.bound().ifPresent(outer -> best.offer(outer + sum, gaining));
    relaxation.shards.forEach(shard -> shard.stored.rows.multiplier = kept.get(shard.number));
  }

  /** Charges a shard's rows to the regions, and returns for each row whose inner row it is. */
  private int[] chargeRows(Shard shard) {
    SparseRows stored = shard.stored;
    Rows rows = stored.rows;
    int[] innerOf = new int[rows.size];
    for (int row = 0; row < rows.size; row++) {
      int home = regionOf[stored.centre[row]];
      boolean[] inside = {home >= 0};
      stored.forEachVertex(row, pairs, laterVertex, v -> inside[0] &= regionOf[v] == home);
      innerOf[row] = inside[0] ? home : -1;
      long multiplier = (long) rows.multiplier[row];
      if (inside[0]) {
        regions.get(home).addInnerLimit(multiplier * rows.limit[row]);
      }
      for (int k = rows.start[row]; k < stored.explicitEnd[row]; k++) {
        int pair = rows.column[k] / pairs.width;
        int u = pairs.earlierVertex(pair);
        int v = laterVertex[pair];
        boolean isEdge = rows.column[k] % pairs.width == 0;
        charge(isEdge ? u : v, isEdge ? v : u, multiplier * rows.coefficient[k], inside[0]);
      }
      int[] groups = stored.groups;
      for (int g = stored.groupStart[row];
          g < stored.groupStart[row + 1];
          g = stored.nextGroup(g)) {
        for (int i = g + HEAD; i < stored.nextGroup(g); i++) {
          for (int k = g + HEAD; k < i && regionOf[groups[i]] >= 0; k++) {
            charge(groups[k], groups[i], -multiplier * groups[g + FACTOR], inside[0]);
          }
        }
      }
    }
    return innerOf;
  }

  private void charge(int first, int second, long ticks, boolean inner) {
    if (regionOf[first] >= 0 && regionOf[first] == regionOf[second]) {
      regions.get(regionOf[first]).charge(place[first], place[second], ticks, inner);
    }
  }

  /** Solves the communities that a region touches anew, under the true costs. */
  private void improveAround(Region region) {
    Problem problem = run.problem();
    if (!problem.family().hasIndependentComponents()) {
      return;
    }
    Edits solution = run.best().orElseThrow();
    Graph edited = solution.apply();
    Partition communities = Partition.components(edited);
    int[] vertices =
        Arrays.stream(region.vertices)
            .map(v -> communities.partOf(model.original[v]))
            .distinct()
            .flatMap(part -> Arrays.stream(communities.members(part)))
            .sorted()
            .toArray();
    if (vertices.length > 2 * maxVertices) {
      return;
    }
    Run part = limited(run).on(problem.on(problem.instance().induced(vertices)));
    part.offer(Edits.between(part.problem().graph(), edited.induced(vertices)));
    exact.accept(part);
    Edits.Builder patched = Edits.builder(problem.graph());
    part.best().orElseThrow().forEach((u, v) -> patched.add(vertices[u], vertices[v]));
    solution.forEach(
        (u, v) -> {
          if (Arrays.binarySearch(vertices, u) < 0 || Arrays.binarySearch(vertices, v) < 0) {
            patched.add(u, v);
          }
        });
    run.offer(patched.build());
  }

  private Run limited(Run view) {
    AtomicLong polls = new AtomicLong(POLLS);
    return view.withStopCondition(() -> polls.decrementAndGet() < 0 || run.isSolved());
  }
}
