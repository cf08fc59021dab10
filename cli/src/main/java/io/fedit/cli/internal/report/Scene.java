package io.fedit.cli.internal.report;

import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * What the report and the figure both draw. Vertices have the numbers of the excerpt, and an edge
 * is two of them in a row.
 *
 * @param colors of the communities, by rank
 * @param leading the attribute that colours the vertices at first, if any
 */
record Scene(
    Excerpt excerpt,
    Points grouped,
    Points backbone,
    List<String> colors,
    IntList kept,
    IntList inserted,
    IntList deleted,
    List<Categories> attributes,
    Optional<Categories> leading) {

  static Scene of(Outcome outcome) {
    Excerpt excerpt = new Excerpt(outcome);
    Graph input = excerpt.input();
    Edits edits = Edits.between(input, excerpt.edited());
    IntList kept = new IntArrayList();
    IntList inserted = new IntArrayList();
    IntList deleted = new IntArrayList();
    input.forEachEdge((u, v) -> (edits.contains(u, v) ? deleted : kept).addAll(IntList.of(u, v)));
    edits.forEach(
        (u, v) -> {
          if (!input.hasEdge(u, v)) {
            inserted.addAll(IntList.of(u, v));
          }
        });
    Points backbone = Drawing.onBackbone(input);
    Points grouped = Drawing.grouped(excerpt, backbone);
    List<String> colors =
        outcome.result().hasSolution()
            ? Palette.assign(excerpt, grouped, backbone)
            : Collections.nCopies(excerpt.communityCount(), Palette.NEUTRAL);

    Annotations known = outcome.findings().annotations();
    int vertexCount = outcome.result().problem().graph().vertexCount();
    List<Categories> attributes = known.categories(vertexCount);
    Optional<Categories> leading =
        attributes.stream()
            .filter(each -> known.requested().contains(each.name()) && each.formsGroups())
            .findFirst();
    return new Scene(
        excerpt, grouped, backbone, colors, kept, inserted, deleted, attributes, leading);
  }
}
