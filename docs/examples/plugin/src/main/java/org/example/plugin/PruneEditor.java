package org.example.plugin;

import io.fedit.editing.Editor;
import io.fedit.editing.Option;
import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.listing.Pattern;
import io.fedit.listing.Subgraphs;
import io.fedit.listing.Witness;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Deletes a random edge of some forbidden subgraph until none is left, and keeps its best try. */
final class PruneEditor implements Editor {
  private static final Option<Integer> TRIES =
      Option.integer("prune.tries", 10, 1, "How often to start afresh.");

  @Override
  public String description() {
    return "Deletes edges of forbidden subgraphs at random; for connected patterns.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(TRIES);
  }

  @Override
  public Optional<String> objection(Problem problem) {
    if (!problem.mode().allowsDeletion()
        || !problem.family().patterns().stream().allMatch(Pattern::isConnected)) {
      return Optional.of("it needs deletions and connected patterns");
    }
    return Editor.super.objection(problem);
  }

  @Override
  public void edit(Run run) {
    Random random = new Random(run.seed());
    for (int left = run.option(TRIES); left > 0 && !run.shouldStop(); left--) {
      prune(run, random).ifPresent(run::offer);
    }
  }

  private static Optional<Edits> prune(Run run, Random random) {
    Graph input = run.problem().graph();
    Graph graph = input;
    while (!run.shouldStop()) {
      Optional<Witness> witness = Subgraphs.find(graph, run.problem().family());
      if (witness.isEmpty()) {
        return Optional.of(Edits.between(input, graph));
      }
      int[] vertices = witness.get().vertices();
      int u = vertices[random.nextInt(vertices.length)];
      int v = vertices[random.nextInt(vertices.length)];
      if (graph.hasEdge(u, v)) {
        graph = Edits.builder(graph).add(u, v).build().apply();
      }
    }
    return Optional.empty();
  }
}
